import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { Range } from "./domain.ts";
import { evenPositions } from "./grid.ts";

/** A thinner cell, as a share of the largest coordinate, would keep too few digits of its width. */
const THINNEST = 1e-8;

/** By how much each cell is wider than its neighbor toward a side. Undefined is no grading. */
export type SideRatios = readonly (number | undefined)[];

/**
 * Widths in geometric progression from each graded end. Where two meet, the smaller one holds.
 * Each width is taken by `cellsPerWidth` cells in a row.
 */
export function geometricPositions(
  range: Range,
  cells: number,
  [startRatio, endRatio]: SideRatios,
  cellsPerWidth = 1,
): Float64Array {
  if (startRatio === undefined && endRatio === undefined) return evenPositions(range, cells);
  const grown = (ratio: number | undefined, steps: number): number =>
    ratio === undefined ? Infinity : ratio ** Math.floor(steps / cellsPerWidth);
  const widths = Float64Array.from({ length: cells }, (_, i) =>
    Math.min(grown(startRatio, i), grown(endRatio, cells - 1 - i)),
  );
  const [from, to] = range;
  const thinnest = (to - from) / widths.reduce((sum, width) => sum + width);
  if (thinnest < THINNEST * Math.max(Math.abs(from), Math.abs(to))) {
    const reason = `the thinnest cell would be ${formatNumber(thinnest, 2)} wide, which is too little to compute with; lower the ratio, or use fewer cells`;
    throw new InputError("mesh.grading", reason);
  }
  const positions = new Float64Array(cells + 1);
  positions[0] = from;
  for (let i = 1; i < cells; i++) positions[i] = positions[i - 1] + thinnest * widths[i - 1];
  positions[cells] = to;
  return positions;
}
