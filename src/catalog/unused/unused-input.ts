import type { StageCache } from "../../core/stage-cache.ts";
import type { Solved } from "../../problem/solution.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import { unusedMeshWarnings } from "./mesh-keys.ts";
import { unusedOptionWarnings } from "./options.ts";
import { unusedRuleWarnings } from "./rules.ts";
import { idleShapeWarnings } from "./shapes.ts";
import { frozenVariableWarnings } from "./variables.ts";

/** Whatever a scenario of any kind says that its solve has passed by. */
export function unusedInputWarnings(
  scenario: Scenario,
  { context, unusedInput = [] }: Solved,
  cache: StageCache,
): Warning[] {
  const { meshed, facetRule } = context;
  return [
    ...unusedRuleWarnings(scenario, meshed, facetRule),
    ...frozenVariableWarnings(scenario),
    ...cache.get("idle shapes", meshed.key, () => idleShapeWarnings(meshed)),
    ...unusedMeshWarnings(scenario, meshed.sides),
    ...unusedOptionWarnings(scenario),
    ...unusedInput,
  ];
}
