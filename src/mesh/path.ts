import { clamp, intervalAt, length } from "../core/vectors.ts";
import type { Point, Range } from "./domain.ts";

/** A chain of straight edges, measured by arc length. */
export interface Path {
  readonly points: readonly Point[];
  /** The share of the whole length that lies before each point: from 0 to 1. */
  readonly fractions: readonly number[];
  readonly length: number;
}

export function pathAlong(points: readonly Point[]): Path {
  let total = 0;
  const distances = points.map(([x, y], index) => {
    const [lastX, lastY] = points[Math.max(0, index - 1)];
    total += length(x - lastX, y - lastY);
    return total;
  });
  const fractions = distances.map((distance) => distance / (total || 1));
  return { points, fractions, length: total };
}

export function pointOnPath(path: Path, fraction: number): Point {
  const edge = intervalAt(path.fractions, fraction);
  const [from, to] = path.points.slice(edge, edge + 2);
  const [start, end] = path.fractions.slice(edge, edge + 2);
  const share = (fraction - start) / (end - start || 1);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The fraction at which a path comes nearest to (x, y). */
export function fractionAlongPath({ points, fractions }: Path, x: number, y: number): number {
  let nearest = 0;
  let leastGap = Infinity;
  for (let edge = 0; edge + 1 < points.length; edge++) {
    const from = points[edge];
    const dx = points[edge + 1][0] - from[0];
    const dy = points[edge + 1][1] - from[1];
    const projection = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1);
    const share = clamp(projection, 0, 1);
    const gap = length(x - from[0] - share * dx, y - from[1] - share * dy);
    if (gap >= leastGap) continue;
    leastGap = gap;
    nearest = fractions[edge] + share * (fractions[edge + 1] - fractions[edge]);
  }
  return nearest;
}

/** The points of a path between two fractions, ends included. */
export function pointsBetween(path: Path, [from, to]: Range): Point[] {
  const inner = path.points.slice(
    intervalAt(path.fractions, from) + 1,
    intervalAt(path.fractions, to) + 1,
  );
  return [pointOnPath(path, from), ...inner, pointOnPath(path, to)];
}

/** The angle, from −π to π, by which the way from a through b to c turns left at b. */
export function signedTurn(a: Point, b: Point, c: Point): number {
  const [inX, inY] = [b[0] - a[0], b[1] - a[1]];
  const [outX, outY] = [c[0] - b[0], c[1] - b[1]];
  return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
}
