import { runToEnd, type Steps } from "../core/steps.ts";
import { allocateRowOffsets, type RowOffsets } from "../linalg/memory.ts";
import { entryIndex, inChunks, type SparsePattern, startsOf } from "../linalg/sparse.ts";
import { assemblyMapOfCells } from "./cell-pattern.ts";
import { connectedParts, type Dofs } from "./dofs.ts";

const ROWS_PER_STEP = 8192;

/** Lists of numbers, stored end to end: list g is `members[start[g]]` up to `start[g + 1]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** The matrix entries that the cells fill, and where each cell's entries go. */
export interface AssemblyMap {
  readonly dofs: Dofs;
  readonly pattern: SparsePattern;
  /** For each cell, how far into its row of the matrix each local entry lies, row by row. */
  readonly cellOffsets: RowOffsets;
}

export function equalGroups(members: Int32Array, groupSize: number): Groups {
  const start = new Int32Array(members.length / groupSize + 1);
  for (let group = 0; group < start.length; group++) start[group] = group * groupSize;
  return { start, members };
}

/** For each number below `size`, the groups that hold it. */
export function invertGroups(groups: Groups, size: number): Groups {
  const counts = new Int32Array(size);
  for (let i = 0; i < groups.members.length; i++) counts[groups.members[i]]++;
  const start = startsOf(counts);
  const next = start.slice();
  const members = new Int32Array(groups.members.length);
  for (let group = 0; group + 1 < groups.start.length; group++) {
    for (let i = groups.start[group]; i < groups.start[group + 1]; i++) {
      members[next[groups.members[i]]++] = group;
    }
  }
  return { start, members };
}

/** The pattern in which two unknowns are coupled when some group holds both. */
export function* patternOfGroups(groups: Groups, size: number): Steps<SparsePattern> {
  const { start, members } = groups;
  const holders = invertGroups(groups, size);
  /** Meets each entry once, column after column, so each row's come in ascending order. */
  function forEachEntry(visit: (row: number, column: number) => void): Steps<void> {
    const lastColumn = new Int32Array(size).fill(-1);
    const visitColumns = (first: number, end: number): void => {
      for (let column = first; column < end; column++) {
        for (let h = holders.start[column]; h < holders.start[column + 1]; h++) {
          const group = holders.members[h];
          for (let i = start[group]; i < start[group + 1]; i++) {
            if (lastColumn[members[i]] !== column) visit(members[i], column);
            lastColumn[members[i]] = column;
          }
        }
      }
    };
    return inChunks(size, visitColumns, "assemble", ROWS_PER_STEP);
  }
  const rowLength = new Int32Array(size);
  yield* forEachEntry((row) => rowLength[row]++);
  const rowStart = startsOf(rowLength);
  const next = rowStart.slice();
  const columns = new Int32Array(rowStart[size]);
  yield* forEachEntry((row, column) => (columns[next[row]++] = column));
  return { size, rowStart, columns };
}

/** A `pattern` that is given must hold the cells' entries, and may hold more. */
export function createAssemblyMap(dofs: Dofs, pattern?: SparsePattern): AssemblyMap {
  return runToEnd(assemblyMapInSteps(dofs, pattern));
}

export function* assemblyMapInSteps(dofs: Dofs, pattern?: SparsePattern): Steps<AssemblyMap> {
  if (!pattern) return yield* assemblyMapOfCells(dofs);
  const { ofCell, perCell } = dofs;
  const cellOffsets = allocateRowOffsets(pattern, ofCell.length * perCell);
  const locateRows = (first: number, end: number): void => {
    for (let slot = first; slot < end; slot++) {
      const row = ofCell[slot];
      const cellStart = slot - (slot % perCell);
      for (let j = 0; j < perCell; j++) {
        const entry = entryIndex(pattern, row, ofCell[cellStart + j]);
        cellOffsets[slot * perCell + j] = entry - pattern.rowStart[row];
      }
    }
  };
  yield* inChunks(ofCell.length, locateRows, "assemble");
  return { dofs, pattern, cellOffsets };
}

/** For each entry of the matrix, how many cells add to it. */
export function countSharers({ dofs, pattern, cellOffsets }: AssemblyMap): Int32Array {
  const sharers = new Int32Array(pattern.columns.length);
  for (let local = 0; local < cellOffsets.length; local++) {
    const row = dofs.ofCell[Math.floor(local / dofs.perCell)];
    sharers[pattern.rowStart[row] + cellOffsets[local]]++;
  }
  return sharers;
}

/**
 * `connectedParts` for the cells' own assembly map, with a short cut: if each unknown meets an earlier
 * one, all are joined to the first.
 */
export function partsOf({ dofs, pattern }: AssemblyMap): ReturnType<typeof connectedParts> {
  const { size, rowStart, columns } = pattern;
  let row = 1;
  while (row < size && columns[rowStart[row]] < row) row++;
  return row === size ? { count: 1, labelOf: new Int32Array(size) } : connectedParts(dofs);
}
