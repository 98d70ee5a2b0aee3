import type { Steps } from "../../core/steps.ts";
import type { Stopwatch } from "../../core/stopwatch.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import type { ConstrainedSystem, SystemSolver } from "./system.ts";

/** Sparse LU. Throws `SingularMatrixError`. */
export function* directSolver(
  { matrix, isDirichlet, positions }: ConstrainedSystem,
  stopwatch: Stopwatch,
): Steps<SystemSolver> {
  const solver = yield* stopwatch.timeSteps(
    "solve",
    constrainedSolver(matrix, isDirichlet, positions),
  );
  const timed = <Result>(steps: Steps<Result>): Steps<Result> =>
    stopwatch.timeSteps("solve", steps);
  return {
    solve: (load, fixed) => timed(solver.solveInSteps(load, fixed)),
    solveQuickly: (load, fixed) => timed(solver.solveQuickly(load, fixed)),
    *solveAside(load, fixed) {
      return (yield* timed(solver.solveInSteps(load, fixed))).values;
    },
    release: solver.release,
  };
}
