import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { Range } from "./domain.ts";

/** Steps of the integration for each cell. */
const STEPS_PER_CELL = 4;
/** The size is looked at in at least this many places. */
const PIECES = 1000;

/**
 * Positions whose spacing follows `size`: the integral of 1/size, which counts cells, is divided
 * into equal parts.
 */
export function gradedPositions(
  [from, to]: Range,
  size: (x: number) => number,
  maxVertices: number,
): Float64Array {
  const checkCount = (count: number): void => {
    if (count < maxVertices) return;
    const reason = `this size needs more than ${formatCount(maxVertices)} vertices; make it larger`;
    throw new InputError("mesh.size", reason);
  };
  checkCount(fewestCells(from, to, size));
  let total = 0;
  march(from, to, size, (_start, _end, cells) => {
    total += cells;
    checkCount(total);
  });

  const cellCount = Math.max(1, Math.round(total));
  const positions = new Float64Array(cellCount + 1);
  let passed = 0;
  let next = 1;
  march(from, to, size, (start, end, cells) => {
    while (next < cellCount && (next * total) / cellCount <= passed + cells) {
      const fraction = ((next * total) / cellCount - passed) / cells;
      positions[next++] = start + fraction * (end - start);
    }
    passed += cells;
  });
  positions[0] = from;
  positions[cellCount] = to;
  return positions;
}

/** A quick count that errs on the low side: each piece takes the larger size of its two ends. */
function fewestCells(from: number, to: number, size: (x: number) => number): number {
  const piece = (to - from) / PIECES;
  const sizes = Array.from({ length: PIECES }, (_, i) => size(from + (i + 0.5) * piece));
  return sizes.slice(1).reduce((sum, next, i) => sum + piece / Math.max(sizes[i], next), 0);
}

/** Walks the interval in steps that follow the size, and tells how many cells each step holds. */
function march(
  from: number,
  to: number,
  size: (x: number) => number,
  visit: (start: number, end: number, cells: number) => void,
): void {
  const longestStep = (to - from) / PIECES;
  for (let start = from; start < to;) {
    const end = Math.min(to, start + Math.min(size(start) / STEPS_PER_CELL, longestStep));
    const cells = end > start ? (end - start) / size((start + end) / 2) : Infinity;
    visit(start, end, cells);
    start = end;
  }
}
