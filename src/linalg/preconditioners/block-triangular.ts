import { allocateFloats } from "../memory.ts";
import type { Operator } from "../operator.ts";
import { computeResidual } from "../residual.ts";
import type { SparseMatrix } from "../sparse.ts";

/** Forward substitution by blocks of equal size, given an approximate inverse of each diagonal one. */
export function blockTriangular(matrix: SparseMatrix, inverses: readonly Operator[]): Operator {
  const blockSize = matrix.pattern.size / inverses.length;
  const residual = allocateFloats(matrix.pattern.size);
  return function* (x, result) {
    result.fill(0);
    residual.set(x);
    for (let block = 0; block < inverses.length; block++) {
      if (block > 0) computeResidual(matrix, result, x, residual);
      const first = block * blockSize;
      const end = first + blockSize;
      yield* inverses[block](residual.subarray(first, end), result.subarray(first, end));
    }
  };
}
