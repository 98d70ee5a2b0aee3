import { progress, type Steps } from "../core/steps.ts";
import { entryIndex, type SparseMatrix, type SparsePattern, zeroMatrix } from "./sparse.ts";

/** The pattern with `width` unknowns in place of each one. */
export function blockPattern(
  { size, rowStart, columns }: SparsePattern,
  width: number,
): SparsePattern {
  const wide = {
    size: width * size,
    rowStart: new Int32Array(width * size + 1),
    columns: new Int32Array(width * width * columns.length),
  };
  let next = 0;
  for (let row = 0; row < wide.size; row++) {
    const block = Math.floor(row / width);
    for (let entry = rowStart[block]; entry < rowStart[block + 1]; entry++) {
      for (let k = 0; k < width; k++) wide.columns[next++] = width * columns[entry] + k;
    }
    wide.rowStart[row + 1] = next;
  }
  return wide;
}

/** Groups of columns, of which no two meet in any row. */
function separateColumns({ size, rowStart, columns }: SparsePattern): number[][] {
  const groups: number[][] = [];
  const groupOf = new Int32Array(size).fill(-1);
  const takenFor: number[] = [];
  for (let column = 0; column < size; column++) {
    for (let i = rowStart[column]; i < rowStart[column + 1]; i++) {
      const row = columns[i];
      for (let j = rowStart[row]; j < rowStart[row + 1]; j++) {
        if (groupOf[columns[j]] >= 0) takenFor[groupOf[columns[j]]] = column;
      }
    }
    let group = 0;
    while (takenFor[group] === column) group++;
    groupOf[column] = group;
    (groups[group] ??= []).push(column);
  }
  return groups;
}

/**
 * The matrix of a linear map with a known pattern. One product gives all the columns of a group
 * at once (Curtis, Powell and Reid 1974).
 */
export function* matrixByProbing(
  pattern: SparsePattern,
  apply: (vector: Float64Array) => Float64Array,
): Steps<SparseMatrix> {
  const matrix = zeroMatrix(pattern);
  const probe = new Float64Array(pattern.size);
  const groups = separateColumns(pattern);
  for (const [index, group] of groups.entries()) {
    probe.fill(0);
    for (const column of group) probe[column] = 1;
    const image = apply(probe);
    for (const column of group) {
      for (let i = pattern.rowStart[column]; i < pattern.rowStart[column + 1]; i++) {
        const row = pattern.columns[i];
        matrix.values[entryIndex(pattern, row, column)] = image[row];
      }
    }
    yield progress("assemble", index / groups.length);
  }
  return matrix;
}
