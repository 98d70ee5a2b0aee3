/** How far a stage of the work has come. */
export interface Progress {
  readonly kind: "progress";
  readonly stage: "mesh" | "order" | "assemble" | "factor" | "iterate" | "step";
  /** From 0 to 1. */
  readonly fraction: number;
}

/**
 * Long work is a generator that yields every few milliseconds. Whoever drives it can report the
 * progress, let other events in, or stop it by not asking for more.
 */
export type Steps<Result, Event = Progress> = Generator<Event, Result, void>;

export function progress(stage: Progress["stage"], fraction: number): Progress {
  return { kind: "progress", stage, fraction };
}

/** Runs the work without a pause and ignores its events. */
export function runToEnd<Result>(steps: Steps<Result, unknown>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
