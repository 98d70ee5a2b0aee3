import { formatNumber } from "../../src/core/format.ts";

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** A number as it is printed in a figure, with a true minus sign. */
export function figureNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : `${value < 0 ? "−" : ""}∞`;
  // Trailing zeros are hard to count, and would claim digits that were rounded away.
  const isRoundedLarge = Math.abs(value) >= Math.max(1e5, 10 ** (digits + 1));
  const short = Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  return (isRoundedLarge ? short : formatNumber(value, digits)).replaceAll("-", "−");
}

/** The step of 1, 2 or 5 times a power of ten that is nearest to `rough`. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  const multiple = [1, 2, 5].find((_, i) => rough / power < [1.5, 3.5, 7.5][i]) ?? 10;
  return multiple * power;
}

/** The width of a tabular digit and of a point, in units of the font size. */
const DIGIT_WIDTH = 0.64;
const POINT_WIDTH = 0.3;

export function textWidth(text: string, fontSize: number): number {
  const points = text.includes(".") ? 1 : 0;
  return fontSize * (DIGIT_WIDTH * (text.length - points) + POINT_WIDTH * points);
}

/**
 * About `count` ticks on an axis of this length, no two closer than `spacingFor` asks of their labels.
 * A lone tick gives no scale, so there are two or more wherever they fit.
 */
export function legibleTicks(
  [min, max]: readonly [number, number],
  length: number,
  count: number,
  spacingFor: (label: string) => number,
): Tick[] {
  const isLegible = (ticks: readonly Tick[]): boolean => {
    if (ticks.length < 2) return false;
    const spacing = (length * (ticks[1].value - ticks[0].value)) / (max - min);
    return ticks.every(({ label }) => spacingFor(label) <= spacing);
  };
  const tries = [count, count / 2, 2, 3, 1, 4].map((tried) => ticksBetween(min, max, tried));
  tries.push(ticksBetween(min, max, 3).filter((_, i, all) => i === 0 || i === all.length - 1));
  return tries.find(isLegible) ?? ticksBetween(min, max, 1).slice(0, 1);
}

/** About `count` round values from `min` to `max`. */
export function ticksBetween(min: number, max: number, count: number): Tick[] {
  const step = roundStep((max - min) / Math.max(1, count));
  if (!(step > 0) || !Number.isFinite(step)) return [];
  // Far from zero, neighbors differ only in late digits.
  const digits = Math.min(
    15,
    2 + Math.ceil(Math.log10(Math.max(Math.abs(min), Math.abs(max), step) / step)),
  );
  const first = Math.ceil(min / step - 1e-6);
  const tickCount = Math.floor(max / step + 1e-6) - first + 1;
  return Array.from({ length: Math.min(tickCount, 200) }, (_, i) => {
    const value = (first + i) * step;
    return { value, label: figureNumber(value, digits) };
  });
}
