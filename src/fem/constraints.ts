import { type Extremes, extremes } from "../core/vectors.ts";
import { entryIndex, type SparseMatrix } from "../linalg/sparse.ts";

/** The unknowns whose values are given. */
export interface Constraints {
  readonly isDirichlet: Uint8Array;
  /** The given values, and zero at the free unknowns. */
  readonly values: Float64Array;
}

/**
 * With u = g + v, where g holds the given values, the free rows read A v = b − A g and the fixed
 * ones v = 0. This is that matrix. It keeps A's pattern, so one ordering serves any conditions.
 */
export function constrainedMatrix(matrix: SparseMatrix, isDirichlet: Uint8Array): SparseMatrix {
  const constrained = { pattern: matrix.pattern, values: matrix.values.slice() };
  constrainInPlace(constrained, isDirichlet);
  return constrained;
}

export function constrainInPlace({ pattern, values }: SparseMatrix, isDirichlet: Uint8Array): void {
  const { size, rowStart, columns } = pattern;
  for (let row = 0; row < size; row++) {
    if (!isDirichlet[row]) continue;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      values[entry] = row === column ? 1 : 0;
      if (!isDirichlet[column]) values[entryIndex(pattern, column, row)] = 0;
    }
  }
}

/** The right side that goes with `constrainedMatrix`: b − A g on the free rows. */
export function constrainedLoad(
  matrix: SparseMatrix,
  load: Float64Array,
  { isDirichlet, values }: Constraints,
  result: Float64Array = new Float64Array(load.length),
): Float64Array {
  result.set(load);
  for (let dof = 0; dof < result.length; dof++) {
    if (values[dof] !== 0) subtractColumn(result, values[dof], matrix, dof);
  }
  for (let row = 0; row < result.length; row++) {
    if (isDirichlet[row]) result[row] = 0;
  }
  return result;
}

/** The pattern is symmetric, so the row of the same number lists the column's entries. */
function subtractColumn(
  target: Float64Array,
  scale: number,
  { pattern, values }: SparseMatrix,
  column: number,
): void {
  for (let entry = pattern.rowStart[column]; entry < pattern.rowStart[column + 1]; entry++) {
    const row = pattern.columns[entry];
    target[row] -= scale * values[entryIndex(pattern, row, column)];
  }
}

/** The least and the greatest of the given values. */
export function givenRange({ isDirichlet, values }: Constraints): Extremes {
  const given: number[] = [];
  for (let dof = isDirichlet.indexOf(1); dof >= 0; dof = isDirichlet.indexOf(1, dof + 1)) {
    given.push(values[dof]);
  }
  return extremes(Float64Array.from(given));
}
