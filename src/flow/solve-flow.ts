import type { Solving } from "../problem/events.ts";
import { onDemand } from "../core/steps.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { hasElevation, movesMesh } from "./ale/moving-parts.ts";
import { unusedFlowInput } from "./check.ts";
import { FixedMeshFlow } from "./fixed-mesh-flow.ts";
import { Fluid } from "./fluid.ts";
import { runInTime } from "./run-in-time.ts";
import { OwnSpeed } from "./own-speed.ts";
import { loadParticles, type PreparedFlow, prepareFlow } from "./prepare.ts";
import type { FlowRun } from "./run.ts";
import { refuseRunaway } from "./runaway.ts";
import { rememberFluid, runningFluid } from "./running-flow.ts";
import { solveSteady } from "./solve-steady.ts";
import { Stepper } from "./stepper.ts";
import { solveStokes } from "./stokes.ts";
import { type FlowResult, locateFlowProbes, summarizeFlow } from "./summarize.ts";

const loadBodies = onDemand(() => import("./ale/body-flow.ts"));
const loadSurface = onDemand(() => import("./surface/surface-flow.ts"));

function withOwnSpeed(run: FlowRun, prepared: PreparedFlow, fluid: Fluid): FlowRun {
  const ownSpeed = new OwnSpeed(prepared);
  ownSpeed.watch(fluid);
  return { ...run, reynoldsBy: ownSpeed.scales };
}

function* runOnFixedMesh(
  prepared: PreparedFlow,
  { cache, mayContinue, onContinued }: SolveSettings,
): Solving<FlowRun> {
  const { time, method, problem } = prepared.scenario;
  const fluid = prepared.stopwatch.time("assemble", () => new Fluid(prepared));
  if (!time) refuseRunaway(fluid);
  if (method.kind === "stokes" && !time && !problem.depth) {
    return withOwnSpeed(yield* solveStokes(prepared, fluid), prepared, fluid);
  }
  const stepper = new Stepper(fluid);
  const earlier = mayContinue ? runningFluid(prepared, cache) : undefined;
  if (earlier) {
    fluid.velocity.set(earlier.velocity);
    fluid.pressure.set(earlier.pressure);
    fluid.findForces();
    onContinued?.();
  } else yield* stepper.start();
  rememberFluid(prepared, cache, fluid);

  const run = time
    ? yield* runInTime(new FixedMeshFlow(prepared, stepper), time, prepared.scales, prepared)
    : withOwnSpeed(yield* solveSteady(prepared, stepper), prepared, fluid);
  stepper.pressureEquation.release();
  const { factorizations } = stepper.pressureEquation;
  return { ...run, factorizations, isContinued: earlier !== undefined };
}

function* runFlow(prepared: PreparedFlow, settings: SolveSettings): Solving<FlowRun> {
  if (prepared.particles) {
    return yield* (yield* loadParticles()).runParticles(prepared, prepared.particles);
  }
  const { scenario } = prepared;
  const { time } = scenario;
  if (time && movesMesh(scenario)) {
    const { runWithBodies } = yield* loadBodies();
    return yield* runWithBodies(prepared, time);
  }
  if (time && hasElevation(scenario)) {
    const { runWithSurface } = yield* loadSurface();
    return yield* runWithSurface(prepared, time);
  }
  return yield* runOnFixedMesh(prepared, settings);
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
