import type { Steps } from "../core/steps.ts";
import { forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";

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

/** Copies one cell's part of a table. For a constant, `values` is taken to hold it already. */
export function loadFromTable(table: PointTable, cell: number, values: Float64Array): void {
  if (typeof table === "number") return;
  for (let q = 0; q < values.length; q++) values[q] = table[cell * values.length + q];
}

export function tableValue(table: PointTable, index: number): number {
  return typeof table === "number" ? table : table[index];
}
