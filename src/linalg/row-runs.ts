import { allocateFloats, allocateIntegers } from "./memory.ts";
import type { SparseMatrix } from "./sparse.ts";

/**
 * A sparse matrix as runs of rows. Within a run each row repeats the one above, one column further
 * right, so the run stores one row. On a regular grid a whole line of nodes is one run. On other
 * meshes each row is a run of its own.
 */
export interface RowRuns {
  /** For each run in turn, its count of rows and the count of entries in each of them. */
  readonly runs: Int32Array;
  /** The entries of one row of each run: column − row, and the value. */
  readonly offsets: Int32Array;
  readonly values: Float64Array;
}

export function rowRunsOf(matrix: SparseMatrix): RowRuns {
  const { size, rowStart, columns } = matrix.pattern;
  const firstRows: number[] = [];
  let entryCount = 0;
  for (let row = 0; row < size; row++) {
    if (row > 0 && repeatsRowAbove(matrix, row)) continue;
    firstRows.push(row);
    entryCount += rowStart[row + 1] - rowStart[row];
  }
  const runs = allocateIntegers(2 * firstRows.length);
  const offsets = allocateIntegers(entryCount);
  const values = allocateFloats(entryCount);
  let next = 0;
  for (let run = 0; run < firstRows.length; run++) {
    const row = firstRows[run];
    runs[2 * run] = (firstRows.at(run + 1) ?? size) - row;
    runs[2 * run + 1] = rowStart[row + 1] - rowStart[row];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      offsets[next] = columns[entry] - row;
      values[next++] = matrix.values[entry];
    }
  }
  return { runs, offsets, values };
}

/** Whether the row has exactly the values of the one above it, one column further right. */
export function repeatsRowAbove({ pattern, values }: SparseMatrix, row: number): boolean {
  const { rowStart, columns } = pattern;
  const length = rowStart[row] - rowStart[row - 1];
  if (rowStart[row + 1] - rowStart[row] !== length) return false;
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    const above = entry - length;
    if (columns[entry] !== columns[above] + 1 || values[entry] !== values[above]) return false;
  }
  return true;
}
