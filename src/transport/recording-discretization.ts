import type { Steps } from "../core/steps.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { Discretization } from "./discretization.ts";
import { applicableMethod } from "./methods/table.ts";
import { LinearSolver } from "./solvers/linear-solver.ts";
import type { SystemSolver } from "./solvers/system.ts";

/** A u = load on the free rows, and u = `dirichletValues` on the others. */
export interface AskedSystem {
  readonly matrix: SparseMatrix;
  readonly isDirichlet: Uint8Array;
  readonly load: Float64Array;
  readonly dirichletValues: Float64Array;
}

/** The same problem, with a solver that remembers the last system that the method had solved. */
export class RecordingDiscretization extends Discretization {
  override readonly solver: RecordingSolver = new RecordingSolver(this);

  constructor(problem: Discretization) {
    const { quadratureOrder = problem.space.degree + 1 } = applicableMethod(problem.scenario);
    super({ ...problem, assemblyMap: problem.assembler.map, quadratureOrder, shouldReport: false });
  }
}

class RecordingSolver extends LinearSolver {
  lastAsked: AskedSystem | undefined;

  override *factor(...request: Parameters<LinearSolver["factor"]>): Steps<SystemSolver> {
    const [matrix, isDirichlet = this.problem.boundary.isDirichlet] = request;
    const solver = yield* super.factor(...request);
    const record = (load: Float64Array, dirichletValues: Float64Array): void => {
      this.lastAsked = { matrix, isDirichlet, load: load.slice(), dirichletValues };
    };
    return {
      solve(load, dirichletValues) {
        record(load, dirichletValues);
        return solver.solve(load, dirichletValues);
      },
      solveQuickly(load, dirichletValues) {
        record(load, dirichletValues);
        return solver.solveQuickly(load, dirichletValues);
      },
      solveAside: (load, dirichletValues) => solver.solveAside(load, dirichletValues),
    };
  }
}
