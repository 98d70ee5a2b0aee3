import { formulaTree } from "../formula/coefficient.ts";
import { SOLUTION } from "../formula/solution.ts";
import { namesIn, unlessUnreadable } from "../formula/syntax.ts";
import { writtenFormulas } from "./formulas.ts";
import { parameterValues, type Scenario } from "./scenario.ts";

const COEFFICIENT_KEY = /^problem\.(diffusivity|absorption|source|regions|wind(?=\[))\b/;
const BOUNDARY_KEY = /^boundary\[(\d+)\]\.(value|alpha)$/;

/** Whether the formula under this key may use u: a coefficient of transport, a flux or Robin data. */
export function mayHoldSolution(
  { problem, boundary }: Pick<Scenario, "problem" | "boundary">,
  key: string,
): boolean {
  if (problem.kind !== "transport") return false;
  const rule = BOUNDARY_KEY.exec(key);
  if (!rule) return COEFFICIENT_KEY.test(key);
  const kind = boundary[Number(rule[1])]?.kind;
  return kind === "flux" || kind === "robin";
}

function keysNamingSolution(scenario: Scenario, isLookedAt: (key: string) => boolean): string[] {
  const parameters = parameterValues(scenario);
  if (parameters.has(SOLUTION)) return [];
  const holdsSolution = (text: string) =>
    text.includes(SOLUTION) &&
    unlessUnreadable(() => namesIn(formulaTree(text, parameters)).has(SOLUTION));
  return writtenFormulas(scenario)
    .filter(([key, text]) => isLookedAt(key) && holdsSolution(text))
    .map(([key]) => key);
}

/** The keys of the formulas that use u, and so make the problem nonlinear. */
export function keysWithSolution(scenario: Scenario): string[] {
  return keysNamingSolution(scenario, (key) => mayHoldSolution(scenario, key));
}

/** Also true of a kind of problem that refuses u in its coefficients. */
export function asksForSolution(scenario: Scenario): boolean {
  const isLookedAt = (key: string) => COEFFICIENT_KEY.test(key) || mayHoldSolution(scenario, key);
  return keysNamingSolution(scenario, isLookedAt).length > 0;
}

export function dependsOnSolution(scenario: Scenario): boolean {
  return keysWithSolution(scenario).length > 0;
}
