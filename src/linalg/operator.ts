import type { Steps } from "../core/steps.ts";
import { multiply, type SparseMatrix } from "./sparse.ts";

/**
 * Writes the image of x into `result`, which is another array. It needs no matrix. It may pause
 * by yielding, and what it yields passes through the solver that applies it.
 */
export type Operator<Event = undefined> = (
  x: Float64Array,
  result: Float64Array,
) => Steps<void, Event>;

/** Exact or approximate solves with a matrix and its transpose. Each is the other's transpose. */
export interface InversePair {
  readonly solve: Operator;
  readonly solveTransposed: Operator;
}

/** An operator that is quick enough to run in one step. */
export type LinearMap = (x: Float64Array, result: Float64Array) => void;

export function operatorOf(apply: LinearMap): Operator {
  return function* (x, result) {
    apply(x, result);
    yield;
  };
}

export function matrixOperator(matrix: SparseMatrix): Operator {
  return operatorOf((x, result) => multiply(matrix, x, result));
}

export const identity: Operator = operatorOf((x, result) => result.set(x));
