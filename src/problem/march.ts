import { LIMITS } from "../core/limits.ts";
import { type Progress, progress } from "../core/steps.ts";
import type { Snapshot, Solving } from "./events.ts";
import { type Readings, Recorder, type Series } from "./recorder.ts";

/** A run that cannot go on. The message says why, and what to change. */
export class RunEnded extends Error {
  override readonly name = "RunEnded";
  /** Whether it is an end that the physics leads to, such as a body that lands. */
  readonly isNatural: boolean;

  constructor(message: string, isNatural = false) {
    super(message);
    this.isNatural = isNatural;
  }
}

/** What a step has led to. */
export interface StepOutcome {
  /** The last step must reach the end time exactly. */
  readonly time: number;
  /** Whether to show this state, and whether to add its readings to the series. */
  readonly isFrame: boolean;
  readonly isReading: boolean;
  /** Set if this state is the last, though the end time has not come. */
  readonly ending?: RunEnded;
}

/** A frame that a run has passed, with the readings up to it. */
export interface Milestone {
  readonly time: number;
  readonly steps: number;
  /** It may have grown since. */
  readonly series: Series;
  readonly readingCount: number;
}

/** Anything that can be stepped through time. It chooses its own steps. */
export interface Evolution<State> {
  /** Takes one step. It throws `RunEnded` if it cannot, and the last frame is then the result. */
  advance(time: number, soFar: Progress): Solving<StepOutcome>;
  /** What the series track, with the same names at every call. */
  readings(time: number): Readings;
  /** The present state, which later steps leave as it is. */
  state(): State;
  /** `history` holds the readings since the frame before. */
  snapshot(time: number, state: State, history: Series): Snapshot;
  /** Is told of each frame from which the run goes on. */
  pass?(milestone: Milestone): void;
}

/** The last frame of a run. */
export interface Marched<State> {
  readonly time: number;
  readonly steps: number;
  readonly state: State;
  readonly series: Series;
  readonly ending?: RunEnded;
}

/** The one time loop: steps from 0, or from a milestone, to `end`, and streams frames and progress on the way. */
export function* march<State>(
  evolution: Evolution<State>,
  end: number,
  from?: Milestone,
): Solving<Marched<State>> {
  const recorder = new Recorder();
  let { time, steps } = from ?? { time: 0, steps: 0 };
  let ending: RunEnded | undefined;
  const read = (): void => recorder.note({ time, ...evolution.readings(time) });
  const keep = () => ({ time, steps, state: evolution.state(), readingCount: recorder.count });
  const soFar = (): Progress => ({ ...progress("step", time / end), steps });

  if (from) recorder.adopt(from.series, from.readingCount);
  else read();
  let kept = keep();
  yield evolution.snapshot(time, kept.state, recorder.takeNew());
  try {
    while (time < end && !ending) {
      if (steps === LIMITS.timeSteps)
        throw new RunEnded("The steps have become too short. Lower the speed, or end sooner.");
      const outcome = yield* evolution.advance(time, soFar());
      ({ time, ending } = outcome);
      steps++;
      if (ending || outcome.isReading) read();
      if (ending || outcome.isFrame || time === end) {
        kept = keep();
        if (!ending)
          evolution.pass?.({ time, steps, series: recorder.series, readingCount: recorder.count });
        yield evolution.snapshot(time, kept.state, recorder.takeNew());
      }
      yield soFar();
    }
  } catch (error) {
    if (!(error instanceof RunEnded)) throw error;
    ending = error;
  }
  recorder.truncate(kept.readingCount);
  return { time: kept.time, steps: kept.steps, state: kept.state, series: recorder.series, ending };
}

/** Whether a step passes one of `count` marks that are spread evenly up to `end`. */
export function passesMark(from: number, to: number, end: number, count: number): boolean {
  return Math.floor((count * to) / end) > Math.floor((count * from) / end);
}
