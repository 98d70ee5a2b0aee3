import type { Solving } from "../../problem/events.ts";
import { constrainedLoad, constrainedMatrix } from "../../fem/constraints.ts";
import { relativeResidual } from "../../linalg/residual.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { SystemSolver } from "../solvers/system.ts";

export type QuickSolver = Pick<SystemSolver, "solveQuickly" | "solveAside">;

/** The linear system of a time step. It remembers its last solve, to tell the true residual. */
export class LinearStep {
  readonly matrix: SparseMatrix;
  readonly solver: QuickSolver;
  private readonly isDirichlet: Uint8Array;
  private last?: { load: Float64Array; dirichletValues: Float64Array; values: Float64Array };

  constructor(matrix: SparseMatrix, solver: QuickSolver, isDirichlet: Uint8Array) {
    this.matrix = matrix;
    this.solver = solver;
    this.isDirichlet = isDirichlet;
  }

  *solve(load: Float64Array, dirichletValues: Float64Array): Solving<Float64Array> {
    this.last = {
      load,
      dirichletValues,
      values: yield* this.solver.solveQuickly(load, dirichletValues),
    };
    return this.last.values;
  }

  residual(): number {
    const { matrix, isDirichlet, last } = this;
    if (!last) return 0;
    const free = last.values.map((value, row) => value - last.dirichletValues[row]);
    const load = constrainedLoad(matrix, last.load, { isDirichlet, values: last.dirichletValues });
    return relativeResidual(constrainedMatrix(matrix, isDirichlet), free, load);
  }
}
