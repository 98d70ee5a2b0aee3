import { kindOf } from "../catalog/kinds.ts";
import { LIMITS } from "../core/limits.ts";
import { unlessRefused } from "../core/input-error.ts";
import type { WorkSize } from "../problem/cost.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { roughNodeCount } from "../problem/mesh-size.ts";
import { factorsEachStep } from "./seconds.ts";

// The size of a solve, from the scenario alone: a large mesh takes seconds to build.

/** However slow a problem is, an automatic step makes about this many. */
const MIN_AUTOMATIC_STEPS = 200;

function roughStepCount(scenario: Scenario): number {
  const { time } = scenario;
  if (!time) return 0;
  if (time.step !== undefined) return Math.ceil(time.end / time.step);
  return Math.max(MIN_AUTOMATIC_STEPS, Math.ceil(kindOf(scenario).cost.stepCount(scenario, time)));
}

/** Whether work of this size is within the limits. What is not is refused at once. */
export function isAllowedSize(scenario: Scenario, { nodes, steps }: WorkSize): boolean {
  const maxNodes = kindOf(scenario).cost.maxNodes?.(scenario) ?? LIMITS.nodes;
  return nodes <= maxNodes && steps <= LIMITS.timeSteps;
}

/** Undefined for a scenario whose formulas will be refused. */
export function roughWorkSize(scenario: Scenario): WorkSize | undefined {
  return unlessRefused(() => ({
    nodes: roughNodeCount(scenario),
    steps: roughStepCount(scenario),
    factorsEachStep: factorsEachStep(scenario),
  }));
}
