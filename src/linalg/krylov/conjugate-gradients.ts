import { addScaled, dot, scaleAndAdd } from "../../core/vectors.ts";
import type { LinearMap } from "../operator.ts";

const MAX_ITERATIONS = 500;

/**
 * Solves A x = b for a symmetric, positive A, until r·P r is below `enough` for the residual r and
 * the preconditioner P. It starts from zero, and overwrites b with the residual. It is for the
 * small solves inside a time step, so unlike its neighbors it neither pauses nor reports.
 */
export function conjugateGradients(
  apply: LinearMap,
  precondition: LinearMap,
  residual: Float64Array,
  enough: number,
): Float64Array {
  const solution = new Float64Array(residual.length);
  const direction = new Float64Array(residual.length);
  const image = new Float64Array(residual.length);
  precondition(residual, direction);
  let size = dot(residual, direction);
  for (let iteration = 0; iteration < MAX_ITERATIONS && size > enough; iteration++) {
    apply(direction, image);
    const distance = size / dot(direction, image);
    addScaled(solution, distance, direction);
    addScaled(residual, -distance, image);
    precondition(residual, image);
    const earlier = size;
    size = dot(residual, image);
    scaleAndAdd(direction, size / earlier, image);
  }
  return solution;
}
