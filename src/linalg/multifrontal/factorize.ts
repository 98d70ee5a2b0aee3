import { progress, type Steps } from "../../core/steps.ts";
import { Scratch } from "../scratch.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Analysis } from "./analyze.ts";
import { eliminate } from "./elimination.ts";
import { equilibrate } from "./equilibrate.ts";
import { Factors } from "./factors.ts";
import { rejectIfSingular } from "./singularity.ts";
import { takeSpare } from "./spare-storage.ts";

/**
 * Multifrontal LU. Each node of the tree gathers a dense front, eliminates the unknowns for which
 * it finds a stable pivot, and hands the rest to its parent. Throws `SingularMatrixError`.
 *
 * Passing factors that are no longer needed as `spent` saves time and memory. They cannot be used
 * again, even if this factorization fails or is stopped. Without them, it takes storage that
 * `release` has been given.
 */
export function* factorize(
  matrix: SparseMatrix,
  analysis: Analysis,
  spent?: Factors,
): Steps<Factors> {
  const { pattern } = analysis;
  if (matrix.pattern.size !== pattern.size || matrix.values.length !== pattern.columns.length) {
    throw new RangeError("The matrix does not have the pattern that was analyzed.");
  }
  yield progress("factor", 0);
  const spare = spent?.surrender() ?? takeSpare(pattern);
  const scratch = new Scratch();
  const scaling = equilibrate(matrix, scratch);
  yield progress("factor", 0);
  const factors = new Factors(analysis, scaling.rowScale, scratch, spare);
  yield* eliminate(matrix, factors);
  yield* rejectIfSingular(matrix, factors, scaling);
  return factors;
}
