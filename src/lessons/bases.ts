import type { Example } from "../examples/example.ts";
import type { SharedState } from "../scenario/view.ts";
import type { Step } from "./lesson.ts";

// What a step's changes may start from.

/** With one method on show, and without its caption, which would give answers away. */
export function fromExample({ scenario, view }: Example): SharedState {
  const single = view.compareAs === "map" ? "map" : "surface";
  const mode = view.mode === "compare" ? single : view.mode;
  return { scenario, view: { ...view, mode, compare: [], caption: "" } };
}

/** A ghost belongs to its step. */
function withoutGhost({ scenario, view }: SharedState): SharedState {
  return { scenario, view: { ...view, ghost: undefined } };
}

export function startOf(step: Step): SharedState {
  return withoutGhost(step.setup);
}

export function endOf(step: Step): SharedState {
  return withoutGhost((step.outcome ?? step).setup);
}
