import type { WaterSpec } from "../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

// Parts that a problem may or may not have, whatever its kind.

export function waterOf({ problem }: Scenario): WaterSpec | undefined {
  return "water" in problem ? problem.water : undefined;
}

export function exactOf({ problem }: Scenario) {
  return "exact" in problem ? problem.exact : undefined;
}
