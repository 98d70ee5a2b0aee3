import type { Steps } from "../core/steps.ts";
import { inChunks } from "./chunks.ts";
import { allocateFloats } from "./memory.ts";
import type { SparseMatrix } from "./sparse.ts";

/** Aᵀ. Patterns are symmetric, so it shares A's, and each position holds aⱼᵢ where A has aᵢⱼ. */
export function* transpose({ pattern, values }: SparseMatrix): Steps<SparseMatrix> {
  const { size, rowStart, columns } = pattern;
  const transposed = allocateFloats(values.length);
  const nextInRow = rowStart.slice();
  yield* inChunks(size, (first, end) => {
    for (let entry = rowStart[first]; entry < rowStart[end]; entry++) {
      transposed[nextInRow[columns[entry]]++] = values[entry];
    }
  });
  return { pattern, values: transposed };
}
