import { entryIndex, type SparsePattern } from "../linalg/sparse.ts";
import type { Dofs } from "./dofs.ts";

/** Lists of numbers, stored end to end: list g is `members[start[g]]` up to `start[g + 1]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** The matrix entries that the cells fill, and where each cell's entries go. */
export interface Layout {
  readonly dofs: Dofs;
  readonly pattern: SparsePattern;
  /** For each cell, the position in the matrix of each entry of its local matrix, row by row. */
  readonly cellEntries: Int32Array;
}

export function equalGroups(members: Int32Array, groupSize: number): Groups {
  const start = new Int32Array(members.length / groupSize + 1);
  for (let group = 0; group < start.length; group++) start[group] = group * groupSize;
  return { start, members };
}

/** For each number below `size`, the groups that hold it. */
export function invertGroups(groups: Groups, size: number): Groups {
  const start = new Int32Array(size + 1);
  for (let i = 0; i < groups.members.length; i++) start[groups.members[i] + 1]++;
  for (let member = 0; member < size; member++) start[member + 1] += start[member];
  const next = start.slice(0, size);
  const members = new Int32Array(groups.members.length);
  for (let group = 0; group + 1 < groups.start.length; group++) {
    for (let i = groups.start[group]; i < groups.start[group + 1]; i++) {
      members[next[groups.members[i]]++] = group;
    }
  }
  return { start, members };
}

/** The pattern in which two unknowns are coupled when some group holds both. */
export function patternOfGroups(groups: Groups, size: number): SparsePattern {
  const holders = invertGroups(groups, size);
  const lastSeenInRow = new Int32Array(size).fill(-1);
  const rowStart = new Int32Array(size + 1);
  let capacity = 0;
  for (let group = 0; group + 1 < groups.start.length; group++) {
    capacity += (groups.start[group + 1] - groups.start[group]) ** 2;
  }
  const columns = new Int32Array(capacity);
  let end = 0;
  for (let row = 0; row < size; row++) {
    for (let h = holders.start[row]; h < holders.start[row + 1]; h++) {
      const group = holders.members[h];
      for (let i = groups.start[group]; i < groups.start[group + 1]; i++) {
        const column = groups.members[i];
        if (lastSeenInRow[column] === row) continue;
        lastSeenInRow[column] = row;
        // Rows are short, so each column is inserted in its sorted place.
        let place = end++;
        for (; place > rowStart[row] && columns[place - 1] > column; place--) {
          columns[place] = columns[place - 1];
        }
        columns[place] = column;
      }
    }
    rowStart[row + 1] = end;
  }
  return { size, rowStart, columns: columns.slice(0, end) };
}

/** A `pattern` that is given must hold the cells' entries, and may hold more. */
export function createLayout(
  dofs: Dofs,
  pattern = patternOfGroups(equalGroups(dofs.ofCell, dofs.perCell), dofs.count),
): Layout {
  const { ofCell, perCell } = dofs;
  const cellEntries = new Int32Array(ofCell.length * perCell);
  let next = 0;
  for (let first = 0; first < ofCell.length; first += perCell) {
    for (let i = 0; i < perCell; i++) {
      for (let j = 0; j < perCell; j++) {
        cellEntries[next++] = entryIndex(pattern, ofCell[first + i], ofCell[first + j]);
      }
    }
  }
  return { dofs, pattern, cellEntries };
}
