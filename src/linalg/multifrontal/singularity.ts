import { progress, type Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import { computeResidual } from "../residual.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Scaling } from "./equilibrate.ts";
import type { Factors } from "./factors.ts";
import type { Front } from "./front.ts";
import { SingularMatrixError } from "./singular-matrix-error.ts";
import { substituteInSteps } from "./substitute.ts";

/** A smaller pivot, relative to its column of the matrix, has the factors put to the test. */
export const SUSPICIOUS_PIVOT = 1e-3;
/** A solution this much larger than its right-hand side is still far from rounding. */
const HARMLESS_GROWTH = 1e9;
/** One this much larger is a null vector, up to the rounding of the entries. */
const SINGULAR_GROWTH = 0.5 / Number.EPSILON;
/** A solution that refinement changes by this part of itself has hardly one correct digit. */
const SINGULAR_CORRECTION = 0.05;
const REFINEMENT_TRIALS = 2;

/** The least ratio of a pivot of the front to the size of its column in the matrix. */
export function smallestPivot(front: Front, { columnSize }: Scaling): number {
  const { values, size, columns } = front;
  let smallest = Infinity;
  for (let k = 0; k < front.pivotCount; k++) {
    smallest = Math.min(smallest, Math.abs(values[k * size + k]) / columnSize[columns[k]]);
  }
  return smallest;
}

/**
 * Rounding turns a zero pivot into a small one, no smaller than the true pivots of some regular
 * matrices. So the size of a pivot cannot tell them apart, but a trial solve can.
 */
export function* rejectIfSingular(
  matrix: SparseMatrix,
  factors: Factors,
  { rowScale, columnSize }: Scaling,
): Steps<void> {
  const { size } = matrix.pattern;
  const rhs = allocateFloats(size);
  const solution = allocateFloats(size);
  for (let row = 0; row < size; row++) rhs[row] = irregularNumber(row) / rowScale[row];
  yield* trialSolve(factors, rhs, solution);
  const growth = scaledNorm(solution, columnSize);
  if (growth < HARMLESS_GROWTH) return;

  // If A is singular, no x removes the part of b outside its range: corrections never shrink.
  const correction = allocateFloats(size);
  for (let trial = 0; trial < REFINEMENT_TRIALS; trial++) {
    computeResidual(matrix, solution, rhs, correction);
    yield* trialSolve(factors, correction, correction);
    if (!(scaledNorm(correction, columnSize) < SINGULAR_CORRECTION * growth)) {
      throw new SingularMatrixError();
    }
    for (let i = 0; i < size; i++) solution[i] += correction[i];
  }

  // One step of inverse iteration estimates the reciprocal of the smallest eigenvalue.
  for (let i = 0; i < size; i++) rhs[i] = (columnSize[i] * solution[i]) / growth / rowScale[i];
  yield* trialSolve(factors, rhs, solution);
  if (!(scaledNorm(solution, columnSize) < SINGULAR_GROWTH)) throw new SingularMatrixError();
}

function* trialSolve(factors: Factors, rhs: Float64Array, solution: Float64Array): Steps<void> {
  const steps = substituteInSteps(factors, rhs, solution);
  while (!steps.next().done) yield progress("factor", 1);
}

/** ‖C x‖∞, where C holds the sizes of the columns. */
function scaledNorm(x: Float64Array, columnSize: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(columnSize[i] * x[i]));
  return largest;
}

/** Between −1 and 1, repeatable, and with no pattern that a null vector could be orthogonal to. */
function irregularNumber(index: number): number {
  return (43758.5453 * Math.sin(index + 1)) % 1;
}
