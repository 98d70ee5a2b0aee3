import { progress, type Steps } from "../core/steps.ts";
import { CELLS_PER_STEP, forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";

/** Few enough that the work on them stays in the processor's cache. */
const CELLS_PER_BATCH = 128;

/** A longer table would take memory that the factorization of so large a mesh needs. */
const MOST_STORED_POINTS = 2 ** 22;

/**
 * A coefficient at every cell's quadrature points and center, cell by cell, or one number if it
 * is constant. Stored formulas are evaluated once, however often the system is assembled.
 */
export type PointTable = number | Float64Array;

/** On a very large mesh, a formula is evaluated as it is needed instead. */
export type AnyPointTable = PointTable | BatchedTable;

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

/** A table that holds one batch of cells at a time, and evaluates another when it is asked for. */
export class BatchedTable {
  readonly length: number;
  private readonly cell: CellValues;
  private readonly batch: PointBatch;
  private readonly evaluate: () => Float64Array;
  /** The entries from `start` up to `end`. */
  private readonly values: Float64Array;
  private start = 0;
  private end = 0;

  /** `evaluate` gives a function's values at the present points of `batch`. */
  constructor(cell: CellValues, batch: PointBatch, evaluate: () => Float64Array) {
    this.length = cell.space.mesh.cellCount * (cell.center + 1);
    this.cell = cell;
    this.batch = batch;
    this.evaluate = evaluate;
    this.values = new Float64Array(batch.x.length);
  }

  valueAt(index: number): number {
    if (index < this.start || index >= this.end) {
      this.load(Math.floor(index / (this.cell.center + 1)));
    }
    return this.values[index - this.start];
  }

  /** Like a typed array's `map`. */
  map(change: (value: number) => number): BatchedTable {
    return new BatchedTable(this.cell, this.batch, () => this.evaluate().map(change));
  }

  /** All the values, unless they are too many to keep. */
  *stored(): Steps<AnyPointTable> {
    if (this.length > MOST_STORED_POINTS) return this;
    const { cellCount } = this.cell.space.mesh;
    const table = new Float64Array(this.length);
    for (let first = 0; first < cellCount; first += CELLS_PER_BATCH) {
      if (first % CELLS_PER_STEP === 0) yield progress("assemble", first / cellCount);
      this.load(first);
      table.set(this.values.subarray(0, this.end - this.start), this.start);
    }
    return table;
  }

  private load(firstCell: number): void {
    const { cell, batch } = this;
    const end = Math.min(cell.space.mesh.cellCount, firstCell + CELLS_PER_BATCH);
    placePoints(cell, firstCell, end, batch);
    this.values.set(this.evaluate());
    this.start = firstCell * (cell.center + 1);
    this.end = this.start + batch.count;
  }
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
export function loadFromTable(table: AnyPointTable, cell: number, values: Float64Array): void {
  if (typeof table === "number") return;
  const first = cell * values.length;
  if (table instanceof BatchedTable) {
    for (let q = 0; q < values.length; q++) values[q] = table.valueAt(first + q);
  } else {
    for (let q = 0; q < values.length; q++) values[q] = table[first + q];
  }
}

export function tableValue(table: AnyPointTable, index: number): number {
  if (typeof table === "number") return table;
  return table instanceof BatchedTable ? table.valueAt(index) : table[index];
}
