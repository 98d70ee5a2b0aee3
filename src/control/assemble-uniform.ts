import { progress, type Steps } from "../core/steps.ts";
import { CELLS_PER_STEP, type LinearSystem, LocalSystem, type Term } from "../fem/assemble.ts";
import type { CellValues } from "../fem/cell-values.ts";
import type { Layout } from "../fem/layout.ts";
import { zeroMatrix } from "../linalg/sparse.ts";
import { CellWalker } from "../transport/cell-walker.ts";

/**
 * `assemble` for terms that depend on a cell's shape but not on its place. A cell that is a
 * translate of the one before takes over its local system.
 */
export function* assembleUniform<Cell extends CellValues>(
  layout: Layout,
  cell: Cell,
  terms: readonly Term<Cell>[],
): Steps<LinearSystem> {
  const system = { matrix: zeroMatrix(layout.pattern), load: new Float64Array(layout.dofs.count) };
  const local = new LocalSystem(cell.nodeCount);
  const walker = new CellWalker(cell, true);
  const { cellCount } = cell.space.mesh;
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    yield progress("assemble", first / cellCount);
    const end = Math.min(cellCount, first + CELLS_PER_STEP);
    for (let index = first; index < end; index++) {
      if (walker.moveTo(index)) {
        local.matrix.fill(0);
        local.load.fill(0);
        for (let term = 0; term < terms.length; term++) terms[term](cell, local);
      }
      addShare(system, layout, index, local);
    }
  }
  return system;
}

/** Adds the local system as the given cell's share, and leaves it as it is. */
function addShare(system: LinearSystem, layout: Layout, cell: number, local: LocalSystem): void {
  const { size, matrix, load } = local;
  const { values } = system.matrix;
  const { cellOffsets, dofs, pattern } = layout;
  const firstEntry = cell * matrix.length;
  for (let i = 0; i < size; i++) {
    const row = dofs.ofCell[cell * size + i];
    const rowStart = pattern.rowStart[row];
    for (let entry = i * size; entry < (i + 1) * size; entry++) {
      values[rowStart + cellOffsets[firstEntry + entry]] += matrix[entry];
    }
    system.load[row] += load[i];
  }
}
