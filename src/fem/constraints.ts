import { entryIndex, multiply, type SparseMatrix } from "../linalg/sparse.ts";

/** The unknowns whose values are given. */
export interface Constraints {
  readonly isFixed: Uint8Array;
  /** The given values, and zero at the free unknowns. */
  readonly values: Float64Array;
}

/**
 * With u = g + v, where g holds the given values, the free rows read A v = b − A g and the fixed
 * ones v = 0. This is that matrix. It keeps A's pattern, so one ordering serves any conditions.
 */
export function constrainedMatrix(matrix: SparseMatrix, isFixed: Uint8Array): SparseMatrix {
  const constrained = { pattern: matrix.pattern, values: matrix.values.slice() };
  constrainInPlace(constrained, isFixed);
  return constrained;
}

export function constrainInPlace({ pattern, values }: SparseMatrix, isFixed: Uint8Array): void {
  const { size, rowStart, columns } = pattern;
  for (let row = 0; row < size; row++) {
    if (!isFixed[row]) continue;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      values[entry] = row === column ? 1 : 0;
      if (!isFixed[column]) values[entryIndex(pattern, column, row)] = 0;
    }
  }
}

/** The right side that goes with `constrainedMatrix`: b − A g on the free rows. */
export function constrainedLoad(
  matrix: SparseMatrix,
  load: Float64Array,
  { isFixed, values }: Constraints,
  result: Float64Array = new Float64Array(load.length),
): Float64Array {
  multiply(matrix, values, result);
  for (let row = 0; row < result.length; row++) {
    result[row] = isFixed[row] ? 0 : load[row] - result[row];
  }
  return result;
}
