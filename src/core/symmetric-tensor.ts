import { length } from "./vectors.ts";

// A symmetric tensor K in the plane, given by its entries xx, xy and yy.

/** e·Ke. K is taken to have no negative eigenvalue, so a result below zero is rounding. */
export function componentAlong(xx: number, xy: number, yy: number, ex: number, ey: number): number {
  return Math.max(0, xx * ex * ex + 2 * xy * ex * ey + yy * ey * ey);
}

export function largestEigenvalue(xx: number, xy: number, yy: number): number {
  return (xx + yy) / 2 + length((xx - yy) / 2, xy);
}

export function leastEigenvalue(xx: number, xy: number, yy: number): number {
  return (xx + yy) / 2 - length((xx - yy) / 2, xy);
}
