import { InputError } from "../core/input-error.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { orderingOf, OutOfMemoryError, SingularMatrixError } from "../linalg/direct.ts";
import { findNullSpace } from "../transport/neumann-null-space.ts";
import { solveOnce } from "./direct-solve.ts";
import type { Operators } from "./operators.ts";
import type { PreparedControl } from "./prepare.ts";

export interface UncontrolledState {
  readonly values: Float64Array;
  readonly warning?: string;
}

/** The state for u = 0. The control problem has a solution even where this has none, or many. */
export function uncontrolledState(
  prepared: PreparedControl,
  operators: Operators,
): Steps<UncontrolledState> {
  const { problem, key } = prepared;
  return problem.cache.getInSteps("uncontrolled state", key, function* () {
    try {
      return yield* solveForward(prepared, operators);
    } catch (error) {
      if (error instanceof OutOfMemoryError) {
        const warning =
          "There was no room to compute the uncontrolled state, so it is shown as zero.";
        return { values: problem.dirichletValues, warning };
      }
      if (!(error instanceof SingularMatrixError || error instanceof InputError)) throw error;
      return {
        values: problem.dirichletValues,
        warning:
          "Without control there is no single steady state, so the uncontrolled state is shown as zero. The optimal state is not affected.",
      };
    }
  });
}

function* solveForward(
  { problem }: PreparedControl,
  { blocks, stateLoad, whole }: Operators,
): Steps<UncontrolledState> {
  if ((yield* findNullSpace(problem)).parts.length > 0) {
    const { values } = yield* onlyProgress(problem.solver.solveSteady(whole.forward));
    // That warning speaks of the solution, which here is only the uncontrolled state.
    problem.warnings.delete("floating");
    const warning =
      "No value or Robin condition fixes the level of the uncontrolled state, so its mean was set to zero.";
    return { values, warning };
  }
  const analysis = yield* orderingOf(blocks.state.pattern, problem.dofs.coordinates);
  const solution = yield* solveOnce(blocks.state, analysis, stateLoad);
  addScaled(solution, 1, problem.dirichletValues);
  return { values: solution };
}
