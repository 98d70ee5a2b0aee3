import { memoized } from "../../src/core/memoized.ts";
import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** The keys left out decide no number of a solve. The page reads its probes from the frames. */
export function solvedPartOf(scenario: Scenario): object {
  return { ...scenario, title: "", probes: [], sweep: undefined, setAside: undefined };
}

/** Equal for scenarios with equal results. */
export const scenarioKey = memoized((scenario: Scenario) => shortJson(solvedPartOf(scenario)));
