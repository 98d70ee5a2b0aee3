import type { IterateChoice, Solving } from "../../problem/events.ts";
import { mapEvents, progress } from "../../core/steps.ts";
import { Stopwatch } from "../../core/stopwatch.ts";
import { clamp } from "../../core/vectors.ts";
import type { KrylovResult, KrylovRun, KrylovStep } from "../../linalg/krylov/krylov.ts";
import { type Frame, mainValues } from "../../problem/frame.ts";
import type { ResidualHistory } from "./log.ts";

/** Throttled iterates may take this share of the solver's time, and come this often. */
const WATCHING_SHARE = 0.06;
const MILLISECONDS_BETWEEN_ITERATES = 30;

export interface Watching {
  readonly iterates: IterateChoice;
  /** Filled in as the residuals are sent. */
  readonly history: ResidualHistory;
  readonly setupMilliseconds: number;
  readonly frameOf: (iterate: Float64Array) => Frame;
}

/** Runs a Krylov solver, and turns its steps into events: all of them, or only its progress. */
export function* follow(
  run: KrylovRun,
  tolerance: number,
  watching?: Watching,
): Solving<KrylovResult> {
  const watcher = watching && new Watcher(watching);
  let fraction = 0;
  for (;;) {
    const next = watcher ? watcher.advance(run) : run.next();
    if (next.done) return next.value;
    const step = next.value;
    if (step) {
      // The share of the digits wanted that have been won.
      fraction = clamp(Math.log(step.residual) / Math.log(tolerance) || 0, fraction, 1);
      if (watcher) yield* watcher.report(step, fraction);
    }
    yield progress("iterate", fraction);
  }
}

/** Sends residuals and iterates, and keeps the cost of the iterates apart from the solver's. */
class Watcher {
  private readonly watching: Watching;
  private readonly solving = new Stopwatch();
  private readonly forming = new Stopwatch();
  private lastCost: number | undefined;
  private lastSentAt = 0;

  constructor(watching: Watching) {
    this.watching = watching;
  }

  advance(run: KrylovRun): ReturnType<KrylovRun["next"]> {
    return this.solving.time("solve", () => run.next());
  }

  *report(step: KrylovStep, fraction: number): Solving<void> {
    const { iteration, residual } = step;
    const { history, setupMilliseconds } = this.watching;
    const milliseconds = setupMilliseconds + this.solving.milliseconds.solve;
    history.residuals.push(residual);
    history.milliseconds.push(milliseconds);
    yield { kind: "residual", iteration, residual, milliseconds };
    if (!this.isIterateDue(iteration, milliseconds)) return;
    const before = this.forming.milliseconds.solve;
    yield* this.forming.timeSteps("solve", this.sendIterate(step, fraction));
    this.lastCost = this.forming.milliseconds.solve - before;
    this.lastSentAt = milliseconds;
  }

  private isIterateDue(iteration: number, milliseconds: number): boolean {
    const { iterates } = this.watching;
    if (iterates !== "throttled") return iterates === "every";
    if (iteration === 0 || milliseconds < this.lastSentAt + MILLISECONDS_BETWEEN_ITERATES) {
      return false;
    }
    // An iterate of GMRES costs about as much as an iteration.
    const expected = this.lastCost ?? this.solving.milliseconds.solve / iteration;
    return this.forming.milliseconds.solve + expected <= WATCHING_SHARE * milliseconds;
  }

  private *sendIterate(step: KrylovStep, fraction: number): Solving<void> {
    const iterate = yield* mapEvents(step.formIterate(), () => progress("iterate", fraction));
    const frame = this.watching.frameOf(iterate);
    if (!mainValues(frame).every(Number.isFinite)) return;
    yield { kind: "solver-iterate", moment: step.iteration, frame };
  }
}
