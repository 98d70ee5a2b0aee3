import { boxAround, boxSize, type Point } from "../../../src/mesh/domain.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { distanceToSegment, doubleArea } from "../../../src/mesh/outline/side-geometry.ts";
import { roundStep } from "../../charts/ticks.ts";
import { between } from "./geometry.ts";
import { roundPoint } from "./rounding.ts";

export const MAX_FREEHAND_VERTICES = 60;
/** Wobbles below this share of the stroke's size are the hand's, and not meant. */
const WOBBLE = 1 / 100;

/** Keeps the points that stray more than `tolerance` from a chord (Douglas and Peucker). */
export function simplified(points: readonly Point[], tolerance: number): Point[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const gaps = points.map(([x, y]) => distanceToSegment(first, last, x, y));
  const farthest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
  if (gaps[farthest] <= tolerance) return [first, last];
  return [
    ...simplified(points.slice(0, farthest + 1), tolerance).slice(0, -1),
    ...simplified(points.slice(farthest), tolerance),
  ];
}

function simplifiedLoop(points: readonly Point[], tolerance: number): Point[] {
  return simplified([...points, points[0]], tolerance).slice(0, -1);
}

/** Cuts each corner a quarter of the way along its sides (Chaikin), but at most `reach` deep. */
function smoothed(points: readonly Point[], reach: number): Point[] {
  return points.flatMap((from, i) => {
    const to = points[(i + 1) % points.length];
    const share = Math.min(0.25, reach / distance(from, to));
    return [between(from, to, share), between(from, to, 1 - share)];
  });
}

function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  const straddles = doubleArea(a, b, c) * doubleArea(a, b, d) < 0;
  return straddles && doubleArea(c, d, a) * doubleArea(c, d, b) < 0;
}

/** A hand overshoots where it closes a loop. This ends the stroke where it is nearest its start. */
function withoutOvershoot(stroke: readonly Point[]): readonly Point[] {
  const quarter = Math.floor(stroke.length / 4);
  let [start, end] = [0, stroke.length - 1];
  for (let i = 0; i <= quarter; i++) {
    for (let j = stroke.length - 1 - quarter; j < stroke.length; j++) {
      if (distance(stroke[i], stroke[j]) < distance(stroke[start], stroke[end])) {
        [start, end] = [i, j];
      }
    }
  }
  return stroke.slice(start, end + 1);
}

/** Where two sides cross, the shorter of the two loops is dropped. */
function withoutLoops(points: readonly Point[]): readonly Point[] {
  const count = points.length;
  for (let i = 0; i < count; i++) {
    for (let j = i + 2; j < count; j++) {
      if (!crosses(points[i], points[i + 1], points[j], points[(j + 1) % count])) continue;
      const isInnerShorter = j - i < count / 2;
      return withoutLoops(
        isInnerShorter ? points.toSpliced(i + 1, j - i) : points.slice(i + 1, j + 1),
      );
    }
  }
  return points;
}

/** A modest, smooth polygon with round coordinates. A mere line gives fewer than three points. */
export function polygonFromStroke(stroke: readonly Point[]): readonly Point[] {
  if (stroke.length < 3) return [];
  const size = boxSize(boxAround(stroke));
  const loop = stroke.length > MAX_FREEHAND_VERTICES / 2 ? withoutOvershoot(stroke) : stroke;
  const corners = simplifiedLoop(loop, WOBBLE * size);
  if (corners.length < 3) return [];
  const curve = smoothed(smoothed(corners, size / 10), size / 10);
  let points = curve;
  let tolerance = (WOBBLE * size) / 5;
  do {
    points = simplifiedLoop(points, tolerance);
    tolerance *= 1.5;
  } while (points.length > MAX_FREEHAND_VERTICES);
  const rounded = points.map((point) => roundPoint(point, roundStep(size / 500)));
  const isNew = (point: Point, i: number) => distance(point, rounded[(i + 1) % rounded.length]) > 0;
  return withoutLoops(rounded.filter(isNew));
}
