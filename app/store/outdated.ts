import { exactOf } from "../../src/catalog/kinds.ts";
import { digestOf, shortJson } from "../../src/core/short-json.ts";
import type { Formula } from "../../src/formula/coefficient.ts";
import { diffusivityFormulas } from "../../src/scenario/diffusivity.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState, View } from "../../src/scenario/view.ts";

// A caption and an exact solution are statements about a problem, which an edit may outdate.

/** The names in a formula, which stay when a slider scales it. */
function namesOf(formula: Formula): string {
  return String(formula).replace(/[\d.]+(e[-+]?\d+)?|[^\p{L}]/giu, "");
}

/** What a caption may speak of. It leaves out what a reader is invited to try: sliders and painting. */
function posedProblem({ problem, boundary, domain, time }: Scenario): string {
  const tried =
    problem.kind === "flow"
      ? {
          viscosity: namesOf(problem.viscosity),
          dye: problem.dye && { ...problem.dye, dabs: undefined },
        }
      : {
          diffusivity: diffusivityFormulas(problem.diffusivity).map(namesOf),
          beta: undefined,
          strokes: undefined,
          dabs: undefined,
        };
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

/** Parameters are left out, since an exact solution is written in terms of them. */
function problemDigest({ problem, boundary, domain, time }: Scenario): string {
  return digestOf(shortJson([problem, boundary, domain, !time]));
}

function exactGivenFor(
  { scenario: before, view }: SharedState,
  after: Scenario,
): string | undefined {
  const exact = JSON.stringify(exactOf(after));
  if (exact === undefined || exact !== JSON.stringify(exactOf(before))) return undefined;
  const givenFor = view.exactGivenFor ?? problemDigest(before);
  return givenFor === problemDigest(after) ? undefined : givenFor;
}

/** The view after an edit of one kind of problem, with the marks of what that has outdated. */
export function markedView(before: SharedState, { scenario, view }: SharedState): View {
  const isCaptionStale =
    view.caption !== "" &&
    view.caption === before.view.caption &&
    (before.view.isCaptionStale || posesOtherProblem(before.scenario, scenario));
  return {
    ...view,
    isCaptionStale: isCaptionStale || undefined,
    exactGivenFor: exactGivenFor(before, scenario),
  };
}
