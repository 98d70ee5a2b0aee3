import type { SharedState } from "../../src/scenario/link.ts";
import { isScalar, type ProblemSpec, type Scenario } from "../../src/scenario/scenario.ts";
import { editScenario, useDocument } from "../store/document.ts";
import type { ScalarKind, ScalarState } from "./scalar-kinds.ts";

/** A problem as it was left for another kind, and the scenario that it became. */
export interface LeftProblem extends SharedState {
  readonly became: Scenario;
  readonly opening: number;
}

/** One of each kind, the latest first, so that switching back loses nothing. */
let leftProblems: readonly LeftProblem[] = [];

/** The problem of one of these kinds that was left last, since this document was opened. */
export function leftProblem(...kinds: ProblemSpec["kind"][]): LeftProblem | undefined {
  const { opening } = useDocument.getState();
  return leftProblems.find(
    (left) => left.opening === opening && kinds.includes(left.scenario.problem.kind),
  );
}

export function leftScalar(...kinds: ScalarKind[]): (LeftProblem & ScalarState) | undefined {
  const left = leftProblem(...kinds);
  return left && isScalar(left.scenario) ? { ...left, scenario: left.scenario } : undefined;
}

/** Goes to another kind of problem in one undo step, and remembers the present one. */
export function leaveFor(next: SharedState): void {
  const { scenario, view, opening } = useDocument.getState();
  const others = leftProblems.filter(
    (left) => left.scenario.problem.kind !== scenario.problem.kind,
  );
  leftProblems = [{ scenario, view, opening, became: next.scenario }, ...others];
  editScenario(() => next.scenario, undefined, next.view);
}
