import { isDeepEqual } from "../core/deep-equal.ts";
import { parameterValues, type Scenario } from "../scenario/scenario.ts";
import type { SharedState } from "../scenario/view.ts";

function withoutSliderEnds(scenario: Scenario): object {
  return { ...scenario, parameters: Object.fromEntries(parameterValues(scenario)) };
}

/** Whether a document gives the numbers of a setup. The camera and the like do not count. */
export function matchesSetup(document: SharedState, setup: SharedState): boolean {
  const [given, wanted] = [document.scenario, setup.scenario].map(withoutSliderEnds);
  if (!isDeepEqual(given, wanted)) return false;
  if (setup.view.mode !== "compare") return true;
  return document.view.mode === "compare" && isDeepEqual(document.view.compare, setup.view.compare);
}
