import type { Residual, Solving } from "../problem/events.ts";
import { progress } from "../core/steps.ts";
import type { Stopwatch } from "../core/stopwatch.ts";
import { clamp } from "../core/vectors.ts";
import type { KrylovResult, KrylovRun } from "../linalg/krylov/krylov.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";
import type { InnerEvent } from "./iteration.ts";

export interface Histories {
  /** The outer iteration; with constant coefficients, that of the interface. */
  readonly history: ResidualHistory;
  /** One for each outer iteration, if its preconditioner iterates. All are timed on one clock. */
  readonly innerHistories: readonly ResidualHistory[];
}

/** Runs the iteration, and turns its steps into events. */
export function* followIteration(
  run: KrylovRun<InnerEvent>,
  tolerance: number,
  stopwatch: Stopwatch,
): Solving<KrylovResult & Histories> {
  const history: ResidualHistory = { residuals: [], milliseconds: [] };
  const innerHistories: ResidualHistory[] = [];
  let fraction = 0;
  for (;;) {
    const next = stopwatch.time("solve", () => run.next());
    if (next.done) return { ...next.value, history, innerHistories };
    if (!next.value) {
      yield progress("iterate", fraction);
      continue;
    }
    const { kind, iteration, residual } = next.value;
    const milliseconds = stopwatch.milliseconds.solve;
    const event: Residual = { kind: "residual", iteration, residual, milliseconds };
    const isInner = kind === "interface-step";
    if (isInner && iteration === 0) innerHistories.push({ residuals: [], milliseconds: [] });
    const log = isInner ? innerHistories[innerHistories.length - 1] : history;
    log.residuals.push(residual);
    log.milliseconds.push(milliseconds);
    // The share of the digits wanted that have been won.
    if (!isInner) fraction = clamp(Math.log(residual) / Math.log(tolerance) || 0, fraction, 1);
    yield isInner ? { ...event, isInner } : event;
  }
}
