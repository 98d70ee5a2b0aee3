import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** Equal for scenarios with equal results. The title and the sweep decide no number of a solve. */
export function scenarioKey(scenario: Scenario): string {
  return shortJson({ ...scenario, title: "", sweep: undefined });
}
