import type { StageCache } from "../../core/stage-cache.ts";
import type { Solved } from "../../problem/solution.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import { optionWarnings, type Unread } from "../../scenario/unread-options.ts";
import { methodOf } from "../catalog.ts";
import { idleFluxWarnings } from "./fluxes.ts";
import { unusedMeshWarnings } from "./mesh-keys.ts";
import { idleRegionWarnings } from "./regions.ts";
import { unusedRuleWarnings } from "./rules.ts";
import { idleShapeWarnings } from "./shapes.ts";
import { frozenVariableWarnings } from "./variables.ts";

/** Whatever a scenario of any kind says that its solve has passed by. */
export function unusedInputWarnings(
  scenario: Scenario,
  { context, frame, unusedInput = [] }: Solved,
  cache: StageCache,
): Warning[] {
  const { meshed, facetRule } = context;
  return [
    ...unusedRuleWarnings(scenario, meshed, facetRule),
    ...frozenVariableWarnings(scenario),
    ...cache.get("idle shapes", meshed.key, () => idleShapeWarnings(meshed)),
    ...idleRegionWarnings(scenario, meshed, cache),
    ...unusedMeshWarnings(scenario, meshed.sides),
    ...unusedOptionWarnings(scenario),
    ...idleFluxWarnings(scenario, meshed.sides, frame.fluxes),
    ...unusedInput,
  ];
}

function unreadByMethod({ method, time }: Scenario): Unread | undefined {
  const { options } = methodOf(method);
  const inTime = Object.keys(options).filter((name) => options[name].isTransient);
  if (!time && inTime.length > 0) return [inTime, "the problem is steady"];
  if (method.kind === "fic" && method.iterations === 0) {
    return [["relaxation"], "the iteration stops at its start"];
  }
  if (
    method.kind === "fic-absorption" &&
    typeof method.beta === "number" &&
    method.iterations !== 1
  ) {
    return [["iterations"], "a given β needs no iteration"];
  }
  if (method.kind === "quasi-implicit" && method.passes === 1) {
    return [["theta"], "a single pass is explicit"];
  }
  return undefined;
}

/** Options that the method passes by. */
function unusedOptionWarnings(scenario: Scenario): Warning[] {
  const { method } = scenario;
  return optionWarnings("method", method, methodOf(method).options, unreadByMethod(scenario));
}
