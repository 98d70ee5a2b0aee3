/** A number for a message: four significant digits, with no trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const magnitude = Math.abs(rounded);
  const isExtreme = magnitude !== 0 && (magnitude < 1e-3 || magnitude >= 1e7);
  return isExtreme ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

export function formatPoint(x: number, y: number): string {
  return `(${formatNumber(x, 7)}, ${formatNumber(y, 7)})`;
}

/** A count with thousands separators: 1,089. */
export function formatCount(count: number): string {
  return count < 1e15 ? Math.round(count).toLocaleString("en-US") : formatNumber(count, 2);
}

/** Rounds away the noise of arithmetic, so that a dragged value reads well in its field. */
export function roundToDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
