import type { Solving } from "../../problem/events.ts";
import { formatNumber } from "../../core/format.ts";
import { runInTime } from "../run-in-time.ts";
import { flowOptions } from "../methods.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowRun } from "../run.ts";
import { ParticleFlow } from "./particle-flow.ts";
import type { ParticleSetup } from "./setup.ts";

/** A share of the volume. */
const LARGE_DRIFT = 0.1;

function driftWarning(drift: number, isControlled: boolean): string[] {
  if (Math.abs(drift) < LARGE_DRIFT) return [];
  const change = `${drift < 0 ? "lost" : "gained"} ${formatNumber(100 * Math.abs(drift), 2)}%`;
  const remedy = isControlled ? "refine the mesh" : "refine the mesh, or switch on volume control";
  return [`The water has ${change} of its volume in remeshing: ${remedy}.`];
}

export function* runParticles(prepared: PreparedFlow, setup: ParticleSetup): Solving<FlowRun> {
  const { scenario, equation, scales } = prepared;
  const { time } = setup;
  const volumeControl = flowOptions(scenario.method).volumeControl === "on";
  const flow = new ParticleFlow(setup, equation, volumeControl);
  yield* flow.start(time.step ?? time.end);
  // Water may fall through the whole tank, and a body that starts from rest may gain any speed.
  const drivenSpeed = Math.max(
    scales.drivenSpeed,
    Math.sqrt(equation.gravity * scales.extent),
    setup.tank.bodies.length > 0 ? scales.extent / time.end : 0,
  );
  const run = yield* runInTime(flow, time, prepared, { ...scales, drivenSpeed });
  const volumeDrift = run.readings.volume / flow.startingVolume - 1;
  const warning = [run.warning ?? [], driftWarning(volumeDrift, volumeControl)].flat().join(" ");
  return { ...run, warning: warning || undefined, particles: { volumeDrift, volumeControl } };
}
