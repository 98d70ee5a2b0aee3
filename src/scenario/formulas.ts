import type { Scenario } from "./scenario.ts";

/** Keys under which there are names, choices or coordinates, and no formulas. */
const WITHOUT_FORMULAS = new Set(
  "kind on shape shapes strokes grading method forcesOn freedom ends".split(" "),
);

function textsWithin(key: string, value: unknown): [key: string, text: string][] {
  if (typeof value === "string") return [[key, value]];
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((part, i) => textsWithin(`${key}[${i}]`, part));
  return Object.entries(value).flatMap(([name, part]) =>
    WITHOUT_FORMULAS.has(name) ? [] : textsWithin(`${key}.${name}`, part),
  );
}

/** Every formula that is written as text, in any kind of problem, with its key. */
export function writtenFormulas({
  problem,
  boundary,
  mesh,
}: Scenario): [key: string, text: string][] {
  const size = mesh.kind === "unstructured" ? mesh.size : undefined;
  return [
    ...textsWithin("problem", problem),
    ...textsWithin("boundary", boundary),
    ...textsWithin("mesh.size", size),
  ];
}
