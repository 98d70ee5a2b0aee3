import { drive } from "../core/drive.ts";
import { StageCache } from "../core/stage-cache.ts";
import { prepareFlow } from "../flow/prepare.ts";
import type { FlowScenario } from "../flow/spec.ts";
import { type PecletGauge, pecletGauge } from "../scenario/peclet.ts";

/** A flow's U and L are known once it is meshed, so its gauge does not wait for a run. */
export async function reynoldsGauge(scenario: FlowScenario): Promise<PecletGauge | undefined> {
  const { meshed, scales, equation } = await drive(prepareFlow(scenario, new StageCache()), {});
  const { density, viscosity } = equation.material;
  const reynolds = (density * scales.speed * scales.length) / viscosity;
  return pecletGauge(scenario, { space: meshed.space, topSpeed: scales.speed }, reynolds);
}
