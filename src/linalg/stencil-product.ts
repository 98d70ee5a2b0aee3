import { memoized } from "../core/memoized.ts";
import { repeatsRowAbove } from "./row-runs.ts";
import type { SparseMatrix } from "./sparse.ts";

/** A stencil has three triples of neighboring columns. */
const STENCIL_ENTRIES = 9;
const SHORTEST_RUN = 4;

const runsOf = memoized(findRuns);

/**
 * product = A x, for a matrix that is used often and never changed. On a regular grid long runs of
 * rows repeat one 3 × 3 stencil, and there the product reads no matrix and a third of the x.
 */
export function stencilProduct(
  matrix: SparseMatrix,
  x: Float64Array,
  product: Float64Array,
): Float64Array {
  const runs = runsOf(matrix);
  let row = 0;
  for (let i = 0; i < runs.length; i += 2) {
    multiplyRows(matrix, row, runs[i], x, product);
    multiplyRun(matrix, runs[i], runs[i + 1], x, product);
    row = runs[i + 1];
  }
  multiplyRows(matrix, row, matrix.pattern.size, x, product);
  return product;
}

/** The first row and the end of each run, in turn. */
function findRuns(matrix: SparseMatrix): Int32Array {
  const { size } = matrix.pattern;
  const runs: number[] = [];
  let first = 0;
  while (first < size) {
    let end = first + 1;
    if (isStencil(matrix, first)) while (end < size && repeatsRowAbove(matrix, end)) end++;
    if (end - first >= SHORTEST_RUN) runs.push(first, end);
    first = end;
  }
  return Int32Array.from(runs);
}

function isStencil({ pattern: { rowStart, columns } }: SparseMatrix, row: number): boolean {
  if (rowStart[row + 1] - rowStart[row] !== STENCIL_ENTRIES) return false;
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry += 3) {
    if (columns[entry + 2] !== columns[entry] + 2) return false;
  }
  return true;
}

/** The stencil slides along three lines of x, and takes in one new value from each at a step. */
function multiplyRun(
  { pattern, values }: SparseMatrix,
  first: number,
  end: number,
  x: Float64Array,
  product: Float64Array,
): void {
  const entry = pattern.rowStart[first];
  const southWest = values[entry];
  const south = values[entry + 1];
  const southEast = values[entry + 2];
  const west = values[entry + 3];
  const center = values[entry + 4];
  const east = values[entry + 5];
  const northWest = values[entry + 6];
  const north = values[entry + 7];
  const northEast = values[entry + 8];
  let lower = pattern.columns[entry + 2];
  let middle = pattern.columns[entry + 5];
  let upper = pattern.columns[entry + 8];
  // What the values read so far give to this row, and to the next.
  let forThis =
    southWest * x[lower - 2] +
    west * x[middle - 2] +
    northWest * x[upper - 2] +
    (south * x[lower - 1] + center * x[middle - 1] + north * x[upper - 1]);
  let forNext = southWest * x[lower - 1] + west * x[middle - 1] + northWest * x[upper - 1];
  for (let row = first; row < end; row++) {
    const below = x[lower++];
    const level = x[middle++];
    const above = x[upper++];
    product[row] = forThis + (southEast * below + east * level + northEast * above);
    forThis = forNext + (south * below + center * level + north * above);
    forNext = southWest * below + west * level + northWest * above;
  }
}

/** Rows are short, so the loop's own cost matters: it takes three entries at a time. */
function multiplyRows(
  { pattern, values }: SparseMatrix,
  first: number,
  end: number,
  x: Float64Array,
  product: Float64Array,
): void {
  const { rowStart, columns } = pattern;
  let entry = rowStart[first];
  for (let row = first; row < end; row++) {
    const rowEnd = rowStart[row + 1];
    let sum = 0;
    for (; entry + 2 < rowEnd; entry += 3) {
      sum +=
        values[entry] * x[columns[entry]] +
        values[entry + 1] * x[columns[entry + 1]] +
        values[entry + 2] * x[columns[entry + 2]];
    }
    for (; entry < rowEnd; entry++) sum += values[entry] * x[columns[entry]];
    product[row] = sum;
  }
}
