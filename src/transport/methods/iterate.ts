import type { Solving } from "../../problem/events.ts";
import { formatNumber } from "../../core/format.ts";
import { clamp, extremes, largestDifference } from "../../core/vectors.ts";
import type { Discretization } from "../discretization.ts";
import { frameOf } from "../frame.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import type { MethodResult, StopChoice } from "./method.ts";

export interface StoppingTest {
  /** The size of the change from one iterate to the next, before division by U. */
  readonly measure: (before: Float64Array, after: Float64Array) => number;
  readonly tolerance: number;
  /** What stands for U, given U and the first iterate. */
  readonly unit: (scale: number, start: Float64Array) => number;
}

/**
 * √(Σ change²) / (N U) ≤ 10⁻³ over the N nodes (Oñate, Miquel and Zárate 2007). Dividing by N
 * rather than √N makes it a weak test, and weaker the finer the mesh.
 */
export const FIC_TEST: StoppingTest = {
  measure(before, after) {
    // In units of the largest change, the squares cannot overflow.
    const unit = largestDifference(before, after) || 1;
    const squares = after.reduce((sum, value, i) => sum + ((value - before[i]) / unit) ** 2, 0);
    return (unit * Math.sqrt(squares)) / after.length;
  },
  tolerance: 1e-3,
  unit: (scale) => scale,
};

/**
 * No nodal value moves by more than 10⁻⁸ U. A source can make u far larger or smaller than U, and
 * the test impossible or empty, so U is held within a factor of 100 of the first iterate's size.
 */
export const NODAL_TEST: StoppingTest = {
  measure: largestDifference,
  tolerance: 1e-8,
  unit(scale, start) {
    const { min, max } = extremes(start);
    const size = Math.max(-min, max);
    return clamp(scale, size / 100, size * 100) || scale;
  },
};

/** An iteration has stalled when this many iterates in a row set no new low for the change. */
const PATIENCE = 100;
const MIN_DAMPING = 1 / 8;

/** The share of each change that is taken. Halving it when the iteration stalls breaks a cycle. */
class Damping {
  share: number;
  private leastChange = Infinity;
  private waited = 0;

  constructor(share: number) {
    this.share = share;
  }

  observe(change: number): void {
    this.waited = change < 0.99 * this.leastChange ? 0 : this.waited + 1;
    if (this.waited === 0) this.leastChange = change;
    if (this.waited < PATIENCE) return;
    this.share = Math.max(MIN_DAMPING, this.share / 2);
    this.leastChange = Infinity;
  }
}

export interface Iteration {
  readonly start: Solution;
  /** The number of the iterate `start`. */
  readonly first?: number;
  /** Solves for the iterate of the given number, from the one before. */
  readonly next: (current: Float64Array, iterate: number) => Solving<Solution>;
  readonly test: StoppingTest;
  /** A number stops at that iterate, whatever the test says. */
  readonly stopAt?: StopChoice;
  readonly maxIterations: number;
  /** The share of each change that is taken, until the iteration stalls. */
  readonly damping?: number;
}

/** A fixed-point iteration that streams its iterates. */
export function* iterate(problem: Discretization, iteration: Iteration): Solving<MethodResult> {
  const { first = 0, test, stopAt = "auto", maxIterations } = iteration;
  const damping = new Damping(iteration.damping ?? 1);
  const last = stopAt === "auto" ? maxIterations : stopAt;
  const unit = test.unit(problem.scale, iteration.start.values);
  const changes: number[] = [];
  let solution = iteration.start;
  let hasSettled = false;
  yield { kind: "iterate", moment: first, frame: frameOf(problem, solution.values) };
  for (let moment = first + 1; moment <= last && !hasSettled; moment++) {
    const current = solution.values;
    solution = yield* iteration.next(current, moment);
    const change = test.measure(current, solution.values) / unit;
    changes.push(change);
    hasSettled = stopAt === "auto" && change <= test.tolerance;
    if (stopAt === "auto") damping.observe(change);
    const { share } = damping;
    if (share !== 1 && !hasSettled) {
      const values = solution.values.map((value, i) => current[i] + share * (value - current[i]));
      solution = { ...solution, values };
    }
    yield { kind: "iterate", moment, change, frame: frameOf(problem, solution.values) };
  }

  const converged = hasSettled || stopAt !== "auto";
  if (!converged) {
    const change = formatNumber(changes[changes.length - 1], 2);
    problem.warnings.set(
      "nonlinear",
      `The iteration did not converge: after ${last} iterations the change is ${change}, against a tolerance of ${formatNumber(test.tolerance)}. This is the last iterate.`,
    );
  }
  const nonlinear = { first, changes, tolerance: test.tolerance };
  return { ...solution, converged, iterations: first + changes.length, nonlinear };
}
