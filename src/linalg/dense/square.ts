import { maximumNorm } from "../residual.ts";

// Small square matrices in flat typed arrays, row by row. ml-matrix makes a new array for every
// row of every result, which is too dear for thousands of blocks that are applied at each step.

/** result = A x. Rows go four at a time, so that each entry of x is read a quarter as often. */
export function multiplySquare(matrix: Float64Array, x: Float64Array, result: Float64Array): void {
  const size = x.length;
  let row = 0;
  for (; row + 4 <= size; row += 4) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let column = 0, entry = row * size; column < size; column++, entry++) {
      const value = x[column];
      first += matrix[entry] * value;
      second += matrix[entry + size] * value;
      third += matrix[entry + 2 * size] * value;
      fourth += matrix[entry + 3 * size] * value;
    }
    result[row] = first;
    result[row + 1] = second;
    result[row + 2] = third;
    result[row + 3] = fourth;
  }
  for (; row < size; row++) {
    let sum = 0;
    for (let column = 0; column < size; column++) sum += matrix[row * size + column] * x[column];
    result[row] = sum;
  }
}

/** Gauss-Jordan elimination with row exchanges. A zero pivot is replaced by one of rounding size. */
export function invertInPlace(matrix: Float64Array, size: number): void {
  const rounding = Number.EPSILON * maximumNorm(matrix) || 1;
  const pivotRows = new Int32Array(size);
  for (let k = 0; k < size; k++) {
    pivotRows[k] = largestInColumn(matrix, size, k);
    swapLines(matrix, size, k * size, pivotRows[k] * size, 1);
    const pivotRow = k * size;
    const reciprocal = 1 / (matrix[pivotRow + k] || rounding);
    // Column k is needed no more, and takes the identity's column in its place.
    matrix[pivotRow + k] = 1;
    for (let j = 0; j < size; j++) matrix[pivotRow + j] *= reciprocal;
    for (let row = 0; row < size * size; row += size) {
      const factor = matrix[row + k];
      if (row === pivotRow || factor === 0) continue;
      matrix[row + k] = 0;
      for (let j = 0; j < size; j++) matrix[row + j] -= factor * matrix[pivotRow + j];
    }
  }
  for (let k = size - 1; k >= 0; k--) swapLines(matrix, size, k, pivotRows[k], size);
}

/** The row, from the diagonal down, with the largest entry. */
function largestInColumn(matrix: Float64Array, size: number, column: number): number {
  let best = column;
  for (let row = column + 1; row < size; row++) {
    if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[best * size + column])) best = row;
  }
  return best;
}

function swapLines(matrix: Float64Array, size: number, a: number, b: number, stride: number): void {
  if (a === b) return;
  for (let offset = 0; offset < size * stride; offset += stride) {
    const held = matrix[a + offset];
    matrix[a + offset] = matrix[b + offset];
    matrix[b + offset] = held;
  }
}

/** Replaces row and column k by the identity's, which holds that unknown apart from the rest. */
export function isolate(matrix: Float64Array, size: number, k: number): void {
  for (let i = 0; i < size; i++) {
    matrix[k * size + i] = 0;
    matrix[i * size + k] = 0;
  }
  matrix[k * size + k] = 1;
}
