import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { independentColumns } from "../../linalg/coloring.ts";
import { computeResidual, maximumNorm } from "../../linalg/residual.ts";
import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";
import type { ConstrainedSystem } from "../solvers/system.ts";

/** Discrete equations A(u) u = b(u). */
export interface Equations extends Omit<ConstrainedSystem, "matrix"> {
  /** A and b in arrays of their own, with the coefficients frozen at these unknowns. */
  frozenAt(values: Float64Array): Steps<LinearSystem>;
}

/** The equations at one u. */
export interface Iterate extends LinearSystem {
  readonly values: Float64Array;
  /** b − A u, with zero in the rows of given values. */
  readonly residual: Float64Array;
  /** The largest entry of that, over the largest of the terms that it is the sum of. */
  readonly backwardError: number;
}

export function* iterateAt(equations: Equations, values: Float64Array): Steps<Iterate> {
  const { matrix, load } = yield* equations.frozenAt(values);
  const { size, rowStart, columns } = matrix.pattern;
  const residual = computeResidual(matrix, values, load, new Float64Array(size));
  let largestTerms = 0;
  for (let row = 0; row < size; row++) {
    if (equations.isDirichlet[row]) {
      residual[row] = 0;
      continue;
    }
    let terms = Math.abs(load[row]);
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++)
      terms += Math.abs(matrix.values[entry] * values[columns[entry]]);
    largestTerms = Math.max(largestTerms, terms);
  }
  if (!Number.isFinite(largestTerms))
    throw new InputError("problem", "the coefficients are too large to compute with");
  const backwardError = largestTerms && maximumNorm(residual) / largestTerms;
  return { matrix, load, values, residual, backwardError };
}

/** The step of a difference quotient, as a share of the size of u: about the root of the rounding. */
const NUDGE = 3e-8;

/**
 * J = A + ∂/∂v [A(v) u − b(v)] at v = u. The second part is taken by differences of the very
 * assembly that gives the residual, so it holds all that depends on u, also τ and the test functions.
 */
export function* jacobianAt(equations: Equations, here: Iterate): Steps<SparseMatrix> {
  const { pattern } = here.matrix;
  const { rowStart, columns } = pattern;
  const jacobian = here.matrix.values.slice();
  const nudge = NUDGE * (maximumNorm(here.values) || 1);
  for (const group of independentColumns(pattern)) {
    const nudged = here.values.slice();
    for (const column of group) nudged[column] += nudge;
    const there = yield* equations.frozenAt(nudged);
    for (const column of group) {
      for (let entry = rowStart[column]; entry < rowStart[column + 1]; entry++) {
        const row = columns[entry];
        jacobian[entryIndex(pattern, row, column)] += rowChange(here, there, row) / nudge;
      }
    }
  }
  return { pattern, values: jacobian };
}

/** A row of (A′ − A) u − (b′ − b). Entries are subtracted first, so those that stay cancel exactly. */
function rowChange(here: Iterate, there: LinearSystem, row: number): number {
  const { rowStart, columns } = here.matrix.pattern;
  let change = here.load[row] - there.load[row];
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    const rise = there.matrix.values[entry] - here.matrix.values[entry];
    change += rise * here.values[columns[entry]];
  }
  return change;
}

/** A += scale · diag(diagonal) */
export function addToDiagonal(matrix: SparseMatrix, scale: number, diagonal: Float64Array): void {
  for (let row = 0; row < diagonal.length; row++)
    matrix.values[entryIndex(matrix.pattern, row, row)] += scale * diagonal[row];
}
