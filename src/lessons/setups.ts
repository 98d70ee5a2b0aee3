import { isDeepEqual } from "../core/deep-equal.ts";
import type { SharedState } from "../scenario/view.ts";

/** Whether a document gives the numbers of a setup. The camera and the like do not count. */
export function matchesSetup(document: SharedState, setup: SharedState): boolean {
  if (!isDeepEqual(document.scenario, setup.scenario)) return false;
  if (setup.view.mode !== "compare") return true;
  return document.view.mode === "compare" && isDeepEqual(document.view.compare, setup.view.compare);
}
