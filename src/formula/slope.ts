/**
 * The derivative of f at (x, y) along the short step (dx, dy). Where the two one-sided
 * differences disagree it takes the gentler, so that a jump in f does not pass for a steep slope.
 */
export function slopeAlong(
  f: (x: number, y: number) => number,
  x: number,
  y: number,
  dx: number,
  dy: number,
): number {
  const here = f(x, y);
  const ahead = f(x + dx, y + dy) - here;
  const behind = here - f(x - dx, y - dy);
  if (ahead * behind <= 0) return 0;
  const isSmooth = Math.abs(ahead - behind) < 0.1 * Math.abs(ahead + behind);
  const gentler = Math.abs(ahead) < Math.abs(behind) ? ahead : behind;
  return (isSmooth ? (ahead + behind) / 2 : gentler) / Math.hypot(dx, dy);
}
