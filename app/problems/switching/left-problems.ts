import { isScalar } from "../../../src/scenario/flow-spec.ts";
import type { ProblemSpec } from "../../../src/scenario/scenario.ts";
import { setUpsOf, switchedTo, unpacked } from "../../../src/catalog/set-aside.ts";
import { DEFAULT_VIEW, type SharedState } from "../../../src/scenario/view.ts";
import { editScenario, useDocument } from "../../store/document.ts";
import { markedView } from "../../store/outdated.ts";
import type { ScalarKind, ScalarState } from "./scalar-kinds.ts";

/** The document's problem of one of these kinds that was set aside last. */
export function leftProblem(...kinds: ProblemSpec["kind"][]): SharedState | undefined {
  const present = useDocument.getState();
  const setUp = setUpsOf(present.scenario).find(({ problem }) => kinds.includes(problem.kind));
  return setUp && unpacked(setUp, present);
}

export function leftScalar(...kinds: ScalarKind[]): ScalarState | undefined {
  const left = leftProblem(...kinds);
  return left && isScalar(left.scenario) ? { ...left, scenario: left.scenario } : undefined;
}

/** Goes to another kind of problem in one undo step, and sets the present one aside. */
export function leaveFor(next: SharedState): void {
  const unmarked = { ...next, view: DEFAULT_VIEW };
  const view = markedView(leftProblem(next.scenario.problem.kind) ?? unmarked, next);
  editScenario(() => switchedTo(next.scenario, useDocument.getState()), undefined, view);
}
