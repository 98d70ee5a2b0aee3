/**
 * The sparse direct solver: `analyze` once for a pattern, `factorize` once for each matrix with
 * that pattern, then `solveRefinedInSteps` or `substitute` once for each right-hand side.
 */
export { OutOfMemoryError } from "./memory.ts";
export { analyze, type Analysis, orderingOf } from "./multifrontal/analyze.ts";
export { factorize } from "./multifrontal/factorize.ts";
export type { Factors } from "./multifrontal/factors.ts";
export { solveRefinedInSteps, type RefinedSolution } from "./multifrontal/refine.ts";
export { refusingIfSingular, SingularMatrixError } from "./multifrontal/singular-matrix-error.ts";
export { release } from "./multifrontal/spare-storage.ts";
export { substitute, substituteInSteps, substitutionOf } from "./multifrontal/substitute.ts";
