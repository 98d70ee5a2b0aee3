import { dot, extremes, largestDifference } from "../../core/vectors.ts";
import type { Snapshot } from "../../problem/events.ts";
import { nodalValues } from "../../fem/dofs.ts";
import { interpolate } from "../../fem/norms.ts";
import { extendSeries, type Series } from "../../problem/time-run.ts";
import type { Discretization } from "../discretization.ts";

/** What a run tracks at each frame. */
export class History {
  readonly series: Series = {};
  count = 0;
  private readonly problem: Discretization;
  /** ∫ Nᵢ */
  private readonly shares: Float64Array;

  constructor(problem: Discretization, shares: Float64Array) {
    this.problem = problem;
    this.shares = shares;
  }

  record(time: number, values: Float64Array): Snapshot {
    const { dofs, equation } = this.problem;
    const { exact } = equation;
    const tracked = {
      time,
      ...extremes(values),
      integral: dot(this.shares, values),
      ...(exact && {
        error: largestDifference(
          values,
          interpolate(dofs, (x, y) => exact.at(x, y, time)),
        ),
      }),
    };
    extendSeries(this.series, tracked);
    this.count++;
    return { kind: "frame", moment: time, values: nodalValues(dofs, values) };
  }
}
