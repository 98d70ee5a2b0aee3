import { shortJson } from "../../src/core/short-json.ts";
import type { Formula } from "../../src/formula/coefficient.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** The names in a formula, which stay when a slider scales it. */
function namesOf(formula: Formula): string {
  return String(formula).replace(/[\d.]+(e[-+]?\d+)?|[^\p{L}]/giu, "");
}

/** What a caption may speak of. It leaves out what a reader is invited to try: sliders and painting. */
function posedProblem({ problem, boundary, domain, time }: Scenario): string {
  const tried =
    problem.kind === "flow"
      ? { viscosity: namesOf(problem.viscosity) }
      : { diffusivity: namesOf(problem.diffusivity), beta: undefined, strokes: undefined };
  return shortJson([{ ...problem, ...tried, exact: undefined }, boundary, domain, !time]);
}

/** Whether an edit did more than to move a slider, paint, or solve the same problem in another way. */
export function posesOtherProblem(before: Scenario, after: Scenario): boolean {
  const isUntouched =
    before.problem === after.problem &&
    before.boundary === after.boundary &&
    before.domain === after.domain &&
    before.time === after.time;
  return !isUntouched && posedProblem(before) !== posedProblem(after);
}
