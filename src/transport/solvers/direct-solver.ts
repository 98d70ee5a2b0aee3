import type { Steps } from "../../core/steps.ts";
import type { Stopwatch } from "../../core/stopwatch.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import type { ConstrainedSystem, SystemSolver } from "./system.ts";

/** Sparse LU. Throws `SingularMatrixError`. */
export function* directSolver(
  { matrix, isFixed, positions }: ConstrainedSystem,
  stopwatch: Stopwatch,
): Steps<SystemSolver> {
  const solver = yield* stopwatch.timeSteps("solve", constrainedSolver(matrix, isFixed, positions));

  // Substitution is short, and the loops that repeat it report their own progress.
  // eslint-disable-next-line require-yield
  function* timed<Result>(work: () => Result): Steps<Result> {
    return stopwatch.time("solve", work);
  }
  return {
    solve: (load, fixed) => timed(() => solver.solve(load, fixed)),
    solveQuickly: (load, fixed) => timed(() => solver.solveQuickly(load, fixed)),
    solveAside: (load, fixed) => timed(() => solver.solve(load, fixed).values),
  };
}
