import { drive } from "../core/drive.ts";
import { StageCache } from "../core/stage-cache.ts";
import { prepareFlow } from "./prepare.ts";
import { followsFlow } from "../problem/reynolds-scales.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { pecletGauge, type ReynoldsGauge } from "../problem/peclet.ts";

/** A flow's U and L are known or estimated once it is meshed, so its gauge does not wait for a run. */
export async function reynoldsGauge(scenario: FlowScenario): Promise<ReynoldsGauge | undefined> {
  const { meshed, scales, equation } = await drive(prepareFlow(scenario, new StageCache()), {});
  const { density, viscosity } = equation.material;
  const { speed, length } = scales.reynoldsBy;
  const reynolds = (density * speed * length) / viscosity;
  const gauge = pecletGauge(scenario, { space: meshed.space, topSpeed: speed }, reynolds);
  return gauge && { ...gauge, isEstimate: followsFlow(scales.reynoldsBy) };
}
