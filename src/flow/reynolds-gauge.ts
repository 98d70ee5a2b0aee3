import { drive } from "../core/drive.ts";
import { StageCache } from "../core/stage-cache.ts";
import { clamp } from "../core/vectors.ts";
import type { SweepGauge } from "../problem/sweeps.ts";
import { prepareFlow } from "./prepare.ts";
import { followsFlow } from "../problem/reynolds-scales.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { pecletGauge, type PecletGauge, pecletOf, withPeclet } from "../problem/peclet.ts";

const MAX_TRIES = 6;
const TOLERANCE = 0.005;

/** A flow's U and L are known or estimated once it is meshed, so its gauge does not wait for a run. */
export async function reynoldsGauge(scenario: FlowScenario): Promise<SweepGauge | undefined> {
  const { meshed, scales, equation } = await drive(prepareFlow(scenario, new StageCache()), {});
  const { density, viscosity } = equation.material;
  const { speed, length } = scales.reynoldsBy;
  const reynolds = (density * speed * length) / viscosity;
  const gauge = pecletGauge(scenario, { space: meshed.space, topSpeed: speed }, reynolds);
  return gauge && followsFlow(scales.reynoldsBy) ? { ...gauge, aim: aimingBy(gauge) } : gauge;
}

/**
 * Under a pressure or a force, U changes with the viscosity. So Re goes as a power of 1/μ, between
 * 1 where inertia limits the flow and 2 where friction does, and secant steps find the viscosity
 * for the wanted Reynolds number. If they do not, the point takes the number that it has.
 */
function aimingBy(gauge: PecletGauge): SweepGauge["aim"] {
  return async (first, wanted, solve) => {
    let scenario = first;
    let last: { nominal: number; reynolds: number } | undefined;
    for (let tries = 1; ; tries++) {
      const flow = (await solve(scenario))?.flow;
      if (!flow?.reynolds || !followsFlow(flow.reynoldsBy)) return [first, wanted];
      const { reynolds } = flow;
      if (Math.abs(reynolds / wanted - 1) < TOLERANCE) return [scenario, wanted];
      if (tries === MAX_TRIES) return [scenario, reynolds];
      const nominal = pecletOf(scenario, gauge);
      const rise = last ? Math.log(reynolds / last.reynolds) / Math.log(nominal / last.nominal) : 2;
      const correction = (wanted / reynolds) ** (1 / clamp(rise, 1, 2));
      last = { nominal, reynolds };
      scenario = withPeclet(scenario, gauge, nominal * correction);
    }
  };
}
