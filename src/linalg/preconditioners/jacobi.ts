import type { Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import { type Operator, operatorOf } from "../operator.ts";
import { entryIndex, inChunks, type SparseMatrix } from "../sparse.ts";
import { invertPivot } from "./pivots.ts";

/** Divides by the diagonal. Throws `ZeroPivotError`. */
export function* jacobi(matrix: SparseMatrix): Steps<Operator> {
  const { pattern, values } = matrix;
  const inverse = allocateFloats(pattern.size);
  yield* inChunks(pattern.size, (first, end) => {
    for (let row = first; row < end; row++) {
      inverse[row] = invertPivot(values[entryIndex(pattern, row, row)], matrix, row);
    }
  });
  return operatorOf((x, result) => {
    for (let row = 0; row < x.length; row++) result[row] = inverse[row] * x[row];
  });
}
