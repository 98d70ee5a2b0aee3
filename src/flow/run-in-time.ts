import type { Solving } from "../problem/events.ts";
import { formatNumber } from "../core/format.ts";
import type { Progress } from "../core/steps.ts";
import type { TimeSpec } from "../scenario/scenario.ts";
import { equalStepCount, refuseManySteps } from "../problem/step-count.ts";
import { equalStepToward } from "./data-pace.ts";
import { type Evolution, march, passesMark, RunEnded, type StepOutcome } from "../problem/march.ts";
import { fluxReadings } from "../problem/fluxes.ts";
import type { PreparedFlow } from "./prepare.ts";
import {
  BLOW_UP,
  flowFrame,
  type FlowMotion,
  type FlowRun,
  flowSnapshot,
  PLAUSIBLE,
} from "./run.ts";
import { DEFAULT_FLOW_COURANT } from "./time-steps.ts";
import type { Bookmarks } from "./bookmarks.ts";

/** However many steps a run takes, it keeps no more frames and readings than this after the first. */
const MAX_FRAMES = 300;
const MAX_READINGS = 3000;

/** The step that the scenario asks for. An automatic one is never longer than a frame. */
function wantedStep(
  { end, step, courant = DEFAULT_FLOW_COURANT }: TimeSpec,
  stable: number,
): number {
  return step ?? Math.min(courant * stable, end / MAX_FRAMES);
}

function refuseLongRun(spec: TimeSpec, stable: number): void {
  const remedy = spec.step === undefined ? "make the smallest cells larger" : "lengthen the step";
  refuseManySteps(equalStepCount(spec.end, wantedStep(spec, stable)), `${remedy}, or end sooner`);
}

function blowUp(step: number, stable: number): RunEnded {
  const remedy =
    step > stable
      ? `The step ${formatNumber(step, 3)} is longer than the stable one, ${formatNumber(stable, 3)}: shorten it, or leave it automatic.`
      : "Raise the viscosity, refine the mesh, lower the Courant number, or switch on both stabilizations or the Smagorinsky viscosity.";
  return new RunEnded(`The flow blew up. ${remedy}`);
}

/** Runs a flow in time. One that ends early gives its last good frame. */
export function* runInTime(
  motion: FlowMotion,
  spec: TimeSpec,
  prepared: PreparedFlow,
  { drivenSpeed, acceleration } = prepared.scales,
  bookmarks?: Bookmarks,
): Solving<FlowRun> {
  const { dataPace } = prepared;
  const { end } = spec;
  /** All that changes from step to step. `explained` is the top speed that the data account for. */
  const run = {
    motion,
    explained: Math.max(motion.topSpeed(), drivenSpeed),
    step: 0,
    stable: motion.stableStep(),
  };
  refuseLongRun(spec, run.stable);
  const resumed = bookmarks && (yield* bookmarks.resume(run));
  let atLastFrame = { step: run.step, stable: run.stable };

  function* advance(before: number, soFar: Progress): Solving<StepOutcome> {
    run.stable = motion.stableStep();
    const wanted = wantedStep(spec, run.stable);
    const next =
      spec.step === undefined
        ? dataPace.stepFrom(before, wanted, run.step)
        : equalStepToward(end, before, wanted);
    const { step } = next;
    run.step = step;
    // What a step reports of its own parts would make the run's progress jump about.
    for (const event of motion.advance(before, step)) yield { ...event, ...soFar };

    const time = next.after;
    run.explained = Math.max(run.explained, motion.givenSpeed?.() ?? 0);
    const excess = motion.topSpeed() / (run.explained + acceleration * time || 1);
    if (!(excess < BLOW_UP)) throw blowUp(atLastFrame.step || step, atLastFrame.stable);
    const isFrame = passesMark(before, time, end, MAX_FRAMES) && excess < PLAUSIBLE;
    const isReading = passesMark(before, time, end, MAX_READINGS);
    return { time, isFrame, isReading, ending: motion.ending?.() };
  }

  const evolution: Evolution<Pick<FlowRun, "frame" | "readings">> = {
    advance,
    readings() {
      const { scenario, meshed } = prepared;
      if (!scenario.fluxes) return motion.readings();
      const { fluxes } = flowFrame(prepared, motion.frame());
      return { ...motion.readings(), ...fluxReadings(scenario.fluxes, meshed.sides, fluxes) };
    },
    state() {
      atLastFrame = { step: run.step, stable: run.stable };
      return { frame: motion.frame(), readings: motion.readings() };
    },
    snapshot: (time, { frame }, history) => flowSnapshot(prepared, time, frame, history),
    pass: (milestone) => bookmarks?.note(run, milestone),
  };
  const { time, steps, state, series, ending } = yield* march(evolution, end, resumed);
  const hasLimit = Number.isFinite(atLastFrame.stable);
  const endedWell = !ending || ending.isNatural;
  return {
    ...state,
    outcome: endedWell ? "converged" : "divergence",
    steps,
    warning: ending && `The run ended at t = ${formatNumber(time, 3)}. ${ending.message}`,
    reynoldsBy: motion.reynoldsBy?.(),
    doubts: endedWell ? motion.doubts?.() : undefined,
    time: {
      reached: time,
      step: atLastFrame.step,
      steps,
      courant: atLastFrame.step / atLastFrame.stable,
      stepLimit: hasLimit ? atLastFrame.stable : null,
      courantLimit: hasLimit ? 1 : null,
    },
    series,
  };
}
