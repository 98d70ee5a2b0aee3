import type { Solving } from "../problem/events.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { runWithBodies } from "./ale/body-flow.ts";
import { movesMesh } from "./ale/moving-parts.ts";
import { unusedFlowInput } from "./check.ts";
import { FlowOnMesh } from "./flow-on-mesh.ts";
import { Fluid } from "./fluid.ts";
import { runParticles } from "./particles/run-particles.ts";
import { runInTime } from "./run-in-time.ts";
import { type PreparedFlow, prepareFlow } from "./prepare.ts";
import type { FlowRun } from "./run.ts";
import { refuseRunaway } from "./runaway.ts";
import { rememberFluid, runningFluid } from "./running-flow.ts";
import { solveSteady } from "./solve-steady.ts";
import { Stepper } from "./stepper.ts";
import { solveStokes } from "./stokes.ts";
import { type FlowResult, locateFlowProbes, summarizeFlow } from "./summarize.ts";

function* runOnFixedMesh(
  prepared: PreparedFlow,
  { cache, mayContinue, onContinued }: SolveSettings,
): Solving<FlowRun> {
  const { time, method, problem } = prepared.scenario;
  const fluid = prepared.stopwatch.time("assemble", () => new Fluid(prepared));
  if (!time) refuseRunaway(fluid);
  if (method.kind === "stokes" && !time && !problem.depth) {
    return yield* solveStokes(prepared, fluid);
  }
  const stepper = new Stepper(fluid);
  const motion = time && new FlowOnMesh(prepared, stepper);
  const earlier = mayContinue ? runningFluid(prepared, cache) : undefined;
  if (earlier) {
    fluid.velocity.set(earlier.velocity);
    fluid.pressure.set(earlier.pressure);
    fluid.findForces();
    onContinued?.();
  } else yield* stepper.start();
  rememberFluid(prepared, cache, fluid);

  const run = yield* motion ? runInTime(motion, time, prepared) : solveSteady(prepared, stepper);
  stepper.pressureEquation.release();
  const { factorizations } = stepper.pressureEquation;
  return { ...run, factorizations, isContinued: earlier !== undefined };
}

function runFlow(prepared: PreparedFlow, settings: SolveSettings): Solving<FlowRun> {
  const { scenario, particles } = prepared;
  if (particles) return runParticles(prepared, particles);
  if (scenario.time && movesMesh(scenario)) return runWithBodies(prepared, scenario.time);
  return runOnFixedMesh(prepared, settings);
}

export function* solveFlow(prepared: PreparedFlow, settings: SolveSettings): Solving<FlowResult> {
  // A probe outside the domain is refused before the run, not after it.
  locateFlowProbes(prepared);
  const run = yield* prepared.stopwatch.timeSteps("solve", runFlow(prepared, settings));
  return yield* summarizeFlow(prepared, run);
}

export function* solveScenario(scenario: FlowScenario, settings: SolveSettings): Solving<Solved> {
  const prepared = yield* prepareFlow(scenario, settings.cache);
  const { meshed, facetRule, scales } = prepared;
  const context = { meshed, facetRule, topSpeed: scales.speed, flowScales: scales };
  settings.onPrepared?.(context);
  const result = yield* solveFlow(prepared, settings);
  return { ...result, context, unusedInput: unusedFlowInput(scenario, scales.hasInlet) };
}
