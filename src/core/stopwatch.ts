import type { Steps } from "./steps.ts";

export type Stage = "mesh" | "assemble" | "solve";

/** Adds up the time spent in each stage. Pauses between steps do not count. */
export class Stopwatch {
  readonly milliseconds: Record<Stage, number> = { mesh: 0, assemble: 0, solve: 0 };

  time<Result>(stage: Stage, work: () => Result): Result {
    const start = performance.now();
    const result = work();
    this.milliseconds[stage] += performance.now() - start;
    return result;
  }

  *timeSteps<Result, Event>(stage: Stage, steps: Steps<Result, Event>): Steps<Result, Event> {
    for (;;) {
      const step = this.time(stage, () => steps.next());
      if (step.done) return step.value;
      yield step.value;
    }
  }
}
