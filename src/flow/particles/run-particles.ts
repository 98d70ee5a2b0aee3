import type { Solving } from "../../core/events.ts";
import { march } from "../march.ts";
import { flowOptions } from "../methods.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowRun } from "../run.ts";
import { ParticleFlow } from "./particle-flow.ts";
import type { ParticleSetup } from "./setup.ts";

export { setUpParticles } from "./setup.ts";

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
  const run = yield* march(flow, time, { ...scales, drivenSpeed });
  const volumeDrift = run.readings.volume / flow.startingVolume - 1;
  return { ...run, particles: { volumeDrift, volumeControl } };
}
