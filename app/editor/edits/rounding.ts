import { roundToDigits } from "../../../src/core/format.ts";
import type { Point } from "../../../src/mesh/domain.ts";

/** The nearest multiple of `step`, as it would be typed: 0.3, never 0.30000000000000004 or −0. */
export function roundTo(value: number, step: number): number {
  return roundToDigits(Math.round(value / step) * step, 15) + 0;
}

export function roundPoint([x, y]: Point, step: number): Point {
  return [roundTo(x, step), roundTo(y, step)];
}

/** a + b, without the noise in the last digits of the larger. */
export function tidySum(a: number, b: number): number {
  if (a === 0 || b === 0) return a + b;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return roundTo(a + b, 10 ** (magnitude - 13));
}

export function shifted([x, y]: Point, [dx, dy]: Point): Point {
  return [tidySum(x, dx), tidySum(y, dy)];
}

/** A fraction of a side, precise enough to give the mesh no sliver beside the exact one. */
export function tidyFraction(fraction: number): number {
  return roundTo(fraction, 1e-12);
}
