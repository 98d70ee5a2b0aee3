import type { Point, Range, Shape } from "../../../src/mesh/domain.ts";
import { pointsBetween } from "../../../src/mesh/path.ts";
import { pointOnSide, shapeSides, type Side } from "../../../src/mesh/sides.ts";
import { pathThrough, type Plane, type ScreenPoint } from "../../views/plane/plane.ts";
import { WHOLE } from "../edits/ranges.ts";

/** The SVG path along a side. An arc is drawn in two halves, since a full turn cannot be one. */
export function sidePath(plane: Plane, side: Side, [from, to]: Range = WHOLE): string {
  const at = (fraction: number): ScreenPoint => plane.toScreen(pointOnSide(side, fraction));
  if (side.kind === "segment") return pathThrough([at(from), at(to)]);
  if (side.kind === "path") return pathThrough(pointsBetween(side, [from, to]).map(plane.toScreen));
  const radius = side.radius * plane.pixelsPerUnit;
  const arcs = [at((from + to) / 2), at(to)].map(
    ({ left, top }) => `A${radius},${radius} 0 0 0 ${left},${top}`,
  );
  return `M${at(from).left},${at(from).top}${arcs.join("")}`;
}

export function shapePath(plane: Plane, shape: Shape): string {
  if (shape.kind === "polygon") return `${pathThrough(shape.points.map(plane.toScreen))}Z`;
  return sidePath(plane, shapeSides(shape)[0]);
}

/** Any number of round dots as one path, which stays quick with thousands. */
export function dotsPath(plane: Plane, points: readonly Point[], radius: number): string {
  const half = (dx: number): string => `a${radius},${radius} 0 0 0 ${dx},0`;
  return points
    .map(plane.toScreen)
    .map(({ left, top }) => `M${left - radius},${top}${half(2 * radius)}${half(-2 * radius)}`)
    .join("");
}

/** The place some pixels away from a point, along a unit vector of the plane. */
export function stepFrom(at: ScreenPoint, [x, y]: Point, pixels: number): ScreenPoint {
  return { left: at.left + pixels * x, top: at.top - pixels * y };
}

export function translate({ left, top }: ScreenPoint): string {
  return `translate(${left} ${top})`;
}
