import type { Steps } from "../../core/steps.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import type { Discretization } from "../discretization.ts";
import type { ConstrainedSystem, SystemSolver } from "./system.ts";

/** Sparse LU. Throws `SingularMatrixError`. */
export function* directSolver(
  { matrix, isDirichlet, positions }: ConstrainedSystem,
  { stopwatch, solver: { log } }: Discretization,
): Steps<SystemSolver> {
  const solver = yield* stopwatch.timeSteps(
    "solve",
    constrainedSolver(matrix, isDirichlet, positions),
  );
  const timed = <Result>(steps: Steps<Result>): Steps<Result> =>
    stopwatch.timeSteps("solve", steps);
  return {
    solve(load, dirichletValues) {
      log.lastAsked = { load, dirichletValues };
      return timed(solver.solveInSteps(load, dirichletValues));
    },
    solveQuickly(load, dirichletValues) {
      log.lastAsked = { load, dirichletValues };
      return timed(solver.solveQuickly(load, dirichletValues));
    },
    *solveAside(load, fixed) {
      return (yield* timed(solver.solveInSteps(load, fixed))).values;
    },
    release: solver.release,
  };
}
