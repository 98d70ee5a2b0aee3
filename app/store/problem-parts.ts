import type { DepthSpec, WaterSpec } from "../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

// Parts that a problem may or may not have, whatever its kind.

export function depthOf({ problem }: Scenario): DepthSpec | undefined {
  return "depth" in problem ? problem.depth : undefined;
}

export function waterOf({ problem }: Scenario): WaterSpec | undefined {
  return "water" in problem ? problem.water : undefined;
}

export function exactOf({ problem }: Scenario) {
  return "exact" in problem ? problem.exact : undefined;
}
