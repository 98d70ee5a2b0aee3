import { formatPoint } from "../../core/format.ts";
import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import type { CellValues } from "../../fem/cell-values.ts";
import { type AnyPointTable, tableValue } from "../../fem/point-table.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import type { Advice } from "../../scenario/advice.ts";
import { boundedField } from "./field.ts";
import { matchMoments } from "./moments.ts";
import { subdivide, type Subdivision } from "./subdivide.ts";

export interface IntegratedTable {
  /** With these values the cell's rule integrates the formula rightly. */
  readonly table: AnyPointTable;
  /** Values that the formula really takes, with its extremes in the cells that were corrected. */
  readonly trueValues: AnyPointTable;
  readonly correctedCells: ReadonlySet<number>;
  readonly warning?: Advice;
}

export function doubtWarning({ key }: Coefficient, { doubtful }: Subdivision): Advice | undefined {
  if (!doubtful) return undefined;
  const warning = `${key} is too narrow or too intricate near ${formatPoint(...doubtful)} to be integrated, so its amount may be wrong. Give it some width, or smooth it.`;
  return { warning, point: doubtful };
}

/**
 * Corrects a table of samples in the cells where they miss something. `degreeIn` says up to which
 * degree a cell's moments are matched; with 0 the cell gets the mean, which keeps the formula's sign.
 */
export function* integratedTable(
  cell: CellValues,
  formula: Coefficient,
  time: number,
  sampled: AnyPointTable,
  degreeIn: (index: number) => number,
): Steps<IntegratedTable> {
  const asSampled = { table: sampled, trueValues: sampled, correctedCells: new Set<number>() };
  if (typeof sampled === "number") return asSampled;
  const subdivision = yield* subdivide(cell.space.mesh, boundedField(formula, time));
  const warning = doubtWarning(formula, subdivision);
  const stride = cell.center + 1;
  let misplaced = 0;
  const corrections = [...subdivision.samples].map(([index, samples]) => {
    cell.moveTo(index);
    const values = matchMoments(cell, samples, degreeIn(index));
    const misfit = values.map((value, q) =>
      Math.abs(value - tableValue(sampled, index * stride + q)),
    );
    misplaced += cell.integrate(misfit);
    return { index, values, samples };
  });
  if (misplaced <= subdivision.tolerated) return { ...asSampled, warning };

  const table = new Float64Array(sampled.length).map((_, entry) => tableValue(sampled, entry));
  const trueValues = table.slice();
  for (const { index, values, samples } of corrections) {
    table.set(values, index * stride);
    const { min, max } = extremes(samples.map(({ value }) => value));
    trueValues.set(degreeIn(index) === 0 ? values : [min, max], index * stride);
  }
  return { table, trueValues, correctedCells: new Set(subdivision.samples.keys()), warning };
}
