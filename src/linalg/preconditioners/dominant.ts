import type { Steps } from "../../core/steps.ts";
import { inChunks } from "../chunks.ts";
import type { SparseMatrix } from "../sparse.ts";
import { transpose } from "../transpose.ts";

/**
 * A + D, where the symmetric D has zero row sums and dᵢⱼ = −max(0, aᵢⱼ, aⱼᵢ). No positive entry is
 * left off the diagonal, so with row sums of zero or more the diagonal dominates, and a sweep
 * cannot amplify. A matrix that has no such entries stays as it is.
 */
export function* withoutPositiveCouplings(matrix: SparseMatrix): Steps<SparseMatrix> {
  const { size, rowStart, columns } = matrix.pattern;
  const original = matrix.values;
  // Each entry of the transpose is read once, and then overwritten by the result.
  const { values } = yield* transpose(matrix);
  yield* inChunks(size, (first, end) => {
    for (let row = first; row < end; row++) {
      let diagonal = 0;
      let moved = 0;
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (columns[entry] === row) {
          diagonal = entry;
          continue;
        }
        const excess = Math.max(0, original[entry], values[entry]);
        values[entry] = original[entry] - excess;
        moved += excess;
      }
      values[diagonal] += moved;
    }
  });
  return { pattern: matrix.pattern, values };
}
