import { progress, type Steps } from "../core/steps.ts";
import { CELLS_PER_STEP, forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";
import { CELLS_PER_BATCH, type PointBatch } from "./point-batch.ts";
import { RegionwiseTable } from "./regionwise-table.ts";

/** A longer table would take memory that the factorization of so large a mesh needs. */
const MAX_STORED_POINTS = 2 ** 22;

/**
 * A coefficient at every cell's quadrature points and center, cell by cell, or one number if it
 * is constant. Stored formulas are evaluated once, however often the system is assembled.
 */
export type PointTable = number | Float64Array;

/** On a large mesh, a formula may be evaluated as it is needed instead. */
export type AnyPointTable = PointTable | BatchedTable | RegionwiseTable;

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

/**
 * A table that holds one batch of cells at a time, and evaluates another when it is asked for.
 * Fresh memory costs more than a simple formula, so it keeps its values only from a second pass on.
 */
export class BatchedTable {
  readonly length: number;
  private readonly cell: CellValues;
  private readonly batch: PointBatch;
  private readonly evaluate: () => Float64Array;
  /** It holds each cell's points from this one on, and so `stride` of them. */
  private readonly firstPoint: number;
  private readonly stride: number;
  /** The entries from `start` up to `end`. */
  private values: Float64Array;
  private start = 0;
  private end = 0;
  private isKeeping = false;

  /** `evaluate` gives a function's values at the present points of `batch`. */
  constructor(cell: CellValues, batch: PointBatch, evaluate: () => Float64Array, firstPoint = 0) {
    this.firstPoint = firstPoint;
    this.stride = cell.center + 1 - firstPoint;
    this.length = cell.space.mesh.cellCount * this.stride;
    this.cell = cell;
    this.batch = batch;
    this.evaluate = evaluate;
    this.values = new Float64Array(batch.x.length);
  }

  valueAt(index: number): number {
    if (index < this.start || index >= this.end) this.reach(index);
    return this.values[index - this.start];
  }

  copyCell(cell: number, target: Float64Array): void {
    const first = cell * target.length;
    if (first < this.start || first >= this.end) this.reach(first);
    const { values, start } = this;
    for (let q = 0; q < target.length; q++) target[q] = values[first - start + q];
  }

  /** The value at each cell's center. It evaluates no other points. */
  centers(): AnyPointTable {
    const hasAll = this.isKeeping && this.end === this.length;
    if (hasAll) return centersOf(this.values, this.cell);
    return new BatchedTable(this.cell, this.batch, this.evaluate, this.cell.center);
  }

  /** Like a typed array's `map`. */
  map(change: (value: number) => number): BatchedTable {
    return new BatchedTable(
      this.cell,
      this.batch,
      () => this.evaluate().map(change),
      this.firstPoint,
    );
  }

  /** All the values, unless they are too many to keep. */
  *stored(): Steps<AnyPointTable> {
    if (this.length > MAX_STORED_POINTS) return this;
    const { cellCount } = this.cell.space.mesh;
    const table = new Float64Array(this.length);
    for (let first = 0; first < cellCount; first += CELLS_PER_BATCH) {
      if (first % CELLS_PER_STEP === 0) yield progress("assemble", first / cellCount);
      table.set(this.evaluateFrom(first), first * this.stride);
    }
    return table;
  }

  /** Brings an entry, and the rest of its cell, into `values`. */
  private reach(index: number): void {
    const { stride } = this;
    const isSecondPass = this.end === this.length;
    if (isSecondPass && this.length <= MAX_STORED_POINTS) {
      this.values = new Float64Array(this.length);
      this.isKeeping = true;
      this.start = 0;
      this.end = 0;
    }
    if (!this.isKeeping) {
      this.start = index - (index % stride);
      this.end = this.start;
    }
    while (this.end <= index) {
      const more = this.evaluateFrom(this.end / stride);
      this.values.set(more, this.end - this.start);
      this.end += more.length;
    }
  }

  private evaluateFrom(firstCell: number): Float64Array {
    this.batch.moveTo(firstCell, this.firstPoint);
    return this.evaluate().subarray(0, this.batch.count);
  }
}

/** Copies one cell's part of a table. For a constant, `values` is taken to hold it already. */
export function loadFromTable(table: AnyPointTable, cell: number, values: Float64Array): void {
  if (typeof table === "number") return;
  if (!(table instanceof Float64Array)) return table.copyCell(cell, values);
  const first = cell * values.length;
  for (let q = 0; q < values.length; q++) values[q] = table[first + q];
}

/** The table for a cell that has no points but its center. */
export function centersOf(table: AnyPointTable, { center }: CellValues): AnyPointTable {
  if (typeof table === "number") return table;
  if (!(table instanceof Float64Array)) return table.centers();
  const centers = new Float64Array(table.length / (center + 1));
  for (let cell = 0; cell < centers.length; cell++)
    centers[cell] = table[cell * (center + 1) + center];
  return centers;
}

export function tableValue(table: AnyPointTable, index: number): number {
  if (typeof table === "number") return table;
  return table instanceof Float64Array ? table[index] : table.valueAt(index);
}

/** Visits enough entries to meet every combination of values that these tables of one rule have. */
export function forEachDistinctEntry(
  tables: readonly AnyPointTable[],
  visit: (entry: number) => void,
): void {
  const varying = tables.filter((table) => typeof table !== "number");
  if (varying.length === 0) return visit(0);
  if (varying.every((table) => table instanceof RegionwiseTable))
    return varying[0].sampleEntries().forEach((entry) => visit(entry));
  for (let entry = 0; entry < varying[0].length; entry++) visit(entry);
}
