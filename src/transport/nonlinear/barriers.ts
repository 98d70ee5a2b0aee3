import { unlessRefused } from "../../core/input-error.ts";
import type { Extremes } from "../../core/vectors.ts";
import { type SolutionSlot, uniformField } from "../../formula/solution.ts";

/** Levels are tried at these distances beyond the given values, in units of their size. */
const DISTANCES = [0, ...Array.from({ length: 13 }, (_, rung) => 2 ** (2 * rung - 8))];
const BISECTIONS = 50;

/**
 * The maximum principle where the sources depend on u. A constant at which they do not push u on is
 * a barrier that it cannot cross in time. A steady solution could lie anywhere beyond a barrier at
 * which they push again, so there only the last one counts.
 *
 * `rangeAt` gives the linear principle's range with the coefficients as they are frozen, and a level
 * as the one given value.
 */
export function rangeBetweenBarriers(
  solution: SolutionSlot,
  given: Extremes,
  isSteady: boolean,
  rangeAt: (level: number) => Extremes,
): Extremes {
  const { field, stray } = solution;
  // Without given values, the search starts from the far end of the solution.
  const [lowest, highest] = [Math.min(...field.levels), Math.max(...field.levels)];
  const from = given.min <= given.max ? given : { min: highest, max: lowest };
  const unit = Math.max(Math.abs(from.min), Math.abs(from.max)) || 1;

  function barrier(side: "min" | "max"): number {
    const sign = side === "max" ? 1 : -1;
    /** Undefined where a formula overflows. */
    const holds = (level: number): boolean | undefined => {
      solution.set(uniformField(level));
      return unlessRefused(() => rangeAt(level)[side] === level);
    };
    const ladder = DISTANCES.map((distance) => from[side] + sign * distance * unit);
    // Many rates vanish at 0, and that barrier can be thin.
    const levels = [...ladder, ...(sign * from[side] < 0 ? [0] : [])].sort(
      (a, b) => sign * (a - b),
    );
    const first = isSteady
      ? levels.findLastIndex((level) => holds(level) === false) + 1
      : levels.findIndex(holds);
    if (first < 0 || first === levels.length || !holds(levels[first])) return sign * Infinity;
    if (first === 0) return levels[0];
    let [open, closed] = [levels[first - 1], levels[first]];
    for (let halving = 0; halving < BISECTIONS; halving++) {
      const middle = (open + closed) / 2;
      if (holds(middle)) closed = middle;
      else open = middle;
    }
    return Number(closed.toPrecision(14));
  }

  const range = { min: barrier("min"), max: barrier("max") };
  solution.set(field);
  solution.stray = stray;
  return range.min <= range.max ? range : { min: -Infinity, max: Infinity };
}
