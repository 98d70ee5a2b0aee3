import { scenarioSchema } from "../schema.ts";

/** A kind must be right before the keys beside it are checked, so mends come in rounds. */
const MAX_ROUNDS = 4;

/** `"0.5"` for 0.5, `"True"` for true, and `" SUPG"` for `"supg"`. */
function plainSpelling(text: string): string | number | boolean {
  const word = text.normalize("NFKC").trim().toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  return /^[-+.\d]/.test(word) && Number.isFinite(Number(word)) ? Number(word) : word;
}

/** Returns whether there was a text at the path that has a plainer spelling. */
function respellAt(parent: unknown, [key, ...rest]: readonly PropertyKey[]): boolean {
  if (typeof parent !== "object" || parent === null) return false;
  const value: unknown = Reflect.get(parent, key);
  if (rest.length > 0) return respellAt(value, rest);
  if (typeof value !== "string" || plainSpelling(value) === value) return false;
  return Reflect.set(parent, key, plainSpelling(value));
}

/** Respells, in place, the texts that the schema refuses. Names, titles and formulas stay. */
export function respellRefusedTexts(document: unknown): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const issues = scenarioSchema.safeParse(document).error?.issues ?? [];
    const mistyped = issues.filter(({ code }) => code !== "too_big");
    const changes = mistyped.map(({ path }) => respellAt(document, path));
    if (!changes.includes(true)) return;
  }
}
