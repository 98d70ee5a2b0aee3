import type { Residual } from "../../../../src/problem/events.ts";
import { roundToDigits } from "../../../../src/core/format.ts";
import { MAX_PINNED_POINTS, type Pin } from "../../../../src/scenario/view.ts";

/** A run's residuals, thinned and rounded so that they fit in a link. The last is always kept. */
export function pinOf(label: string, events: readonly Residual[]): Pin {
  const finite = events.filter(({ residual }) => Number.isFinite(residual));
  const stride = Math.ceil(finite.length / (MAX_PINNED_POINTS - 1));
  const kept = finite.filter((_, i) => i % stride === 0 || i === finite.length - 1);
  return {
    label: label.slice(0, 200),
    iterations: kept.map(({ iteration }) => iteration),
    milliseconds: kept.map(({ milliseconds }) => roundToDigits(milliseconds, 3)),
    residuals: kept.map(({ residual }) => roundToDigits(residual, 3)),
  };
}
