import { progress, type Steps } from "../core/steps.ts";
import { type SparseMatrix, zeroMatrix } from "../linalg/sparse.ts";
import type { CellValues } from "./cell-values.ts";
import type { Layout } from "./layout.ts";
import { addProductOfAny, addProductOfFour, addProductOfThree } from "./outer-product.ts";

/** Cells between two chances to report progress or to stop. */
export const CELLS_PER_STEP = 4096;

export interface LinearSystem {
  readonly matrix: SparseMatrix;
  readonly load: Float64Array;
}

/** One cell's matrix and load. Rows belong to test functions, columns to trial functions. */
export class LocalSystem {
  readonly size: number;
  readonly matrix: Float64Array;
  readonly load: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.load = new Float64Array(size);
  }

  /** matrix[i][j] += scale · test[i] · trial[j] */
  addProduct(scale: number, test: Float64Array, trial: Float64Array): void {
    if (this.size === 3) addProductOfThree(this.matrix, scale, test, trial);
    else if (this.size === 4) addProductOfFour(this.matrix, scale, test, trial);
    else addProductOfAny(this.matrix, scale, test, trial);
  }

  /** load[i] += scale · test[i] */
  addLoad(scale: number, test: Float64Array): void {
    if (scale === 0) return;
    for (let i = 0; i < this.size; i++) this.load[i] += scale * test[i];
  }

  /** Adds this to the global system as the given cell's share, and clears it for the next cell. */
  flushInto(system: LinearSystem, layout: Layout, cell: number): void {
    const { size, matrix, load } = this;
    const { values } = system.matrix;
    const { cellOffsets, dofs, pattern } = layout;
    const firstEntry = cell * matrix.length;
    for (let i = 0; i < size; i++) {
      const row = dofs.ofCell[cell * size + i];
      const rowStart = pattern.rowStart[row];
      for (let entry = i * size; entry < (i + 1) * size; entry++) {
        values[rowStart + cellOffsets[firstEntry + entry]] += matrix[entry];
        matrix[entry] = 0;
      }
      system.load[row] += load[i];
      load[i] = 0;
    }
  }
}

/** One named part of a weak form: adds its integral over the cell. */
export type Term<Cell> = (cell: Cell, local: LocalSystem) => void;

/** Sums the terms over all cells. */
export function* assemble<Cell extends CellValues>(
  layout: Layout,
  cell: Cell,
  terms: readonly Term<Cell>[],
): Steps<LinearSystem> {
  const system = { matrix: zeroMatrix(layout.pattern), load: new Float64Array(layout.dofs.count) };
  const local = new LocalSystem(cell.nodeCount);
  const { cellCount } = cell.space.mesh;
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    yield progress("assemble", first / cellCount);
    const end = Math.min(cellCount, first + CELLS_PER_STEP);
    for (let index = first; index < end; index++) {
      cell.moveTo(index);
      for (let term = 0; term < terms.length; term++) terms[term](cell, local);
      local.flushInto(system, layout, index);
    }
  }
  return system;
}

/** Moves `cell` through the mesh and calls `visit` at each stop. */
export function* forEachCell(cell: CellValues, visit: () => void): Steps<void> {
  const { cellCount } = cell.space.mesh;
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    yield progress("assemble", first / cellCount);
    visitCells(cell, first, Math.min(cellCount, first + CELLS_PER_STEP), visit);
  }
}

/** Kept apart from the generator, because engines optimize loops in plain functions sooner. */
function visitCells(cell: CellValues, first: number, end: number, visit: () => void): void {
  for (let index = first; index < end; index++) {
    cell.moveTo(index);
    visit();
  }
}
