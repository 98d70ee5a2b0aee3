import { mapEvents, progress, type Steps } from "../../core/steps.ts";
import { allocateRowOffsets, type RowOffsets } from "../memory.ts";
import { dissect, type Dissection } from "../ordering/dissect.ts";
import { maximumNorm } from "../residual.ts";
import { Scratch } from "../scratch.ts";
import type { SparsePattern } from "../sparse.ts";
import { type Borders, findBorders } from "./borders.ts";
import { forecastFronts, type Forecast } from "./forecast.ts";

/** The part of the progress bar that the dissection takes. */
const DISSECTION_SHARE = 0.9;
const UNKNOWNS_PER_STEP = 30_000;

/**
 * All that follows from the pattern alone. Each node of the dissection is one front: a dense
 * matrix over the node's own unknowns and its border.
 */
export interface Analysis extends Dissection, Borders, Forecast {
  readonly pattern: SparsePattern;
  /** For the entry (i, j), how far into row j the entry (j, i) lies. */
  readonly mirrorOffset: RowOffsets;
}

/** `coordinates` has one array for each axis. They guide the cuts; any finite ones give a valid order. */
export function* analyze(
  pattern: SparsePattern,
  coordinates: readonly Float64Array[],
): Steps<Analysis> {
  if (coordinates.some((axis) => axis.length !== pattern.size)) {
    throw new RangeError(`Each axis needs ${pattern.size} coordinates, one for each unknown.`);
  }
  if (coordinates.some((axis) => !Number.isFinite(maximumNorm(axis)))) {
    throw new RangeError("The coordinates must be finite.");
  }
  const scratch = new Scratch();
  const mirrorOffset = yield* findMirrorOffsets(pattern, scratch);
  const dissection = yield* withinShare(0, DISSECTION_SHARE, dissect(pattern, coordinates));
  const { order, nodeStart, parent } = dissection;
  const { borderStart, borders, childCount } = yield* withinShare(
    DISSECTION_SHARE,
    1,
    findBorders(pattern, dissection, scratch),
  );
  scratch.release();
  const { factorEntries, stackEntries, largestFront, work } = forecastFronts(
    dissection,
    borderStart,
  );
  // Spreading would give each analysis a new hidden class, and undo the engine's optimized code.
  return {
    pattern,
    order,
    nodeStart,
    parent,
    mirrorOffset,
    borderStart,
    borders,
    childCount,
    factorEntries,
    stackEntries,
    largestFront,
    work,
  };
}

/** An ordering lives as long as its pattern, so slider steps and iterations share it. */
const analyses = new WeakMap<SparsePattern, Analysis>();

/** `analyze`, once for each pattern. */
export function* orderingOf(
  pattern: SparsePattern,
  coordinates: readonly Float64Array[],
): Steps<Analysis> {
  const analysis = analyses.get(pattern) ?? (yield* analyze(pattern, coordinates));
  analyses.set(pattern, analysis);
  return analysis;
}

function withinShare<Result>(from: number, to: number, steps: Steps<Result>): Steps<Result> {
  return mapEvents(steps, ({ fraction }) => progress("order", from + (to - from) * fraction));
}

function* findMirrorOffsets(pattern: SparsePattern, scratch: Scratch): Steps<RowOffsets> {
  const mirrorOffset = allocateRowOffsets(pattern, pattern.columns.length);
  const nextInRow = scratch.integers(pattern.size + 1);
  nextInRow.set(pattern.rowStart);
  for (let row = 0; row < pattern.size; row++) {
    mirrorRow(pattern, row, nextInRow, mirrorOffset);
    if ((row + 1) % UNKNOWNS_PER_STEP === 0) yield progress("order", 0);
  }
  return mirrorOffset;
}

/** Going down the rows meets the entries of column j in the order in which row j lists them. */
function mirrorRow(
  { rowStart, columns }: SparsePattern,
  row: number,
  nextInRow: Int32Array,
  mirrorOffset: RowOffsets,
): void {
  const rowEnd = rowStart[row + 1];
  for (let entry = rowStart[row]; entry < rowEnd; entry++) {
    const column = columns[entry];
    const mirror = nextInRow[column]++;
    if (mirror >= rowStart[column + 1] || columns[mirror] !== row) {
      throw new RangeError("The pattern must be structurally symmetric, with ascending columns.");
    }
    mirrorOffset[entry] = mirror - rowStart[column];
  }
}
