import type { Steps } from "../../core/steps.ts";
import { select, type Selection, submatrix } from "../../linalg/selection.ts";
import type { Solving } from "../../problem/events.ts";
import type { LinearSolution } from "../../fem/constrained-solver.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { Coordinates } from "../../mesh/mesh.ts";

/** A matrix of about mass · M + steady · A(time). From this, multigrid makes its coarse ones. */
export interface OperatorWeights {
  readonly mass: number;
  readonly steady: number;
  readonly time: number;
}

export const STEADY: OperatorWeights = { mass: 0, steady: 1, time: 0 };

/**
 * A matrix to solve with. Its unknowns are the problem's, or several copies of them one after the
 * other; `operatorWeights` then describes each diagonal block.
 */
export interface ConstrainedSystem {
  readonly matrix: SparseMatrix;
  readonly isDirichlet: Uint8Array;
  readonly positions: Coordinates;
  readonly operatorWeights: OperatorWeights;
}

/** Solves with one matrix for any load and any values of the fixed unknowns. */
export interface SystemSolver {
  solve(load: Float64Array, dirichletValues: Float64Array): Solving<LinearSolution>;
  /** For the inner steps of a long loop, which need no residual. */
  solveQuickly(load: Float64Array, dirichletValues: Float64Array): Solving<Float64Array>;
  /** For a side calculation: accurate whatever the scenario's tolerance, and not reported. */
  solveAside(load: Float64Array, dirichletValues: Float64Array): Solving<Float64Array>;
  /** Leaves its storage to the next solver, and cannot solve afterwards. */
  readonly release?: () => void;
}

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
