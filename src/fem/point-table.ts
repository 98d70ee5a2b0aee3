import { progress, type Steps } from "../core/steps.ts";
import { CELLS_PER_STEP, forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";

/** Few enough that the work on them stays in the processor's cache. */
const CELLS_PER_BATCH = 128;

/**
 * A coefficient at every cell's quadrature points and center, cell by cell, or one number if it
 * is constant. Formulas are thus evaluated once, however often the system is assembled.
 */
export type PointTable = number | Float64Array;

export function* tabulate(
  cell: CellValues,
  valueAt: (point: number) => number,
): Steps<Float64Array> {
  const stride = cell.center + 1;
  const table = new Float64Array(cell.space.mesh.cellCount * stride);
  yield* forEachCell(cell, () => {
    for (let q = 0; q < stride; q++) table[cell.index * stride + q] = valueAt(q);
  });
  return table;
}

/** The points of some consecutive cells, at one time. Only the first `count` entries are in use. */
export interface PointBatch {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly t: number;
  count: number;
}

export function createPointBatch({ center }: CellValues, t: number): PointBatch {
  const capacity = CELLS_PER_BATCH * (center + 1);
  return { x: new Float64Array(capacity), y: new Float64Array(capacity), t, count: 0 };
}

/** `tabulate` for a function of position alone: `evaluate` gives its values at `batch`. */
export function* tabulateInBatches(
  cell: CellValues,
  batch: PointBatch,
  evaluate: () => Float64Array,
): Steps<Float64Array> {
  const { cellCount } = cell.space.mesh;
  const stride = cell.center + 1;
  const table = new Float64Array(cellCount * stride);
  for (let first = 0; first < cellCount; first += CELLS_PER_BATCH) {
    if (first % CELLS_PER_STEP === 0) yield progress("assemble", first / cellCount);
    const end = Math.min(cellCount, first + CELLS_PER_BATCH);
    placePoints(cell, first, end, batch);
    table.set(evaluate().subarray(0, batch.count), first * stride);
  }
  return table;
}

/** x = x₀ + Σ (xᵢ − x₀) Nᵢ, which needs none of the cell's derivatives. */
function placePoints(cell: CellValues, first: number, end: number, batch: PointBatch): void {
  const { x, y, cellNodes, nodesPerCell } = cell.space;
  const stride = cell.center + 1;
  batch.count = (end - first) * stride;
  for (let q = 0; q < stride; q++) {
    const shapes = cell.value[q];
    for (let index = first; index < end; index++) {
      const originX = x[cellNodes[index * nodesPerCell]];
      const originY = y[cellNodes[index * nodesPerCell]];
      let offsetX = 0;
      let offsetY = 0;
      for (let i = 1; i < nodesPerCell; i++) {
        const node = cellNodes[index * nodesPerCell + i];
        offsetX += (x[node] - originX) * shapes[i];
        offsetY += (y[node] - originY) * shapes[i];
      }
      batch.x[(index - first) * stride + q] = originX + offsetX;
      batch.y[(index - first) * stride + q] = originY + offsetY;
    }
  }
}

/** Copies one cell's part of a table. For a constant, `values` is taken to hold it already. */
export function loadFromTable(table: PointTable, cell: number, values: Float64Array): void {
  if (typeof table === "number") return;
  for (let q = 0; q < values.length; q++) values[q] = table[cell * values.length + q];
}

export function tableValue(table: PointTable, index: number): number {
  return typeof table === "number" ? table : table[index];
}
