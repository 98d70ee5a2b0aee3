import { progress, type Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import { maximumNorm, relativeNorm } from "../residual.ts";
import { Scratch } from "../scratch.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Factors } from "./factors.ts";
import { substituteInSteps } from "./substitute.ts";

/** Computing the residual itself makes errors of about this size. */
const ROUNDING_LEVEL = 4 * Number.EPSILON;
const MAX_REFINEMENTS = 10;
/** Entries of x below this part of the largest are not asked for digits of their own. */
const NEGLIGIBLE_ENTRY = 1e-8;

export interface RefinedSolution {
  readonly solution: Float64Array;
  /** ‖b − A x‖₂ / ‖b‖₂, and 0 when b = 0. */
  readonly residual: number;
  /** The corrections that the solution includes. */
  readonly refinements: number;
}

interface Iterate {
  readonly solution: Float64Array;
  readonly residual: Float64Array;
  readonly backwardError: number;
}

/**
 * Solves A x = b, and repeats x += A⁻¹ (b − A x) while that halves the backward error. During its
 * pauses the factors must not be used for another solve.
 */
export function* solveRefinedInSteps(
  matrix: SparseMatrix,
  factors: Factors,
  rhs: Float64Array,
): Steps<RefinedSolution> {
  const scratch = new Scratch();
  const solution = yield* substituteInSteps(factors, rhs);
  let best = yield* assess(matrix, solution, rhs, scratch);
  let refinements = 0;
  while (best.backwardError > ROUNDING_LEVEL && refinements < MAX_REFINEMENTS) {
    const corrected = yield* substituteInSteps(factors, best.residual, scratch.floats(rhs.length));
    addScaled(corrected, 1, best.solution);
    const next = yield* assess(matrix, corrected, rhs, scratch);
    const reduction = next.backwardError / best.backwardError;
    if (reduction < 1) {
      best = next;
      refinements++;
    }
    if (!(reduction <= 0.5)) break;
  }
  const residual = relativeNorm(best.residual, rhs);
  solution.set(best.solution);
  scratch.release();
  return { solution, residual, refinements };
}

function* assess(
  matrix: SparseMatrix,
  solution: Float64Array,
  rhs: Float64Array,
  scratch: Scratch,
): Steps<Iterate> {
  yield progress("factor", 1);
  const residual = scratch.floats(rhs.length);
  const backwardError = measureError(matrix, solution, rhs, residual);
  yield progress("factor", 1);
  return { solution, residual, backwardError };
}

/**
 * Fills in the residual. Returns the backward error max |b − A x|ᵢ / (|A| |x| + |b|)ᵢ: the least
 * relative change to the entries of A and b that makes x exact. The scale of a row does not affect it.
 */
function measureError(
  matrix: SparseMatrix,
  solution: Float64Array,
  rhs: Float64Array,
  residual: Float64Array,
): number {
  const { size, rowStart, columns } = matrix.pattern;
  const { values } = matrix;
  const negligible = NEGLIGIBLE_ENTRY * maximumNorm(solution);
  let backwardError = 0;
  for (let row = 0; row < size; row++) {
    let product = 0;
    let magnitude = Math.abs(rhs[row]);
    const rowEnd = rowStart[row + 1];
    for (let entry = rowStart[row]; entry < rowEnd; entry++) {
      const x = solution[columns[entry]];
      product += values[entry] * x;
      magnitude += Math.abs(values[entry]) * (Math.abs(x) + negligible);
    }
    residual[row] = rhs[row] - product;
    if (magnitude > 0) backwardError = Math.max(backwardError, Math.abs(residual[row]) / magnitude);
  }
  return backwardError;
}
