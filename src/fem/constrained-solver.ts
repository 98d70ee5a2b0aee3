import type { Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import {
  factorize,
  orderingOf,
  release,
  solveRefinedInSteps,
  substitute,
  substituteInSteps,
} from "../linalg/direct.ts";
import { Scratch } from "../linalg/scratch.ts";
import { inChunks, type SparseMatrix } from "../linalg/sparse.ts";
import type { Coordinates } from "../mesh/mesh.ts";
import { constrainedLoad, constrainInPlace } from "./constraints.ts";

export interface LinearSolution {
  readonly values: Float64Array;
  /** ‖b − A u‖ / ‖b‖ over the free unknowns, recomputed from the solution. */
  readonly residual: number;
}

/** Solves with one matrix for any load and any values of the fixed unknowns. */
export interface ConstrainedSolver {
  solveInSteps(load: Float64Array, dirichletValues: Float64Array): Steps<LinearSolution>;
  /** With no refinement and no residual, for the inner steps of a long loop. */
  solveQuickly(load: Float64Array, dirichletValues: Float64Array): Steps<Float64Array>;
  /** The same with no pause and no new array: `values` comes with the given ones, and zeros. */
  solveInPlace(load: Float64Array, values: Float64Array): void;
  /** Leaves the factors' storage to the next solver. This one cannot solve afterwards. */
  release(): void;
}

/** A long copy to fresh memory is slow, so it pauses. */
const NUMBERS_PER_COPY = 2 ** 19;

export function* constrainedSolver(
  matrix: SparseMatrix,
  isDirichlet: Uint8Array,
  coordinates: Coordinates,
): Steps<ConstrainedSolver> {
  const analysis = yield* orderingOf(matrix.pattern, coordinates);
  const scratch = new Scratch();
  const values = scratch.floats(matrix.values.length);
  const copy = (first: number, end: number) =>
    values.set(matrix.values.subarray(first, end), first);
  yield* inChunks(values.length, copy, "factor", NUMBERS_PER_COPY);
  const constrained = { pattern: matrix.pattern, values };
  constrainInPlace(constrained, isDirichlet);
  const rightSide = scratch.floats(matrix.pattern.size);
  const factors = yield* factorize(constrained, analysis);

  function setRightSide(load: Float64Array, dirichletValues: Float64Array): void {
    if (factors.isRecycled) throw new Error("This solver has given its storage to a newer one.");
    constrainedLoad(matrix, load, { isDirichlet, values: dirichletValues }, rightSide);
  }

  function* solveInSteps(load: Float64Array, dirichletValues: Float64Array): Steps<LinearSolution> {
    setRightSide(load, dirichletValues);
    const { solution, residual } = yield* solveRefinedInSteps(constrained, factors, rightSide);
    addScaled(solution, 1, dirichletValues);
    return { values: solution, residual };
  }
  return {
    solveInSteps,
    *solveQuickly(load, dirichletValues) {
      setRightSide(load, dirichletValues);
      const solution = yield* substituteInSteps(factors, rightSide);
      addScaled(solution, 1, dirichletValues);
      return solution;
    },
    solveInPlace(load, values) {
      setRightSide(load, values);
      addScaled(values, 1, substitute(factors, rightSide, rightSide));
    },
    release() {
      release(factors);
      scratch.release();
    },
  };
}
