import { intervalAt, length } from "../../core/vectors.ts";
import { type Box, boxAround, type Point } from "../domain.ts";
import { fractionAlongSide, pointOnSide, type Side } from "../sides.ts";
import { directionOfTurns, distance, turnsOfDirection } from "./portable-math.ts";

export type SegmentSide = Extract<Side, { kind: "segment" }>;
export type CircleSide = Extract<Side, { kind: "circle" }>;

/** `pointOnSide`, with the same bits in every engine. */
export function pointAt(side: Side, fraction: number): Point {
  if (side.kind !== "circle") return pointOnSide(side, fraction);
  const [cos, sin] = directionOfTurns(fraction);
  return [side.center[0] + side.radius * cos, side.center[1] + side.radius * sin];
}

/** `fractionAlongSide`, with the same bits in every engine. */
export function fractionAt(side: Side, x: number, y: number): number {
  if (side.kind !== "circle") return fractionAlongSide(side, x, y);
  return turnsOfDirection(x - side.center[0], y - side.center[1]);
}

/** The unit tangent toward larger fractions. */
export function tangentAt(side: Side, fraction: number): Point {
  if (side.kind === "circle") return directionOfTurns(fraction + 0.25);
  const edge = side.kind === "path" ? intervalAt(side.fractions, fraction) : 0;
  const [from, to] =
    side.kind === "path" ? side.points.slice(edge, edge + 2) : [side.from, side.to];
  const span = distance(from, to);
  return [(to[0] - from[0]) / span, (to[1] - from[1]) / span];
}

export function sideLength(side: Side): number {
  if (side.kind === "path") return side.length;
  return side.kind === "circle" ? 2 * Math.PI * side.radius : distance(side.from, side.to);
}

export function sideBox(side: Side): Box {
  if (side.kind === "path") return boxAround(side.points);
  if (side.kind === "circle") {
    const [x, y] = side.center;
    return { x: [x - side.radius, x + side.radius], y: [y - side.radius, y + side.radius] };
  }
  return boxAround([side.from, side.to]);
}

export function distanceToSegment(from: Point, to: Point, x: number, y: number): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const projection = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  const fraction = projection > 0 ? Math.min(1, projection) : 0;
  return length(x - from[0] - fraction * dx, y - from[1] - fraction * dy);
}

export function distanceToSide(side: Side, x: number, y: number): number {
  if (side.kind === "segment") return distanceToSegment(side.from, side.to, x, y);
  if (side.kind === "path") return distance(pointAt(side, fractionAt(side, x, y)), [x, y]);
  return Math.abs(length(x - side.center[0], y - side.center[1]) - side.radius);
}

/** Twice the area of the triangle abc, positive when c is on the left of a → b. */
export function doubleArea(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
