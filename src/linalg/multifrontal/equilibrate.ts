import type { Scratch } from "../scratch.ts";
import type { SparseMatrix } from "../sparse.ts";
import { SingularMatrixError } from "./singular-matrix-error.ts";

/** Keeps the reciprocal of a subnormal number finite. */
const SMALLEST_NORMAL = 2 ** -1022;

/**
 * Pivoting compares entries of different rows, so the rows must share a scale. It never compares
 * columns: their sizes only say what counts as a large solution.
 */
export interface Scaling {
  /** The factor that makes a row's largest entry 1. */
  readonly rowScale: Float64Array;
  /** A column's largest entry, once the rows are scaled. */
  readonly columnSize: Float64Array;
}

export function equilibrate(matrix: SparseMatrix, scratch: Scratch): Scaling {
  const { size } = matrix.pattern;
  const scaling = { rowScale: scratch.floats(size), columnSize: scratch.floats(size) };
  for (let row = 0; row < size; row++) scaleRow(matrix, row, scaling);
  return scaling;
}

function scaleRow(
  { pattern, values }: SparseMatrix,
  row: number,
  { rowScale, columnSize }: Scaling,
): void {
  const { rowStart, columns } = pattern;
  const rowEnd = rowStart[row + 1];
  let largest = 0;
  for (let entry = rowStart[row]; entry < rowEnd; entry++) {
    largest = Math.max(largest, Math.abs(values[entry]));
  }
  if (largest === 0 || !Number.isFinite(largest)) throw badRow(row, largest);
  const scale = 1 / Math.max(largest, SMALLEST_NORMAL);
  rowScale[row] = scale;
  for (let entry = rowStart[row]; entry < rowEnd; entry++) {
    const magnitude = scale * Math.abs(values[entry]);
    if (magnitude > columnSize[columns[entry]]) columnSize[columns[entry]] = magnitude;
  }
}

function badRow(row: number, largest: number): SingularMatrixError {
  return new SingularMatrixError(
    largest === 0
      ? `The matrix is singular: row ${row} is zero.`
      : `Row ${row} of the matrix has an entry that is not finite.`,
  );
}
