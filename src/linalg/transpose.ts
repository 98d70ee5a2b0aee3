import type { Steps } from "../core/steps.ts";
import { allocateFloats } from "./memory.ts";
import { inChunks, type SparseMatrix } from "./sparse.ts";

/** Aᵀ. Patterns are symmetric, so it shares A's, and each position holds aⱼᵢ where A has aᵢⱼ. */
export function* transpose(matrix: SparseMatrix): Steps<SparseMatrix> {
  const { pattern } = matrix;
  const transposed = allocateFloats(matrix.values.length);
  const nextInRow = pattern.rowStart.slice();
  yield* inChunks(pattern.size, (first, end) =>
    spreadRows(matrix, first, end, nextInRow, transposed),
  );
  return { pattern, values: transposed };
}

/** Appends each entry of these rows to the row of Aᵀ that its column names. */
function spreadRows(
  { pattern: { rowStart, columns }, values }: SparseMatrix,
  first: number,
  end: number,
  nextInRow: Int32Array,
  transposed: Float64Array,
): void {
  const endEntry = rowStart[end];
  for (let entry = rowStart[first]; entry < endEntry; entry++) {
    transposed[nextInRow[columns[entry]]++] = values[entry];
  }
}
