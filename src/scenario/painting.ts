import { optional } from "zod/mini";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { clamp, length } from "../core/vectors.ts";
import { boxAround, type Point } from "../mesh/domain.ts";
import { distanceToSegment } from "../mesh/outline/side-geometry.ts";
import { list, number, point, positive, record } from "./schema-parts.ts";

/** A brush stroke: `value` along the path through `points`, fading out at `radius` from it. */
export interface Stroke {
  readonly value: number;
  readonly radius: number;
  /** In 1D each is [x, 0]. */
  readonly points: readonly Point[];
}

/** The strokes that are painted, in order, over a transport problem's formulas of these names. */
export interface Painted {
  readonly source?: readonly Stroke[];
  readonly initial?: readonly Stroke[];
}

/** The value at a point, given the value under the paint. */
export type Painting = (under: number, x: number, y: number) => number;

/** For each painting. The points are counted over all its strokes. */
export const MAX_STROKES = 500;
export const MAX_STROKE_POINTS = 10_000;

/** A stroke covers fully up to this share of its radius. */
const SOLID_SHARE = 0.5;

export const strokeList = list(
  record({ value: number(), radius: positive, points: list(point, 1, MAX_STROKE_POINTS) }),
  0,
  MAX_STROKES,
);

export const paintedSchema = record({
  source: optional(strokeList),
  initial: optional(strokeList),
});

/** Throws an InputError under `key`. */
export function readPainting(key: string, strokes: readonly Stroke[]): Painting {
  checkStrokes(key, strokes);
  const boxes = strokes.map(({ points }) => boxAround(points));
  return (under, x, y) => {
    let painted = under;
    for (let i = 0; i < strokes.length; i++) {
      const { value, radius, points } = strokes[i];
      const box = boxes[i];
      if (x < box.x[0] - radius || x > box.x[1] + radius) continue;
      if (y < box.y[0] - radius || y > box.y[1] + radius) continue;
      painted += coverage(distanceToPath(points, x, y) / radius) * (value - painted);
    }
    return painted;
  };
}

/** 1 near the path and 0 from one radius away, joined by the smooth step 3s² − 2s³. */
function coverage(radiiAway: number): number {
  const s = clamp((1 - radiiAway) / (1 - SOLID_SHARE), 0, 1);
  return s * s * (3 - 2 * s);
}

export function distanceToPath(points: readonly Point[], x: number, y: number): number {
  let least = length(x - points[0][0], y - points[0][1]);
  for (let i = 1; i < points.length; i++) {
    least = Math.min(least, distanceToSegment(points[i - 1], points[i], x, y));
  }
  return least;
}

export function strokePointCount(strokes: readonly Stroke[]): number {
  return strokes.reduce((count, { points }) => count + points.length, 0);
}

function checkStrokes(listKey: string, strokes: readonly Stroke[]): void {
  const checkCount = (count: number, limit: number, things: string): void => {
    if (count <= limit) return;
    const counts = `${formatCount(count)} ${things}, and the limit is ${formatCount(limit)}`;
    throw new InputError(listKey, `the painting has ${counts}; remove some strokes`);
  };
  checkCount(strokes.length, MAX_STROKES, "strokes");
  checkCount(strokePointCount(strokes), MAX_STROKE_POINTS, "points");
  strokes.forEach(({ value, radius, points }, index) => {
    const key = `${listKey}[${index}]`;
    if (!Number.isFinite(value)) {
      throw new InputError(`${key}.value`, "this is not a finite number; give the value to paint");
    }
    if (!(radius > 0 && radius < Infinity)) {
      throw new InputError(`${key}.radius`, "the brush has no width; give it a positive radius");
    }
    if (points.length === 0 || !points.every(([x, y]) => Number.isFinite(x + y))) {
      throw new InputError(`${key}.points`, "the stroke has no path; list one or more [x, y]");
    }
  });
}
