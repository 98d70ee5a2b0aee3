import type { Point } from "./domain.ts";
import { doubleArea } from "./outline/side-geometry.ts";

/** The corners of the convex hull, counterclockwise (Andrew 1979). */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...leftTurningChain(sorted), ...leftTurningChain(sorted.toReversed())];
}

/** The chain from the first point toward the last that only turns left, without its last point. */
function leftTurningChain(points: readonly Point[]): Point[] {
  const chain: Point[] = [];
  for (const point of points) {
    while (
      chain.length >= 2 &&
      doubleArea(chain[chain.length - 2], chain[chain.length - 1], point) <= 0
    ) {
      chain.pop();
    }
    chain.push(point);
  }
  return chain.slice(0, -1);
}

/** How far inside the hull a point lies. */
export function depthInHull(hull: readonly Point[], point: Point): number {
  return hull.reduce((least, a, i) => {
    const b = hull[(i + 1) % hull.length];
    return Math.min(least, doubleArea(a, b, point) / Math.hypot(b[0] - a[0], b[1] - a[1]));
  }, Infinity);
}
