import type { Steps } from "../core/steps.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { Discretization } from "./discretization.ts";
import { applicableMethod } from "./methods/table.ts";
import type { SystemSolver } from "./solvers/system.ts";

/** A u = load on the free rows, and u = `fixedValues` on the others. */
export interface AskedSystem {
  readonly matrix: SparseMatrix;
  readonly isFixed: Uint8Array;
  readonly load: Float64Array;
  readonly fixedValues: Float64Array;
}

/** The same problem, which also remembers the last system that its method had solved. */
export class RecordingDiscretization extends Discretization {
  lastAsked: AskedSystem | undefined;

  constructor(problem: Discretization) {
    const { quadratureOrder = problem.space.degree + 1 } = applicableMethod(problem.scenario);
    super({ ...problem, quadratureOrder, shouldReport: false });
  }

  override *factor(...request: Parameters<Discretization["factor"]>): Steps<SystemSolver> {
    const [matrix, isFixed = this.boundary.isFixed] = request;
    const solver = yield* super.factor(...request);
    const record = (load: Float64Array, fixedValues: Float64Array): void => {
      this.lastAsked = { matrix, isFixed, load: load.slice(), fixedValues };
    };
    return {
      solve(load, fixedValues) {
        record(load, fixedValues);
        return solver.solve(load, fixedValues);
      },
      solveQuickly(load, fixedValues) {
        record(load, fixedValues);
        return solver.solveQuickly(load, fixedValues);
      },
      solveAside: (load, fixedValues) => solver.solveAside(load, fixedValues),
    };
  }
}
