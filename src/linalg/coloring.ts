import { memoized } from "../core/memoized.ts";
import type { SparsePattern } from "./sparse.ts";

/**
 * Groups of columns, no two of which have an entry in the same row. One difference quotient then
 * gives a whole group of a Jacobian's columns (Curtis, Powell and Reid 1974). Each column joins the
 * first group that can take it.
 */
export const independentColumns = memoized((pattern: SparsePattern): number[][] => {
  const { size, rowStart, columns } = pattern;
  const groups: number[][] = [];
  const groupOf = new Int32Array(size).fill(-1);
  /** For each group, the last column that it could not take. */
  const closedTo: number[] = [];
  for (let column = 0; column < size; column++) {
    // The pattern is symmetric, so the row of the same number lists the column's entries.
    for (let entry = rowStart[column]; entry < rowStart[column + 1]; entry++) {
      const row = columns[entry];
      for (let other = rowStart[row]; other < rowStart[row + 1]; other++) {
        const group = groupOf[columns[other]];
        if (group >= 0) closedTo[group] = column;
      }
    }
    let group = 0;
    while (closedTo[group] === column) group++;
    groupOf[column] = group;
    (groups[group] ??= []).push(column);
  }
  return groups;
});
