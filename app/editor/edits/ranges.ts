import type { Range } from "../../../src/mesh/domain.ts";

export const WHOLE: Range = [0, 1];

/** Fractions of a side that are closer than this are the same. */
export const FRACTION_SLACK = 1e-9;

export function overlapOf(a: Range, b: Range): Range | undefined {
  const overlap: Range = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  return overlap[1] - overlap[0] > FRACTION_SLACK ? overlap : undefined;
}

export function rangeHolds(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] + FRACTION_SLACK && outer[1] >= inner[1] - FRACTION_SLACK;
}

export function isSameRange(a: Range, b: Range): boolean {
  return rangeHolds(a, b) && rangeHolds(b, a);
}

/** The same points as the fewest ranges, in ascending order. */
export function united(ranges: readonly Range[]): Range[] {
  const union: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = union.at(-1);
    if (last && range[0] <= last[1] + FRACTION_SLACK) {
      union[union.length - 1] = [last[0], Math.max(last[1], range[1])];
    } else {
      union.push(range);
    }
  }
  return union;
}

/** What is left of a range when these, which are in ascending order, are taken out. */
export function without(range: Range, gaps: readonly Range[]): Range[] {
  const ends = [-Infinity, ...gaps.flat(), Infinity];
  return [...gaps, range].flatMap((_, i) => {
    const left = overlapOf(range, [ends[2 * i], ends[2 * i + 1]]);
    return left ? [left] : [];
  });
}

/** The `part` of a rule that covers this range. A whole side needs none. */
export function partKey(range: Range): { part?: Range } {
  return rangeHolds(range, WHOLE) ? {} : { part: range };
}
