import { memoized } from "../../src/core/memoized.ts";
import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** The keys left out decide no number of a solve. */
export function solvedPartOf(scenario: Scenario): object {
  return { ...scenario, title: "", sweep: undefined, setAside: undefined };
}

/** Equal for scenarios with equal results. */
export const scenarioKey = memoized((scenario: Scenario) => shortJson(solvedPartOf(scenario)));
