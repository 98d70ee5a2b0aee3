import type { Point } from "../domain.ts";
import type { Side } from "../sides.ts";
import { distance } from "./portable-math.ts";
import {
  distanceToSide,
  doubleArea,
  pointAt,
  sideLength,
  tangentAt,
  type CircleSide,
  type SegmentSide,
} from "./side-geometry.ts";

/** The points where two sides cross or touch, or where one ends within `tolerance` of the other. */
export function contacts(a: Side, b: Side, tolerance: number): Point[] {
  if (a.kind === "path" || b.kind === "path") throw new Error("Imported sides are never arranged");
  if (a.kind === "segment") {
    return b.kind === "segment" ? twoSegments(a, b, tolerance) : segmentAndCircle(a, b, tolerance);
  }
  return b.kind === "segment" ? segmentAndCircle(b, a, tolerance) : twoCircles(a, b, tolerance);
}

function isSameCircle(a: CircleSide, b: CircleSide, tolerance: number): boolean {
  return distance(a.center, b.center) + Math.abs(a.radius - b.radius) <= tolerance;
}

function endsOn(segment: SegmentSide, other: Side, tolerance: number): Point[] {
  return [segment.from, segment.to].filter(([x, y]) => distanceToSide(other, x, y) <= tolerance);
}

function twoSegments(a: SegmentSide, b: SegmentSide, tolerance: number): Point[] {
  const ends = [...endsOn(a, b, tolerance), ...endsOn(b, a, tolerance)];
  if (ends.length > 0) return ends;
  const fromHeight = doubleArea(b.from, b.to, a.from);
  const toHeight = doubleArea(b.from, b.to, a.to);
  if (fromHeight * toHeight >= 0) return [];
  const [x, y] = pointAt(a, fromHeight / (fromHeight - toHeight));
  if (distanceToSide(b, x, y) > tolerance) return [];
  // A crossing with a vertical or horizontal side takes that side's coordinate exactly.
  return [[b.from[0] === b.to[0] ? b.from[0] : x, b.from[1] === b.to[1] ? b.from[1] : y]];
}

function segmentAndCircle(segment: SegmentSide, circle: CircleSide, tolerance: number): Point[] {
  const { center, radius } = circle;
  const length = sideLength(segment);
  const [tx, ty] = tangentAt(segment, 0);
  const foot = (center[0] - segment.from[0]) * tx + (center[1] - segment.from[1]) * ty;
  const height = Math.abs(doubleArea(segment.from, segment.to, center)) / length;
  if (height > radius + tolerance) return [];
  const isTangent = height >= radius - tolerance;
  const halfChord = isTangent ? 0 : Math.sqrt((radius - height) * (radius + height));
  const ends = endsOn(segment, circle, tolerance);
  const points = [...ends];
  for (const sign of isTangent ? [0] : [-1, 1]) {
    const along = foot + sign * halfChord;
    // An end on the circle stands for the crossing on its half of the chord.
    const isTakenByEnd = ends.some(
      (end) => sign * ((end === segment.from ? 0 : length) - foot) > 0,
    );
    if (along > 0 && along < length && !isTakenByEnd) points.push(pointAt(segment, along / length));
  }
  return points;
}

function twoCircles(a: CircleSide, b: CircleSide, tolerance: number): Point[] {
  if (a.radius > b.radius) return twoCircles(b, a, tolerance);
  if (isSameCircle(a, b, tolerance)) return [];
  const apart = distance(a.center, b.center);
  const overlap = Math.min(a.radius + b.radius - apart, apart - (b.radius - a.radius));
  if (overlap < -tolerance || apart === 0) return [];
  const ux = (b.center[0] - a.center[0]) / apart;
  const uy = (b.center[1] - a.center[1]) / apart;
  const pointFromCenter = (along: number, across: number): Point => [
    a.center[0] + along * ux - across * uy,
    a.center[1] + along * uy + across * ux,
  ];
  // The common chord crosses the line of centers at (d² − R² + r²) / 2d from the smaller circle's.
  const along = ((apart - b.radius) * (apart + b.radius) + a.radius * a.radius) / (2 * apart);
  if (overlap <= tolerance) return [pointFromCenter(Math.sign(along) * a.radius, 0)];
  const across = Math.sqrt(Math.max(0, (a.radius - along) * (a.radius + along)));
  return [pointFromCenter(along, across), pointFromCenter(along, -across)];
}
