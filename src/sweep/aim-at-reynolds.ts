import { clamp } from "../core/vectors.ts";
import { followsFlow } from "../problem/reynolds-scales.ts";
import { type PecletGauge, pecletOf, withPeclet } from "../problem/peclet.ts";
import type { PlannedPoint } from "./plan.ts";
import type { Reader } from "./reading.ts";

const MAX_TRIES = 6;
const TOLERANCE = 0.005;

/**
 * Under a pressure or a force, U changes with the viscosity. So Re goes as a power of 1/μ, between
 * 1 where inertia limits the flow and 2 where friction does, and secant steps find the viscosity
 * for the point's Reynolds number. If they do not, the point takes the number that it has.
 */
export async function aimAtReynolds(
  point: PlannedPoint,
  axis: number,
  gauge: PecletGauge,
  read: Reader,
): Promise<PlannedPoint> {
  const wanted = point.at[axis];
  let { scenario } = point;
  let last: { nominal: number; reynolds: number } | undefined;
  for (let tries = 1; ; tries++) {
    const flow = (await read(scenario, false)).summary?.flow;
    if (!flow?.reynolds || !followsFlow(flow.reynoldsBy)) return point;
    const { reynolds } = flow;
    if (Math.abs(reynolds / wanted - 1) < TOLERANCE) return { ...point, scenario };
    if (tries === MAX_TRIES) return { ...point, scenario, at: point.at.with(axis, reynolds) };
    const nominal = pecletOf(scenario, gauge);
    const slope = last ? Math.log(reynolds / last.reynolds) / Math.log(nominal / last.nominal) : 2;
    last = { nominal, reynolds };
    scenario = withPeclet(
      scenario,
      gauge,
      nominal * (wanted / reynolds) ** (1 / clamp(slope, 1, 2)),
    );
  }
}
