import type { Steps } from "../core/steps.ts";
import { addScaled, dot } from "../core/vectors.ts";
import { assemble, type Integral } from "./assemble.ts";
import type { AssemblyMap } from "./assembly-map.ts";
import { constrainedSolver } from "./constrained-solver.ts";
import { constrainedLoad, type Constraints } from "./constraints.ts";

export interface NewtonResult {
  readonly values: Float64Array;
  readonly converged: boolean;
  /** ‖R(u)‖ over the free unknowns, at the start and after each step. */
  readonly residuals: readonly number[];
}

/**
 * Newton's method for R(u) = 0: solves R′(u) δ = −R(u) and adds δ, until ‖R‖ has fallen by the
 * factor `tolerance`. `formAt` gives terms that add the residual at u and its Jacobian. `start`
 * holds the Dirichlet values and the first guess.
 */
export function* solveNewton(
  map: AssemblyMap,
  formAt: (u: Float64Array) => Integral[],
  start: Constraints,
  { tolerance = 1e-10, maxSteps = 25 } = {},
): Steps<NewtonResult> {
  const { isDirichlet } = start;
  const values = start.values.slice();
  const zero = new Float64Array(values.length);
  const residuals: number[] = [];
  for (let step = 0; ; step++) {
    const { matrix: jacobian, load } = yield* assemble(map, ...formAt(values));
    const free = constrainedLoad(jacobian, load, { isDirichlet, values: zero });
    residuals.push(Math.sqrt(dot(free, free)));
    const converged =
      Number.isFinite(residuals[step]) && residuals[step] <= tolerance * residuals[0];
    if (converged || step === maxSteps) return { values, converged, residuals };
    const solver = yield* constrainedSolver(jacobian, isDirichlet, map.dofs.coordinates);
    addScaled(values, 1, (yield* solver.solveInSteps(load, zero)).values);
    solver.release();
  }
}
