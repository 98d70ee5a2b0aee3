import { progress, runToEnd, type Steps } from "../core/steps.ts";
import { copyInSteps } from "../linalg/chunks.ts";
import { allocateRowOffsets, type RowOffsets } from "../linalg/memory.ts";
import { Scratch } from "../linalg/scratch.ts";
import type { SparsePattern } from "../linalg/sparse.ts";
import { assemblyMapOfCells } from "./cell-pattern.ts";
import { connectedParts, type Dofs } from "./dofs.ts";

const ROWS_PER_STEP = 16_384;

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

export function equalGroups(
  members: Int32Array,
  groupSize: number,
  scratch = new Scratch(),
): Groups {
  const start = scratch.integers(members.length / groupSize + 1);
  for (let group = 0; group < start.length; group++) start[group] = group * groupSize;
  return { start, members };
}

/** For each number below `size`, the groups that hold it. */
export function invertGroups(groups: Groups, size: number): Groups {
  return runToEnd(invertInSteps(groups, size, new Scratch()));
}

function* invertInSteps(groups: Groups, size: number, scratch: Scratch): Steps<Groups> {
  const start = startsOfInverse(groups, size, scratch);
  const next = scratch.integers(size + 1);
  next.set(start);
  const members = scratch.integers(groups.members.length);
  for (let group = 0; group + 1 < groups.start.length; group++) {
    if (group % ROWS_PER_STEP === 0) yield progress("assemble", 0);
    for (let i = groups.start[group]; i < groups.start[group + 1]; i++) {
      members[next[groups.members[i]]++] = group;
    }
  }
  return { start, members };
}

function startsOfInverse({ members }: Groups, size: number, scratch: Scratch): Int32Array {
  const start = scratch.integers(size + 1);
  for (let i = 0; i < members.length; i++) start[members[i] + 1]++;
  for (let member = 0; member < size; member++) start[member + 1] += start[member];
  return start;
}

/** The pattern in which two unknowns are coupled when some group holds both. */
export function patternOfGroups(groups: Groups, size: number): SparsePattern {
  return runToEnd(patternInSteps(groups, invertGroups(groups, size)));
}

export function* patternInSteps(groups: Groups, holders: Groups): Steps<SparsePattern> {
  const size = holders.start.length - 1;
  const scratch = new Scratch();
  const lastSeenInRow = scratch.integers(size).fill(-1);
  const rowStart = new Int32Array(size + 1);
  const roomy = { size, rowStart, columns: scratch.integers(pairCount(groups)) };
  for (let row = 0; row < size; row++) {
    if (row % ROWS_PER_STEP === 0) yield progress("assemble", 0);
    appendRow(roomy, row, groups, holders, lastSeenInRow);
  }
  const columns = yield* copyInSteps(roomy.columns, new Int32Array(rowStart[size]), "assemble");
  scratch.release();
  return { size, rowStart, columns };
}

/** A row's columns are the members of the groups that hold it, each taken once. */
function appendRow(
  { rowStart, columns }: SparsePattern,
  row: number,
  { start, members }: Groups,
  holders: Groups,
  lastSeenInRow: Int32Array,
): void {
  const first = rowStart[row];
  let end = first;
  for (let h = holders.start[row]; h < holders.start[row + 1]; h++) {
    const group = holders.members[h];
    const groupEnd = start[group + 1];
    for (let i = start[group]; i < groupEnd; i++) {
      const column = members[i];
      if (lastSeenInRow[column] === row) continue;
      lastSeenInRow[column] = row;
      // Rows are short, so each column is inserted in its sorted place.
      let place = end++;
      for (; place > first && columns[place - 1] > column; place--) {
        columns[place] = columns[place - 1];
      }
      columns[place] = column;
    }
  }
  rowStart[row + 1] = end;
}

function pairCount({ start }: Groups): number {
  let count = 0;
  for (let group = 0; group + 1 < start.length; group++) {
    const groupSize = start[group + 1] - start[group];
    count += groupSize * groupSize;
  }
  return count;
}

/** A `pattern` that is given must hold the cells' entries, and may hold more. */
export function createAssemblyMap(dofs: Dofs, pattern?: SparsePattern): AssemblyMap {
  return runToEnd(assemblyMapInSteps(dofs, pattern));
}

export function* assemblyMapInSteps(dofs: Dofs, pattern?: SparsePattern): Steps<AssemblyMap> {
  if (!pattern) return yield* assemblyMapOfCells(dofs);
  const { ofCell, perCell, count } = dofs;
  yield progress("assemble", 0);
  const scratch = new Scratch();
  const cells = equalGroups(ofCell, perCell, scratch);
  yield progress("assemble", 0);
  const cellsAround = yield* invertInSteps(cells, count, scratch);
  const cellOffsets = allocateRowOffsets(pattern, ofCell.length * perCell);
  const map = { dofs, pattern, cellOffsets };
  const offsetOfColumn = scratch.integers(count);
  for (let row = 0; row < count; row++) {
    if (row % ROWS_PER_STEP === 0) yield progress("assemble", 0);
    locateRow(map, row, cellsAround, offsetOfColumn);
  }
  scratch.release();
  return map;
}

/** Fills in `cellOffsets` for the local rows that add to one row of the matrix. */
function locateRow(
  map: AssemblyMap,
  row: number,
  cellsAround: Groups,
  offsetOfColumn: Int32Array,
): void {
  const { cellOffsets } = map;
  const { ofCell, perCell } = map.dofs;
  const { rowStart, columns } = map.pattern;
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    offsetOfColumn[columns[entry]] = entry - rowStart[row];
  }
  for (let h = cellsAround.start[row]; h < cellsAround.start[row + 1]; h++) {
    const first = cellsAround.members[h] * perCell;
    for (let slot = first; slot < first + perCell; slot++) {
      if (ofCell[slot] !== row) continue;
      for (let j = 0; j < perCell; j++) {
        cellOffsets[slot * perCell + j] = offsetOfColumn[ofCell[first + j]];
      }
    }
  }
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
