import type { Solving } from "../../problem/events.ts";
import { largestDifference, spanOf } from "../../core/vectors.ts";
import type { Timeline } from "../../formula/timeline.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import type { Stepper } from "./scheme.ts";
import {
  type ErrorGauge,
  type State,
  STATES_NEEDED,
  stepError,
  type TakenStep,
} from "./step-error.ts";

/** A step's error may be this share of the change that it makes: λ Δt ≤ 0.11 for a decay. */
const SHARE_OF_CHANGE = 1e-3;
/** It may always be these shares of the spread of u, and of how far u has come since the start. */
const SHARE_OF_SPREAD = 2e-5;
const SHARE_OF_JOURNEY = 1e-8;
/** Twice the step has up to eight times the error. */
const MAX_EXCESS_TO_DOUBLE = 0.12;
/** No step follows a jump exactly, so it is resolved only to this share of the run or of a pulse. */
const SHARE_OF_RUN = 1 / 6400;
const SHARE_OF_PULSE = 1 / 256;
/** Beyond this, a step is lost in the rounding of the time. */
const MIN_SHARE_OF_RUN = 1e-12;

export interface StepControlSettings extends ErrorGauge {
  readonly stepper: Stepper;
  readonly timeline: Timeline;
  /** The time of the initial values, and that of the whole run's end. */
  readonly start: number;
  readonly end: number;
  readonly longestStep: number;
  /** Steps may always shrink to this, which keeps an undamped scheme from ringing. */
  readonly quietStep: number;
  /** The linear solver's error, as a share of u. */
  readonly noise: number;
  /** Set if the wind and the longest step that may be taken change with u. */
  readonly present?: () => { readonly crossingRate: number; readonly longestStep: number };
}

/**
 * Takes each of a run's equal steps in halves, quarters and so on, as accuracy and the data ask.
 * The lengths are few, because each new one costs a factorization.
 */
export function controlSteps(settings: StepControlSettings, initial: Float64Array) {
  const { stepper, timeline, start, end, longestStep, quietStep } = settings;
  let recent: State[] = [{ time: start, values: initial }];
  /** The present step, and the way gone since the last full one, as shares of the longest step. */
  let nextShare: number | undefined;
  let done = 0;
  let fullSteps = 0;
  let journey = 0;

  /** Takes the next step that is accurate enough. It never passes the end of a full one. */
  function* advance(): Solving<TakenStep> {
    const { time, values } = recent[recent.length - 1];
    let share = nextShare ?? (yield* firstShare());
    for (; ; share /= 2) {
      const step = share * longestStep;
      const isTooLong = settings.present && step > settings.present().longestStep;
      if (isTooLong && step > MIN_SHARE_OF_RUN * end) continue;
      // The states before a break say nothing of the error after it, so one at the start counts too.
      const holdsBreak = timeline.breaksWithin(time - step / 100, time + step).length > 0;
      if (holdsBreak && step > shortestForData(time, step)) continue;
      const reached = start + (fullSteps + done + share) * longestStep;
      const state = { time: reached, values: yield* stepper.advance(values, time, step) };
      const states = [...recent, state].slice(-STATES_NEEDED);
      const excess = states.length === STATES_NEEDED ? excessOf(states) : MAX_EXCESS_TO_DOUBLE;
      if (excess > 1 && step > shortest(time, step)) continue;

      recent = states;
      journey = Math.max(journey, largestDifference(state.values, initial));
      done = (done + share) % 1;
      if (done === 0) fullSteps++;
      const wantsLonger = excess < MAX_EXCESS_TO_DOUBLE || 2 * step <= shortest(reached, 2 * step);
      const mayDouble = share < 1 && done % (2 * share) === 0;
      nextShare = wantsLonger && mayDouble ? 2 * share : share;
      return { ...state, step, fullSteps };
    }
  }

  /** The first steps have none before them to be judged by, so they are tried out beforehand. */
  function* firstShare(): Solving<number> {
    let share = 1;
    while (share * longestStep > shortest(start, share * longestStep)) {
      const step = share * longestStep;
      const states = [...recent];
      while (states.length < STATES_NEEDED) {
        const { time, values } = states[states.length - 1];
        states.push({ time: time + step, values: yield* stepper.advance(values, time, step) });
      }
      let excess = excessOf(states);
      if (!(excess > 1)) break;
      for (; excess > 1 && share * longestStep > shortest(start, step); excess /= 4) share /= 2;
    }
    return share;
  }

  /** The last step's error, over what is allowed. */
  function excessOf(states: readonly State[]): number {
    const { values } = states[states.length - 1];
    const gauge = settings.present ? { ...settings, ...settings.present() } : settings;
    const { change, error, dueToWind } = stepError(gauge, states);
    if (error === 0) return 0;
    // A first-order scheme is allowed three times as much, or it would take thousands of steps.
    const allowed =
      SHARE_OF_CHANGE * (1 + 4 * settings.firstOrderError) * change +
      SHARE_OF_SPREAD * spanOf(values) +
      SHARE_OF_JOURNEY * journey +
      settings.noise * maximumNorm(values);
    return error / (error < MAX_EXCESS_TO_DOUBLE * allowed ? allowed : allowed + dueToWind());
  }

  function shortestForData(time: number, step: number): number {
    const ofPulse = SHARE_OF_PULSE * timeline.shortestPiece(time, time + step);
    return Math.max(MIN_SHARE_OF_RUN * end, Math.min(SHARE_OF_RUN * end, ofPulse));
  }

  function shortest(time: number, step: number): number {
    return Math.max(MIN_SHARE_OF_RUN * end, Math.min(quietStep, shortestForData(time, step)));
  }
  return { advance };
}
