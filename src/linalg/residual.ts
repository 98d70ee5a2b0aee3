import { allocateFloats } from "./memory.ts";
import { multiply, type SparseMatrix } from "./sparse.ts";

/** ‖x‖∞, or NaN if an entry is NaN. */
export function maximumNorm(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** ‖x‖₂ / ‖y‖₂. Each vector is divided by its largest entry first, so no square can overflow. */
export function normRatio(x: Float64Array, y: Float64Array): number {
  const largestX = maximumNorm(x);
  const largestY = maximumNorm(y);
  const ratio = largestX / largestY;
  if (ratio === 0 || !Number.isFinite(ratio)) return ratio;
  return ratio * Math.sqrt(sumOfSquares(x, largestX) / sumOfSquares(y, largestY));
}

function sumOfSquares(x: Float64Array, unit: number): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const scaled = x[i] / unit;
    sum += scaled * scaled;
  }
  return sum;
}

/** residual = b − A x */
export function computeResidual(
  matrix: SparseMatrix,
  solution: Float64Array,
  rhs: Float64Array,
  residual: Float64Array = allocateFloats(rhs.length),
): Float64Array {
  multiply(matrix, solution, residual);
  for (let row = 0; row < rhs.length; row++) residual[row] = rhs[row] - residual[row];
  return residual;
}

/** ‖b − A x‖₂ / ‖b‖₂, and 0 when b = 0. */
export function relativeResidual(
  matrix: SparseMatrix,
  solution: Float64Array,
  rhs: Float64Array,
): number {
  if (maximumNorm(rhs) === 0) return 0;
  return normRatio(computeResidual(matrix, solution, rhs), rhs);
}
