import { FormulaError, type Span } from "./syntax.ts";

export interface Token extends Span {
  readonly kind: "number" | "name" | "symbol" | "superscript" | "end";
  /** In plain spelling: `−` is `-`, `**` is `^`, `²` is `2`. */
  readonly text: string;
}

const SPACE = /[\s\u200b]+/y;
const NUMBER = /(\d+\.?\d*|\.\d+)([eE][-+−]?\d+)?/y;
/** π stands alone, so that `2πx` is a product. */
const NAME = /π|[^\P{L}π]([^\P{L}π]|[\d_])*/uy;
const SUPERSCRIPT = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const SYMBOL = /\*\*|<=|>=|==|!=|&&|\|\||[-+*/^()<>=!?:,−–·⋅×÷≤≥≠]/y;

const PLAIN_SPELLING: ReadonlyMap<string, string> = new Map([
  ["**", "^"],
  ["=", "=="],
  ["−", "-"],
  ["–", "-"],
  ["·", "*"],
  ["⋅", "*"],
  ["×", "*"],
  ["÷", "/"],
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "!="],
]);

const MENDS: ReadonlyMap<string, string> = new Map([
  ["|", "write abs(…) for a magnitude, or || for “or”"],
  ["&", "write && for “and”"],
  ["[", "use round brackets"],
  ["{", "use round brackets"],
  ["√", "write sqrt(…)"],
  [";", "separate arguments with a comma"],
  ["\\", "write names without a backslash"],
]);

const PATTERNS = [
  ["number", NUMBER],
  ["superscript", SUPERSCRIPT],
  ["name", NAME],
  ["symbol", SYMBOL],
] as const;

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

function plainSpelling(kind: Token["kind"], written: string): string {
  if (kind === "name") return written;
  if (kind === "symbol") return PLAIN_SPELLING.get(written) ?? written;
  // Compatibility normalization turns raised digits into plain ones.
  return written.normalize("NFKC").replace("−", "-");
}

function tokenAt(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const written = matchAt(pattern, text, start);
    if (written !== undefined) {
      return { kind, text: plainSpelling(kind, written), start, end: start + written.length };
    }
  }
  const [character] = text.slice(start, start + 2);
  const mend = MENDS.get(character) ?? "remove it";
  const span = { start, end: start + character.length };
  throw new FormulaError(`“${character}” has no meaning here; ${mend}`, span);
}

/** Whether the whole text is one name. */
export function isName(text: string): boolean {
  return matchAt(NAME, text, 0) === text;
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let position = matchAt(SPACE, text, 0)?.length ?? 0;
  while (position < text.length) {
    const token = tokenAt(text, position);
    tokens.push(token);
    position = token.end + (matchAt(SPACE, text, token.end)?.length ?? 0);
  }
  tokens.push({ kind: "end", text: "", start: text.length, end: text.length });
  return tokens;
}
