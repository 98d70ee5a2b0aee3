import { compositeRule, type QuadratureRule } from "../../fem/quadrature.ts";
import { piecesBetween } from "../../formula/breaks.ts";
import type { Timeline } from "../../formula/timeline.ts";

/** A rule on [0, 1] for one step: two Gauss points, or four in each piece between the data's breaks. */
export function ruleInTime(timeline: Timeline, start: number, step: number): QuadratureRule {
  const breaks = timeline.breaksWithin(start, start + step).map((time) => (time - start) / step);
  return compositeRule(breaks.length === 0 ? 2 : 4, piecesBetween(0, 1, breaks));
}
