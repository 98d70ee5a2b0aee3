import type { Solving } from "../problem/events.ts";
import { formatCount, formatNumber } from "../core/format.ts";
import { progress } from "../core/steps.ts";
import { clamp, dot } from "../core/vectors.ts";
import { greatestLength } from "../fem/nodal-vectors.ts";
import { crossingRate, forceCoefficients, meanSpeed, unsteadiness } from "./diagnostics.ts";
import { ownScales } from "./own-speed.ts";
import type { PreparedFlow } from "./prepare.ts";
import { Recorder } from "../problem/recorder.ts";
import { BLOW_UP, type FlowRun, flowSnapshot, PLAUSIBLE } from "./run.ts";
import { schemeOf } from "./schemes.ts";
import { SlowModes } from "./slow-modes.ts";
import type { Stepper } from "./stepper.ts";
import { DEFAULT_FLOW_COURANT } from "./time-steps.ts";

/** The flow is steady once `unsteadiness` is below this. Part of the format, so it never changes. */
const STEADY_TOLERANCE = 1e-5;
const STEPS_PER_ROUND = 10;
const ROUNDS_PER_SNAPSHOT = 2;
/** Where pressure balances a force, the only speed is rounding. This share of its own stands in. */
const MIN_JUDGED_SHARE = 0.01;
/** No node steps as if it moved slower than this share of the fastest. */
const MIN_SPEED_SHARE = 0.5;
const MAX_STEPS = 200_000;
/** No run is judged before its mean speed has crossed the domain this many times. */
const MIN_CROSSINGS = 12;
/** It has stalled if the residual's peak has kept this share over the last half of that time. */
const STALLED = 0.8;
/** Long steps can keep up a faint swing by themselves. One below this is tried with shorter ones. */
const FAINT = 0.03;
const MIN_PACE = 0.25;

function whyNotSteady(outcome: FlowRun["outcome"], steps: number, residual: number): string {
  if (outcome === "divergence") {
    return `The flow blew up on its way to a steady state, and is shown as it was after ${formatCount(steps)} steps. Raise the viscosity, refine the mesh, or switch on both stabilizations or the Smagorinsky viscosity.`;
  }
  const state = `after ${formatCount(steps)} steps its residual is still ${formatNumber(residual, 2)}`;
  return outcome === "stagnation"
    ? `The flow does not settle: ${state}, and has stopped falling. Give an end time to watch it, or raise the viscosity.`
    : `The flow has not settled: ${state}. Make the smallest cells larger, or give an end time.`;
}

/**
 * Pseudo-time stepping, until nothing changes. The steady equations hold no Δt, so each node takes
 * the longest step that is stable there. The way is then no history in time, but much shorter.
 */
export function* solveSteady(prepared: PreparedFlow, stepper: Stepper): Solving<FlowRun> {
  const { scales, scenario } = prepared;
  const { fluid } = stepper;
  const { nodeVolume } = fluid.simplices;
  const volume = nodeVolume.reduce((sum, share) => sum + share);
  const scheme = schemeOf(scenario.method);
  const slowModes = new SlowModes(fluid);
  const stallWatch = new StallWatch();
  const recorder = new Recorder();
  const { density, viscosity } = prepared.equation.material;
  // Viscosity holds the flow of a force to the order of b L²/μ.
  const forced = (density * scales.acceleration * scales.extent ** 2) / (8 * viscosity);
  let topSpeed = greatestLength(fluid.velocity);
  const explained = Math.max(scales.drivenSpeed, topSpeed, forced);
  // A fluid that no side drives may come to rest, and is judged by the speed that it once had.
  let speed = Math.max(topSpeed, MIN_JUDGED_SHARE * Math.min(scales.drivenSpeed, forced));
  let good = { frame: { fields: fluid.fields() }, readings: { residual: 1 }, steps: 0 };
  let outcome: FlowRun["outcome"] | undefined;

  for (let round = 1; !outcome; round++) {
    const steps = round * STEPS_PER_ROUND;
    const share = stallWatch.pace * scheme.stableShare * DEFAULT_FLOW_COURANT;
    stepper.useLocalSteps(share, MIN_SPEED_SHARE * Math.max(topSpeed, scales.drivenSpeed));
    for (let step = 0; step < STEPS_PER_ROUND && topSpeed <= BLOW_UP * explained; step++) {
      yield* scheme.step(stepper);
      topSpeed = greatestLength(fluid.velocity);
      const taken = steps - STEPS_PER_ROUND + step + 1;
      yield { ...progress("iterate", fractionOfWay(good.readings.residual)), steps: taken };
    }
    if (!(topSpeed <= BLOW_UP * explained)) {
      outcome = "divergence";
      break;
    }
    speed = fluid.walls.topSpeed > 0 ? topSpeed : Math.max(speed, topSpeed);
    const residual = speed > 0 ? unsteadiness(stepper, scales, speed) : 0;
    const readings = { residual, ...forceCoefficients(fluid, prepared) };
    const meanStep = dot(nodeVolume, stepper.steps) / volume;
    const crossings =
      STEPS_PER_ROUND * meanStep * crossingRate(fluid, scales.extent, meanSpeed(fluid));
    recorder.note({ step: steps, ...readings });

    if (residual < STEADY_TOLERANCE) outcome = "converged";
    else if (stallWatch.isHopeless(residual, crossings)) outcome = "stagnation";
    else if (steps >= MAX_STEPS) outcome = "iteration-limit";
    if (outcome || (round % ROUNDS_PER_SNAPSHOT === 0 && topSpeed <= PLAUSIBLE * explained)) {
      good = { frame: { fields: fluid.fields() }, readings, steps };
      yield flowSnapshot(prepared, steps, good.frame, recorder.takeNew());
    }
    if (!outcome) slowModes.watch(steps);
  }
  const isSteady = outcome === "converged";
  const warning = isSteady ? undefined : whyNotSteady(outcome, good.steps, good.readings.residual);
  return { ...good, outcome, warning, reynoldsBy: ownScales(prepared, fluid) };
}

/** The residual falls about geometrically from 1. */
function fractionOfWay(residual: number): number {
  return clamp(Math.log(residual) / Math.log(STEADY_TOLERANCE), 0, 1);
}

/** Tells a flow that will never settle from one that is only slow. */
class StallWatch {
  /** The share of their usual length that the steps should have. */
  pace = 1;
  private residuals: number[] = [];
  private crossings = 0;

  /** Takes the latest residual, and the crossings of the domain since the one before. */
  isHopeless(residual: number, crossings: number): boolean {
    const { residuals } = this;
    residuals.push(residual);
    this.crossings += crossings;
    const quarter = Math.floor(residuals.length / 4);
    if (this.crossings < MIN_CROSSINGS || quarter === 0) return false;
    const earlier = residuals.slice(quarter, 2 * quarter);
    const latest = Math.max(...residuals.slice(3 * quarter));
    if (latest < STALLED * Math.max(...earlier)) return false;
    // A fluid that goes round in circles is spun up by viscosity alone: slowly, but without a swing.
    if (latest < FAINT && latest < Math.min(...earlier)) return false;
    if (latest > FAINT || this.pace <= MIN_PACE) return true;
    this.pace /= 2;
    this.residuals = [];
    this.crossings = 0;
    return false;
  }
}
