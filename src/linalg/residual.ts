import { dot } from "../core/vectors.ts";
import { allocateFloats } from "./memory.ts";
import { multiply, type SparseMatrix } from "./sparse.ts";

/** ‖x‖∞, or NaN if an entry is NaN. */
export function maximumNorm(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** ‖x‖₂. Where the squares would overflow or vanish, x is scaled first. */
export function norm(x: Float64Array): number {
  const sumOfSquares = dot(x, x);
  if (sumOfSquares > 1e-280 && sumOfSquares < 1e280) return Math.sqrt(sumOfSquares);
  const unit = maximumNorm(x);
  if (unit === 0 || !Number.isFinite(unit)) return unit;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] / unit) ** 2;
  return unit * Math.sqrt(sum);
}

/** ‖residual‖₂ / ‖b‖₂, and 0 when b = 0. */
export function relativeNorm(residual: Float64Array, rhs: Float64Array): number {
  const rhsLength = norm(rhs);
  return rhsLength === 0 ? 0 : norm(residual) / rhsLength;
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
  return relativeNorm(computeResidual(matrix, solution, rhs), rhs);
}
