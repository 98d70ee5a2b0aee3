import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

const keys = new WeakMap<Scenario, string>();

/** Equal for scenarios with equal results. The keys left out decide no number of a solve. */
export function scenarioKey(scenario: Scenario): string {
  const key =
    keys.get(scenario) ??
    shortJson({ ...scenario, title: "", sweep: undefined, setAside: undefined });
  keys.set(scenario, key);
  return key;
}
