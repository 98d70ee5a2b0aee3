import { type Progress, progress, type Steps } from "../core/steps.ts";

const ROWS_PER_STEP = 32_768;

/**
 * Where a square sparse matrix has entries, in compressed sparse rows (CSR). It is structurally
 * symmetric, holds the whole diagonal, and lists each row's columns in ascending order.
 */
export interface SparsePattern {
  readonly size: number;
  /** Row i owns the entries from `rowStart[i]` up to `rowStart[i + 1]`. */
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
}

/** Where a symmetric matrix has entries off its diagonal, as the edges of its graph. */
export interface EdgePattern {
  readonly count: number;
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** The edges whose lower vertex is v run from `start[v]` up to `start[v + 1]`. */
  readonly start: Int32Array;
}

export interface SparseMatrix {
  readonly pattern: SparsePattern;
  readonly values: Float64Array;
}

export function zeroMatrix(pattern: SparsePattern): SparseMatrix {
  return { pattern, values: new Float64Array(pattern.columns.length) };
}

/** The position of entry (row, column) in `values`, or −1 if the pattern has none there. */
export function entryIndex(pattern: SparsePattern, row: number, column: number): number {
  let low = pattern.rowStart[row];
  let high = pattern.rowStart[row + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = pattern.columns[middle];
    if (found === column) return middle;
    if (found < column) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** product = A x */
export function multiply(
  matrix: SparseMatrix,
  x: Float64Array,
  product: Float64Array = new Float64Array(matrix.pattern.size),
): Float64Array {
  const { size, rowStart, columns } = matrix.pattern;
  const { values } = matrix;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    const rowEnd = rowStart[row + 1];
    for (let entry = rowStart[row]; entry < rowEnd; entry++) {
      sum += values[entry] * x[columns[entry]];
    }
    product[row] = sum;
  }
  return product;
}

/** One entry of A x. */
export function rowTimes({ pattern, values }: SparseMatrix, row: number, x: Float64Array): number {
  let sum = 0;
  for (let entry = pattern.rowStart[row]; entry < pattern.rowStart[row + 1]; entry++)
    sum += values[entry] * x[pattern.columns[entry]];
  return sum;
}

/** Where lists of these lengths start if they are stored end to end, and then where the last ends. */
export function startsOf(lengths: Int32Array): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  for (let i = 0; i < lengths.length; i++) starts[i + 1] = starts[i] + lengths[i];
  return starts;
}

/** A + scale · B, where A's pattern holds B's. */
export function plusScaled(a: SparseMatrix, scale: number, b: SparseMatrix): SparseMatrix {
  const { size, rowStart, columns } = b.pattern;
  const values = a.values.slice();
  for (let row = 0; row < size; row++) {
    let place = a.pattern.rowStart[row];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      while (a.pattern.columns[place] < columns[entry]) place++;
      values[place] += scale * b.values[entry];
    }
  }
  return { pattern: a.pattern, values };
}

/** The length of the longest of the rows or groups that have these starts. */
export function longestOf(starts: Int32Array): number {
  let longest = 0;
  for (let i = 1; i < starts.length; i++) longest = Math.max(longest, starts[i] - starts[i - 1]);
  return longest;
}

/**
 * Runs a long loop in pieces, with a chance to stop before each. The loop itself is left to `work`,
 * because engines optimize plain functions sooner than generators.
 */
export function* inChunks(
  count: number,
  work: (first: number, end: number) => void,
  stage: Progress["stage"] = "factor",
  perChunk = ROWS_PER_STEP,
): Steps<void> {
  for (let first = 0; first < count; first += perChunk) {
    yield progress(stage, first / count);
    work(first, Math.min(count, first + perChunk));
  }
}
