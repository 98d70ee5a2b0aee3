import type { Solving } from "../../problem/events.ts";
import { constrainedLoad, constrainedMatrix } from "../../fem/constraints.ts";
import { relativeResidual } from "../../linalg/residual.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { SystemSolver } from "../solvers/system.ts";

export type QuickSolver = Pick<SystemSolver, "solveQuickly" | "solveAside">;

/** The linear system of a time step. It remembers its last solve, to tell the true residual. */
export class LinearStep {
  private readonly matrix: SparseMatrix;
  readonly solver: QuickSolver;
  private readonly isFixed: Uint8Array;
  private last?: { load: Float64Array; fixedValues: Float64Array; values: Float64Array };

  constructor(matrix: SparseMatrix, solver: QuickSolver, isFixed: Uint8Array) {
    this.matrix = matrix;
    this.solver = solver;
    this.isFixed = isFixed;
  }

  *solve(load: Float64Array, fixedValues: Float64Array): Solving<Float64Array> {
    this.last = { load, fixedValues, values: yield* this.solver.solveQuickly(load, fixedValues) };
    return this.last.values;
  }

  residual(): number {
    const { matrix, isFixed, last } = this;
    if (!last) return 0;
    const free = last.values.map((value, row) => value - last.fixedValues[row]);
    const load = constrainedLoad(matrix, last.load, { isFixed, values: last.fixedValues });
    return relativeResidual(constrainedMatrix(matrix, isFixed), free, load);
  }
}
