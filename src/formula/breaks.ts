import { type Interval, smooth } from "./interval.ts";

/** A stretch is halved this often at most, which places a jump to 10⁻¹² of the whole. */
const MAX_HALVINGS = 40;
/** A jump right at the end of a piece is not inside it. */
const MARGIN = 2 ** -(MAX_HALVINGS - 1);

export type RoughnessTest = (stretch: Interval) => boolean;

/**
 * The points that cut [from, to] into pieces of which none is rough: every jump and kink, and enough
 * points to resolve each spike and wave. Undefined if there would be more than about `maxCount`.
 */
export function findBreaks(
  isRough: RoughnessTest,
  from: number,
  to: number,
  maxCount: number,
): number[] | undefined {
  const margin = MARGIN * (to - from);
  const isRoughWithin = (start: number, end: number): boolean =>
    end - start > 2 * margin && isRough(smooth(start + margin, end - margin));
  const breaks: number[] = [];
  let lastBreak = from;
  let testsLeft = 4 * MAX_HALVINGS * maxCount;

  /** Walks from left to right, and lets the present piece grow for as long as it stays tame. */
  function visit(start: number, end: number): void {
    if (testsLeft-- <= 0 || breaks.length > maxCount) return;
    if (isRoughWithin(start, end)) {
      visit(start, (start + end) / 2);
      visit((start + end) / 2, end);
    } else if (start > lastBreak && isRoughWithin(lastBreak, end)) {
      breaks.push(start);
      lastBreak = start;
    }
  }
  visit(from, to);
  return testsLeft > 0 && breaks.length <= maxCount ? breaks : undefined;
}

/** The breaks of several lists in order, with those that differ only by rounding made one. */
export function mergeBreaks(lists: readonly (readonly number[])[], span: number): number[] {
  const sorted = lists.flat().sort((a, b) => a - b);
  return sorted.filter((point, i) => i === 0 || point - sorted[i - 1] > 16 * MARGIN * span);
}

/** The pieces between two ends, given the breaks in any order. Those outside do not count. */
export function piecesBetween(
  from: number,
  to: number,
  breaks: readonly number[],
): [from: number, to: number][] {
  const inside = breaks.filter((point) => point > from && point < to);
  const ends = [from, ...mergeBreaks([inside], 1), to];
  return ends.slice(1).map((end, i) => [ends[i], end]);
}
