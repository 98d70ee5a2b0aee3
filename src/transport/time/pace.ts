import { onlyProgress } from "../../core/steps.ts";
import type { Solving } from "../../problem/events.ts";
import { RunEnded } from "../../problem/march.ts";
import { equalStepCount } from "../../problem/step-count.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { Discretization } from "../discretization.ts";
import { type Demands, isStepGiven, presentBounds } from "./demands.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import type { RunOutlook, Stepper, TimeScheme } from "./scheme.ts";
import { controlSteps } from "./step-control.ts";
import { type ErrorGauge, STATES_NEEDED, type TakenStep } from "./step-error.ts";
import { briefDataWarning, stepFaultWarning, StepWatch } from "./step-warnings.ts";
import type { Leg } from "./legs.ts";

const ROUNDING = 1e-11;
/** An iterative solver leaves an error of about this share of u. */
const ITERATION_NOISE = 1e-6;

/** A given step is warned of if half of it moves u by these shares of its range. */
const NOTABLE = 0.01;
const NOTABLE_AT_FIRST_ORDER = 0.05;
const MAX_UNSCREENED_STEPS = 20;

/** Who decides on the length of each step: the user, or the error. */
export interface Pace {
  advance(): Solving<TakenStep>;
  /** What to say of the steps, once the run has come to its end. */
  judge?(): Solving<Warning | undefined>;
}

export interface PacedRun extends RunOutlook, Demands {
  readonly problem: Discretization;
  readonly spec: TimeSpec;
  readonly scheme: TimeScheme;
  readonly stepper: Stepper;
  readonly stepCount: number;
  /** The part of the run to go through, and the values at its start. */
  readonly leg: Leg;
  readonly initial: Float64Array;
  /** Set if the demands change with u. Those above are then of the start. */
  readonly watch?: { readonly present: Demands };
}

export function paceOf(run: PacedRun): Pace {
  const { spec, stepCount, limit, crossingRate } = run;
  const isUnstable = exceedsLimit(spec.end / stepCount, limit);
  if (run.watch && spec.courant !== undefined && crossingRate > 0)
    return courantSteps(run, run.watch, spec.courant);
  return isStepGiven(spec, crossingRate) || isUnstable ? equalSteps(run) : controlledSteps(run);
}

/** When the leg starts, how long it takes, and the length of its equal steps. */
function timesOf({ spec, stepCount, leg }: PacedRun) {
  const fullStep = spec.end / stepCount;
  const fullSteps = leg.to - leg.from;
  return {
    start: leg.from * fullStep,
    duration: fullSteps * fullStep,
    step: Math.min(1, fullSteps) * fullStep,
  };
}

function gaugeOf({ problem, scheme, crossingRate, limit }: PacedRun): ErrorGauge {
  const { firstOrderError } = scheme;
  return {
    pattern: problem.assembler.map.pattern,
    firstOrderError,
    crossingRate,
    isExplicit: limit < Infinity,
  };
}

/** The same stepper, with each step taken in equal parts. */
export function inParts(stepper: Stepper, parts: number): Stepper {
  return {
    lastStep: stepper.lastStep,
    *advance(values, time, step) {
      let present = values;
      for (let part = 0; part < parts; part++)
        present = yield* stepper.advance(present, time + (part * step) / parts, step / parts);
      return present;
    },
  };
}

function equalSteps(run: PacedRun): Pace {
  const { problem, spec, scheme, stepper, leg, initial } = run;
  const { start, step } = timesOf(run);
  // Near its limit, an explicit scheme always lets the shortest waves flicker as they die.
  const mayRing = run.limit === Infinity && run.fastestDecay * step > scheme.ringingLimit;
  const watch = new StepWatch(gaugeOf(run), mayRing, { time: start, values: initial });
  let values = initial;
  let fullSteps = 0;
  return {
    *advance() {
      values = yield* stepper.advance(values, start + fullSteps * step, step);
      fullSteps++;
      const state = { time: start + fullSteps * step, values };
      watch.add(state, fullSteps === leg.stepCount);
      return { ...state, step, fullSteps };
    },
    *judge() {
      const brief = briefDataWarning(problem, step, spec.end);
      if (brief) return brief;
      const fault =
        watch.fault() ?? ((yield* mayEndElsewhere(run, watch)) ? "inaccurate" : undefined);
      return fault && stepFaultWarning(fault, step, spec.end);
    },
  };
}

/** Cuts each of the equal steps into as many parts as keep the present wind to a Courant number. */
function courantSteps(run: PacedRun, watch: NonNullable<PacedRun["watch"]>, courant: number): Pace {
  const { stepper } = run;
  const { start, step: fullStep } = timesOf(run);
  let values = run.initial;
  let time = start;
  let fullSteps = 0;
  return {
    *advance() {
      const mark = start + (fullSteps + 1) * fullStep;
      const parts = equalStepCount(mark - time, courant / watch.present.crossingRate);
      const step = (mark - time) / parts;
      values = yield* stepper.advance(values, time, step);
      time = parts > 1 ? time + step : mark;
      if (time === mark) fullSteps++;
      return { time, values, step, fullSteps };
    },
  };
}

/** A nonlinear run with other steps may not even reach the end. */
function* mayEndElsewhere(run: PacedRun, watch: StepWatch): Solving<boolean> {
  try {
    return yield* endsElsewhere(run, watch);
  } catch (error) {
    if (error instanceof RunEnded) return true;
    throw error;
  }
}

/** Where there is cause for doubt, finds out whether half the step would give another result. */
function* endsElsewhere(run: PacedRun, watch: StepWatch): Solving<boolean> {
  const { problem, scheme, initial } = run;
  const { stepCount } = run.leg;
  const { start, duration } = timesOf(run);
  const isShort = stepCount < STATES_NEEDED - 1;
  const isFirstOrder = scheme.firstOrderError > 0;
  const isExplicit = run.limit < Infinity;
  if (!isShort && (isExplicit || !(watch.wasTooLong || isFirstOrder))) return false;
  const aside = yield* Discretization.create(problem.scenario, problem, {
    equation: problem.equation,
  });
  function* endAfter(count: number): Solving<Float64Array> {
    const stepper = inParts(scheme.start(aside, run), count);
    const values = yield* onlyProgress(stepper.advance(initial, start, duration));
    aside.solver.release();
    return values;
  }
  const share = isFirstOrder && !isShort ? NOTABLE_AT_FIRST_ORDER : NOTABLE;
  // Twice the step costs a quarter as much, and errs by more. That clears most runs.
  if (
    stepCount > MAX_UNSCREENED_STEPS &&
    !watch.differsFrom(yield* endAfter(stepCount >> 1), share)
  )
    return false;
  return watch.differsFrom(yield* endAfter(2 * stepCount), share);
}

function controlledSteps(run: PacedRun): Pace {
  const { problem, spec, scheme, stepper, timeline, initial, watch } = run;
  const { start, step } = timesOf(run);
  const settings = {
    ...gaugeOf(run),
    stepper,
    timeline,
    start,
    end: spec.end,
    longestStep: step,
    quietStep: scheme.ringingLimit / run.fastestDecay,
    noise: problem.scenario.solver.kind === "direct" ? ROUNDING : ITERATION_NOISE,
    present: watch && (() => presentBounds(watch.present, spec)),
  };
  return controlSteps(settings, initial);
}
