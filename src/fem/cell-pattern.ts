import type { Steps } from "../core/steps.ts";
import { allocateIntegers, allocateOffsets, type RowOffsets } from "../linalg/memory.ts";
import { Scratch } from "../linalg/scratch.ts";
import { inChunks, startsOf } from "../linalg/sparse.ts";
import type { Dofs } from "./dofs.ts";
import type { AssemblyMap } from "./assembly-map.ts";

const NO_SLOT = -1;

/**
 * The assembly map whose pattern has the cells' entries and no others. Taking the columns in ascending
 * order, and appending each to the rows that it meets, leaves every row sorted.
 */
export function* assemblyMapOfCells(dofs: Dofs): Steps<AssemblyMap> {
  const { count, ofCell, perCell } = dofs;
  const scratch = new Scratch();
  const builder = new PatternBuilder(dofs, scratch);
  yield* inChunks(ofCell.length, (first, end) => builder.chainSlots(first, end), "assemble");
  const cellOffsets = allocateOffsets(builder.mostSlots * perCell, ofCell.length * perCell);
  yield* inChunks(
    count,
    (first, end) => builder.appendColumns(first, end, cellOffsets),
    "assemble",
  );
  const rowStart = startsOf(builder.rowLength);
  scratch.release();
  const pattern = { size: count, rowStart, columns: allocateIntegers(rowStart[count]) };
  const map = { dofs, pattern, cellOffsets };
  yield* inChunks(
    ofCell.length / perCell,
    (first, end) => writeColumns(map, first, end),
    "assemble",
  );
  return map;
}

/** A slot is a place in `dofs.ofCell`: one unknown of one cell. */
class PatternBuilder {
  readonly rowLength: Int32Array;
  /** The most slots that one unknown has. */
  mostSlots = 0;
  private readonly dofs: Dofs;
  /** Each unknown's slots form a chain, from its last one back. */
  private readonly lastSlot: Int32Array;
  private readonly previousSlot: Int32Array;
  private readonly slotCount: Int32Array;
  private readonly lastColumn: Int32Array;

  constructor(dofs: Dofs, scratch: Scratch) {
    this.dofs = dofs;
    this.rowLength = scratch.integers(dofs.count);
    this.lastSlot = scratch.integers(dofs.count).fill(NO_SLOT);
    this.previousSlot = scratch.integers(dofs.ofCell.length);
    this.slotCount = scratch.integers(dofs.count);
    this.lastColumn = scratch.integers(dofs.count).fill(-1);
  }

  chainSlots(first: number, end: number): void {
    const { lastSlot, previousSlot, slotCount } = this;
    const { ofCell } = this.dofs;
    for (let slot = first; slot < end; slot++) {
      const dof = ofCell[slot];
      previousSlot[slot] = lastSlot[dof];
      lastSlot[dof] = slot;
      if (++slotCount[dof] > this.mostSlots) this.mostSlots = slotCount[dof];
    }
  }

  /** Lengthens the rows that these columns meet, and notes where in them each local entry lies. */
  appendColumns(first: number, end: number, cellOffsets: RowOffsets): void {
    const { lastSlot, previousSlot, lastColumn, rowLength } = this;
    const { ofCell, perCell } = this.dofs;
    for (let column = first; column < end; column++) {
      for (let slot = lastSlot[column]; slot !== NO_SLOT; slot = previousSlot[slot]) {
        const j = slot % perCell;
        for (let rowSlot = slot - j; rowSlot < slot - j + perCell; rowSlot++) {
          const row = ofCell[rowSlot];
          if (lastColumn[row] !== column) rowLength[row]++;
          lastColumn[row] = column;
          cellOffsets[rowSlot * perCell + j] = rowLength[row] - 1;
        }
      }
    }
  }
}

function writeColumns(
  { dofs, pattern, cellOffsets }: AssemblyMap,
  first: number,
  end: number,
): void {
  const { ofCell, perCell } = dofs;
  const { rowStart, columns } = pattern;
  for (let cellStart = first * perCell; cellStart < end * perCell; cellStart += perCell) {
    for (let slot = cellStart; slot < cellStart + perCell; slot++) {
      const start = rowStart[ofCell[slot]];
      for (let j = 0; j < perCell; j++) {
        columns[start + cellOffsets[slot * perCell + j]] = ofCell[cellStart + j];
      }
    }
  }
}
