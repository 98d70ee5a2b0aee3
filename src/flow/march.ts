import type { Solving } from "../problem/events.ts";
import { formatNumber } from "../core/format.ts";
import { LIMITS } from "../core/limits.ts";
import { progress } from "../core/steps.ts";
import type { TimeSpec } from "../scenario/scenario.ts";
import { equalStepCount, passesMark, refuseManySteps } from "../problem/time-run.ts";
import { type DataPace, equalStepToward } from "./data-pace.ts";
import { BLOW_UP, type FlowMotion, type FlowRun, PLAUSIBLE, Recorder, RunEnded } from "./run.ts";
import type { FlowScales } from "./scales.ts";
import { DEFAULT_FLOW_COURANT } from "./time-steps.ts";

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
  const mend = spec.step === undefined ? "make the smallest cells larger" : "lengthen the step";
  refuseManySteps(equalStepCount(spec.end, wantedStep(spec, stable)), `${mend}, or end sooner`);
}

function blowUp(step: number, stable: number): RunEnded {
  const mend =
    step > stable
      ? `The step ${formatNumber(step, 3)} is longer than the stable one, ${formatNumber(stable, 3)}: shorten it, or leave it automatic.`
      : "Raise the viscosity, refine the mesh, lower the Courant number, or switch on both stabilizations or the Smagorinsky viscosity.";
  return new RunEnded(`The flow blew up. ${mend}`);
}

/** Steps to the end time and streams frames. A run that ends early gives its last good frame. */
export function* march(
  motion: FlowMotion,
  spec: TimeSpec,
  { drivenSpeed, acceleration }: Pick<FlowScales, "drivenSpeed" | "acceleration">,
  dataPace: DataPace,
): Solving<FlowRun> {
  const { end } = spec;
  const recorder = new Recorder();
  let explained = Math.max(motion.topSpeed(), drivenSpeed);
  const pace = { time: 0, steps: 0, step: 0, stable: motion.stableStep() };
  refuseLongRun(spec, pace.stable);
  recorder.note({ time: 0, ...motion.readings() });
  const remember = () => ({
    ...pace,
    frame: motion.frame(),
    readings: motion.readings(),
    count: recorder.count,
  });
  const progressSoFar = () => ({ ...progress("step", pace.time / end), steps: pace.steps });
  let good = remember();
  yield recorder.snapshot("frame", 0, good.frame);

  let ending: RunEnded | undefined;
  try {
    while (pace.time < end && !ending) {
      if (pace.steps === LIMITS.timeSteps) {
        throw new RunEnded("The steps have become too short. Lower the speed, or end sooner.");
      }
      const before = pace.time;
      pace.stable = motion.stableStep();
      const wanted = wantedStep(spec, pace.stable);
      const { step, after } =
        spec.step === undefined
          ? dataPace.stepFrom(before, wanted, pace.step)
          : equalStepToward(end, before, wanted);
      pace.step = step;
      // What a step reports of its own parts would make the run's progress jump about.
      for (const event of motion.advance(before, pace.step)) yield { ...event, ...progressSoFar() };
      pace.time = after;
      pace.steps++;

      explained = Math.max(explained, motion.givenSpeed?.() ?? 0);
      const excess = motion.topSpeed() / (explained + acceleration * pace.time || 1);
      if (!(excess < BLOW_UP)) throw blowUp(good.step || pace.step, good.stable);
      const isDue = (count: number): boolean => passesMark(before, pace.time, end, count);
      ending = motion.ending?.();
      if (ending || isDue(MAX_READINGS)) recorder.note({ time: pace.time, ...motion.readings() });
      if (ending || pace.time === end || (isDue(MAX_FRAMES) && excess < PLAUSIBLE)) {
        good = remember();
        yield recorder.snapshot("frame", pace.time, good.frame);
      }
      yield progressSoFar();
    }
  } catch (error) {
    if (!(error instanceof RunEnded)) throw error;
    ending = error;
  }

  recorder.truncate(good.count);
  const hasLimit = Number.isFinite(good.stable);
  const endedWell = !ending || ending.isNatural;
  return {
    frame: good.frame,
    readings: good.readings,
    outcome: endedWell ? "converged" : "divergence",
    steps: good.steps,
    warning: ending && `The run ended at t = ${formatNumber(good.time, 3)}. ${ending.message}`,
    reynoldsBy: motion.reynoldsBy?.(),
    doubts: endedWell ? motion.doubts?.() : undefined,
    time: {
      reached: good.time,
      step: good.step,
      steps: good.steps,
      courant: good.step / good.stable,
      stepLimit: hasLimit ? good.stable : null,
      courantLimit: hasLimit ? 1 : null,
    },
    series: recorder.series,
  };
}
