import type { Steps } from "../../core/steps.ts";
import { select, type Selection, submatrix } from "../../linalg/selection.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { ConstrainedSystem } from "./system.ts";

/** A system without the rows and columns of its fixed unknowns. */
export interface FreeSystem {
  readonly free: Selection;
  readonly matrix: SparseMatrix;
}

export function* freeSystemOf({
  matrix,
  isDirichlet,
}: Pick<ConstrainedSystem, "matrix" | "isDirichlet">): Steps<FreeSystem> {
  const free = select(isDirichlet.length, (dof) => !isDirichlet[dof]);
  return { free, matrix: yield* submatrix(matrix, free) };
}
