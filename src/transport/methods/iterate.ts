import type { Solving } from "../../core/events.ts";
import { formatNumber } from "../../core/format.ts";
import { largestDifference } from "../../core/vectors.ts";
import { nodalValues } from "../../fem/dofs.ts";
import type { Discretization, Solution } from "../discretization.ts";
import type { MethodResult } from "./method.ts";
import type { StopChoice } from "./options.ts";

export interface StoppingTest {
  /** The size of the change from one iterate to the next, before division by U. */
  readonly measure: (before: Float64Array, after: Float64Array) => number;
  readonly tolerance: number;
}

/**
 * √(Σ change²) / (N U) ≤ 10⁻³ over the N nodes (Oñate, Miquel and Zárate 2007). Dividing by N
 * rather than √N makes it a weak test, and weaker the finer the mesh.
 */
export const FIC_TEST: StoppingTest = {
  measure(before, after) {
    const sumOfSquares = after.reduce((sum, value, i) => sum + (value - before[i]) ** 2, 0);
    return Math.sqrt(sumOfSquares) / after.length;
  },
  tolerance: 1e-3,
};

/** No nodal value moves by more than 10⁻⁸ U. */
export const NODAL_TEST: StoppingTest = { measure: largestDifference, tolerance: 1e-8 };

export interface Iteration {
  readonly start: Solution;
  /** The number of the iterate `start`. */
  readonly first?: number;
  /** Solves for the iterate of the given number, from the one before. */
  readonly next: (current: Float64Array, iterate: number) => Solving<Solution>;
  readonly test: StoppingTest;
  /** A number stops at that iterate, whatever the test says. */
  readonly stopAt?: StopChoice;
  readonly mostIterations: number;
  /** The share of each change that is taken. */
  readonly damping?: number;
}

/** A fixed-point iteration that streams its iterates. */
export function* iterate(problem: Discretization, iteration: Iteration): Solving<MethodResult> {
  const { first = 0, test, stopAt = "auto", mostIterations, damping = 1 } = iteration;
  const last = stopAt === "auto" ? mostIterations : stopAt;
  const changes: number[] = [];
  let solution = iteration.start;
  let hasSettled = false;
  yield { kind: "iterate", moment: first, values: nodalValues(problem.dofs, solution.values) };
  for (let moment = first + 1; moment <= last && !hasSettled; moment++) {
    const current = solution.values;
    solution = yield* iteration.next(current, moment);
    const change = test.measure(current, solution.values) / problem.scale;
    changes.push(change);
    hasSettled = stopAt === "auto" && change <= test.tolerance;
    if (damping !== 1 && !hasSettled) {
      const values = solution.values.map((value, i) => current[i] + damping * (value - current[i]));
      solution = { ...solution, values };
    }
    yield { kind: "iterate", moment, change, values: nodalValues(problem.dofs, solution.values) };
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
