import type { Domain, Point } from "../../../src/mesh/domain.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { sideLength } from "../../../src/mesh/outline/side-geometry.ts";
import { fractionAlongSide, pointOnSide, type Side } from "../../../src/mesh/sides.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { roundStep } from "../../charts/ticks.ts";
import { useEditor } from "../editor-store.ts";
import { shapesOf } from "../edits/geometry.ts";
import { roundPoint, roundTo, tidyFraction } from "../edits/rounding.ts";

const GRID_PIXELS = 16;
const VERTEX_PULL_PIXELS = 8;

export function gridStep({ pixelsPerUnit }: Plane): number {
  return roundStep(GRID_PIXELS / pixelsPerUnit);
}

/** Without snapping, coordinates are still rounded, to about a pixel. */
export function snapStep(plane: Plane): number {
  return useEditor.getState().isSnapping ? gridStep(plane) : roundStep(1 / plane.pixelsPerUnit);
}

/** Vertices and circles' centers. */
export function anchorsOf(domain: Domain): Point[] {
  return shapesOf(domain).flatMap((shape) =>
    shape.kind === "polygon" ? shape.points : [shape.center],
  );
}

/** The nearest anchor, if one is close by, or else the nearest point of the grid. */
export function snapPoint(plane: Plane, point: Point, anchors: readonly Point[]): Point {
  let snapped = roundPoint(point, snapStep(plane));
  if (!useEditor.getState().isSnapping) return snapped;
  let least = VERTEX_PULL_PIXELS / plane.pixelsPerUnit;
  for (const anchor of anchors) {
    if (distance(anchor, point) >= least) continue;
    snapped = anchor;
    least = distance(anchor, point);
  }
  return snapped;
}

/** A round step for fractions of a side, about as long as a step of the grid. */
export function fractionStep(plane: Plane, side: Side): number {
  return Math.min(0.05, roundStep(snapStep(plane) / sideLength(side)));
}

export function snapFraction(plane: Plane, side: Side, point: Point): number {
  return roundTo(fractionAlongSide(side, ...point), fractionStep(plane, side));
}

/** A point on the side near the fraction: one of the grid's, if that lies on the side. */
export function snapAlongSide(plane: Plane, side: Side, fraction: number): Point {
  const nearest = roundPoint(pointOnSide(side, fraction), gridStep(plane));
  const snapped = tidyFraction(fractionAlongSide(side, ...nearest));
  const isInner = snapped > 0 && snapped < 1;
  return roundPoint(pointOnSide(side, isInner ? snapped : 0.5), 1e-9 * gridStep(plane));
}
