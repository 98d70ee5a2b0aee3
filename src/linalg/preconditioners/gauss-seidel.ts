import type { Steps } from "../../core/steps.ts";
import { type Operator, operatorOf } from "../operator.ts";
import type { SparseMatrix } from "../sparse.ts";
import { LineRelaxation, pointLines } from "./line-relaxation.ts";

/** One sweep from zero through the unknowns in the given order. Throws `ZeroPivotError`. */
export function* gaussSeidel(matrix: SparseMatrix, order: Int32Array): Steps<Operator> {
  const relaxation = yield* LineRelaxation.create(matrix, pointLines(order));
  return operatorOf((x, result) => relaxation.sweep(x, result.fill(0), false));
}
