import type { StageCache } from "../core/stage-cache.ts";
import { greatestLength } from "../fem/nodal-vectors.ts";
import { dataDependOnTime, type FlowEquation } from "./equation.ts";
import type { Fluid } from "./fluid.ts";
import type { PreparedFlow } from "./prepare.ts";
import { PLAUSIBLE } from "./run.ts";

/** The fluid of the last solve, which may have been stopped on its way. */
interface Memory {
  fluid?: Fluid;
  /** What may differ in a solve that goes on from it. */
  knobs?: string;
}

/** Equal for equal boundary values, forces and initial velocities. */
export function formulaSignatures({ rules, force, initial }: FlowEquation): unknown[] {
  const ofRules = rules.flatMap(({ velocity, pressure, where }) => [...velocity, pressure, where]);
  return [...force, ...initial, ...ofRules].map((formula) => formula?.signature);
}

function memoryFor({ meshed, scenario, equation }: PreparedFlow, cache: StageCache): Memory {
  const key = JSON.stringify([
    meshed.key,
    scenario.problem.depth,
    scenario.boundary,
    scenario.time,
    formulaSignatures(equation),
    equation.material.density,
  ]);
  return cache.get("running flow", key, (): Memory => ({}));
}

function knobsOf({ equation, scenario }: PreparedFlow): string {
  return JSON.stringify([equation.material, scenario.method]);
}

export function rememberFluid(prepared: PreparedFlow, cache: StageCache, fluid: Fluid): void {
  // A fluid does not hold the elevation of its surface, so no solve could go on from it.
  if (prepared.scenario.problem.surface) return;
  Object.assign(memoryFor(prepared, cache), { fluid, knobs: knobsOf(prepared) });
}

/**
 * The fluid of the last solve, if only the viscosity or the method has changed since. A slider can
 * then act on the flow as it runs.
 */
export function runningFluid(prepared: PreparedFlow, cache: StageCache): Fluid | undefined {
  if (prepared.scenario.problem.surface) return undefined;
  const { fluid, knobs } = memoryFor(prepared, cache);
  // The clock starts again, so data that follow it would jump.
  const followsClock = prepared.scenario.time && dataDependOnTime(prepared.equation);
  if (!fluid || knobs === knobsOf(prepared) || followsClock) return undefined;
  const isSound = greatestLength(fluid.velocity) <= PLAUSIBLE * prepared.scales.drivenSpeed;
  return isSound ? fluid : undefined;
}
