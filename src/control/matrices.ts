import { dot } from "../core/vectors.ts";
import { type Factors, substitutionOf } from "../linalg/direct.ts";
import type { Operator } from "../linalg/operator.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { stencilProduct } from "../linalg/stencil-product.ts";

/** Exact or approximate solves with a matrix and its transpose. Each is the other's transpose. */
export interface InversePair {
  readonly solve: Operator;
  readonly solveTransposed: Operator;
}

export function inversesFromFactors(factors: Factors): InversePair {
  const solver = substitutionOf(factors);
  return {
    solve: (rhs, result) => solver.solve(rhs, result),
    solveTransposed: (rhs, result) => solver.solveTransposed(rhs, result),
  };
}

/** A + scale · B, where A's pattern holds B's. */
export function plusScaled(a: SparseMatrix, scale: number, b: SparseMatrix): SparseMatrix {
  const { size, rowStart, columns } = b.pattern;
  const values = a.values.slice();
  for (let row = 0; row < size; row++) {
    let place = a.pattern.rowStart[row];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      while (a.pattern.columns[place] < columns[entry]) place++;
      values[place] += scale * b.values[entry];
    }
  }
  return { pattern: a.pattern, values };
}

/** √(v·M v): the L² norm of a finite element function. `scratch` is overwritten. */
export function massNorm(mass: SparseMatrix, values: Float64Array, scratch: Float64Array): number {
  return Math.sqrt(dot(values, stencilProduct(mass, values, scratch)));
}
