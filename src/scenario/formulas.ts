import { isConditionKey } from "../formula/coefficient.ts";
import { notesOn } from "../formula/notes/notes.ts";
import { readFormula } from "../formula/parse.ts";
import { unlessUnreadable } from "../formula/syntax.ts";
import { regionNamesOf } from "../mesh/domain.ts";
import { parameterValues, type Scenario } from "./scenario.ts";

/** Keys under which there are names, choices or coordinates, and no formulas. */
const WITHOUT_FORMULAS = new Set(
  "kind on shape shapes strokes grading method forcesOn freedom ends inlets outlets open".split(
    " ",
  ),
);

function textsWithin(key: string, value: unknown): [key: string, text: string][] {
  if (typeof value === "string") return [[key, value]];
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((part, i) => textsWithin(`${key}[${i}]`, part));
  const areOwnNames = key === "problem.regions";
  return Object.entries(value).flatMap(([name, part]) =>
    WITHOUT_FORMULAS.has(name) && !areOwnNames ? [] : textsWithin(`${key}.${name}`, part),
  );
}

/** Every formula that is written as text, in any kind of problem, with its key. */
export function writtenFormulas({
  problem,
  boundary,
  mesh,
  domain,
}: Scenario): [key: string, text: string][] {
  const size = mesh.kind === "unstructured" ? mesh.size : undefined;
  const namesRegion = ([key, text]: [string, string]): boolean =>
    /^problem\.(controlIn|observeIn)/.test(key) && regionNamesOf(domain).includes(text);
  return [
    ...textsWithin("problem", problem).filter((entry) => !namesRegion(entry)),
    ...textsWithin("boundary", boundary),
    ...textsWithin("mesh.size", size),
  ];
}

/** A warning for each place where a formula may have been meant otherwise than it is read. */
export function formulaNotes(scenario: Scenario): string[] {
  const parameters = parameterValues(scenario);
  return writtenFormulas(scenario).flatMap(([key, text]) => {
    const isCondition = isConditionKey(key);
    const reading = unlessUnreadable(() => readFormula(text, parameters, isCondition));
    const notes = reading ? notesOn(reading, isCondition) : [];
    return notes.map(({ message }) => `In ${key}, ${message}.`);
  });
}
