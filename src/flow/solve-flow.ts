import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { addScaled } from "../core/vectors.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { maximumNorm } from "../linalg/residual.ts";
import type { Solving } from "../problem/events.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { runWithBodies } from "./ale/body-flow.ts";
import { movesMesh } from "./ale/moving-parts.ts";
import { unusedFlowInput } from "./check.ts";
import { dataDependOnTime, type FlowEquation } from "./equation.ts";
import { FlowOnMesh } from "./flow-on-mesh.ts";
import { Fluid } from "./fluid.ts";
import { runParticles } from "./particles/run-particles.ts";
import { runInTime } from "./run-in-time.ts";
import { type PreparedFlow, prepareFlow } from "./prepare.ts";
import { type FlowRun, PLAUSIBLE } from "./run.ts";
import { solveSteady } from "./solve-steady.ts";
import { Stepper } from "./stepper.ts";
import { solveStokes } from "./stokes.ts";
import { type FlowResult, locateFlowProbes, summarizeFlow } from "./summarize.ts";
import { idleDabWarnings } from "../problem/dabbing.ts";
import { Bookmarks } from "./bookmarks.ts";

/** A share below this is put down to rounding. */
const NEGLIGIBLE = 1e-6;

function* runOnFixedMesh(
  prepared: PreparedFlow,
  { cache, mayContinue, onContinued, knownUntil }: SolveSettings,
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

  const mayBeDabbed = problem.dye && !earlier && knownUntil !== undefined;
  const bookmarks = mayBeDabbed ? new Bookmarks(prepared, stepper, cache, knownUntil) : undefined;
  const run = yield* motion
    ? runInTime(motion, time, prepared, prepared.scales, bookmarks)
    : solveSteady(prepared, stepper);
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
  const unusedInput = [
    ...unusedFlowInput(scenario, scales.hasInlet),
    ...idleDabWarnings(scenario.problem.dye?.dabs ?? [], meshed.space, scenario.time),
  ];
  return { ...result, context, unusedInput };
}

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

function rememberFluid(prepared: PreparedFlow, cache: StageCache, fluid: Fluid): void {
  // A fluid does not hold the elevation of its surface, so no solve could go on from it.
  if (prepared.scenario.problem.surface) return;
  Object.assign(memoryFor(prepared, cache), { fluid, knobs: knobsOf(prepared) });
}

/**
 * The fluid of the last solve, if only the viscosity or the method has changed since. A slider can
 * then act on the flow as it runs.
 */
function runningFluid(prepared: PreparedFlow, cache: StageCache): Fluid | undefined {
  if (prepared.scenario.problem.surface) return undefined;
  const { fluid, knobs } = memoryFor(prepared, cache);
  // The clock starts again, so data that follow it would jump.
  const followsClock = prepared.scenario.time && dataDependOnTime(prepared.equation);
  if (!fluid || knobs === knobsOf(prepared) || followsClock) return undefined;
  const isSound = greatestLength(fluid.velocity) <= PLAUSIBLE * prepared.scales.drivenSpeed;
  return isSound ? fluid : undefined;
}

/**
 * Refuses a fluid at rest that a net force pushes in a direction in which no wall holds it. It
 * would speed up for ever, and has no steady state.
 */
function refuseRunaway(fluid: Fluid): void {
  const { walls, outlets, velocity } = fluid;
  const forces = new Float64Array(velocity.length);
  fluid.simplices.nodeVolume.forEach((volume, node) => {
    for (let i = AXES * node; i < AXES * (node + 1); i++) forces[i] = volume * fluid.bodyForce[i];
  });
  outlets.addPressureForces(outlets.pressure, forces);
  walls.removeHeldParts(forces);
  const net = new Float64Array(AXES);
  let gross = 0;
  forces.forEach((force, i) => {
    net[i % AXES] += force;
    gross += Math.abs(force);
  });
  if (maximumNorm(net) <= NEGLIGIBLE * gross) return;

  const drift = forces.map((_, i) => net[i % AXES]);
  const hindrance = drift.slice();
  walls.removeHeldParts(hindrance);
  addScaled(hindrance, -1, drift);
  if (maximumNorm(hindrance) > NEGLIGIBLE * maximumNorm(net)) return;
  throw new InputError(
    "boundary",
    "nothing holds the fluid against the force on it, so it would speed up for ever; make a side a wall, or give an end time",
  );
}
