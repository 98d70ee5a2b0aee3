import type { Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import { noise } from "../noise.ts";
import { computeResidual } from "../residual.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Scaling } from "./equilibrate.ts";
import type { Factors } from "./factors.ts";
import { SingularMatrixError } from "./singular-matrix-error.ts";
import { substituteInSteps } from "./substitute.ts";

/** A solution this much larger than its right-hand side is still far from rounding. */
const HARMLESS_GROWTH = 1e9;
/** One this much larger is a null vector, up to the rounding of the entries. */
const SINGULAR_GROWTH = 0.2 / Number.EPSILON;
/** A solution that refinement changes by this part of itself has hardly one correct digit. */
const SINGULAR_CORRECTION = 0.05;
const REFINEMENT_TRIALS = 2;

/**
 * Pivots do not reveal singularity: rounding can leave a singular matrix with no small pivot, and
 * a regular one can have tiny ones. A trial solve does reveal it.
 */
export function* rejectIfSingular(
  matrix: SparseMatrix,
  factors: Factors,
  { rowScale, columnSize }: Scaling,
): Steps<void> {
  const { size } = matrix.pattern;
  const solution = scaledNoise(rowScale, factors.scratch.floats(size));
  yield* substituteInSteps(factors, solution, solution);
  const growth = scaledNorm(solution, columnSize);
  if (growth < HARMLESS_GROWTH) return;
  if (!(growth < SINGULAR_GROWTH)) throw new SingularMatrixError();

  // If A is singular, no x removes the part of b outside its range: corrections never shrink.
  const rhs = scaledNoise(rowScale, allocateFloats(size));
  const correction = allocateFloats(size);
  for (let trial = 0; trial < REFINEMENT_TRIALS; trial++) {
    computeResidual(matrix, solution, rhs, correction);
    yield* substituteInSteps(factors, correction, correction);
    if (!(scaledNorm(correction, columnSize) < SINGULAR_CORRECTION * growth)) {
      throw new SingularMatrixError();
    }
    for (let i = 0; i < size; i++) solution[i] += correction[i];
  }

  // One step of inverse iteration estimates the reciprocal of the smallest eigenvalue.
  for (let i = 0; i < size; i++) rhs[i] = (columnSize[i] * solution[i]) / growth / rowScale[i];
  yield* substituteInSteps(factors, rhs, solution);
  if (!(scaledNorm(solution, columnSize) < SINGULAR_GROWTH)) throw new SingularMatrixError();
}

/** ‖C x‖∞, where C holds the sizes of the columns. */
function scaledNorm(x: Float64Array, columnSize: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(columnSize[i] * x[i]));
  return largest;
}

/** Noise has no pattern for a null vector to be orthogonal to. */
function scaledNoise(rowScale: Float64Array, rhs: Float64Array): Float64Array {
  noise(rhs.length, rhs);
  for (let row = 0; row < rhs.length; row++) rhs[row] /= rowScale[row];
  return rhs;
}
