import { locatorOf } from "../../../src/fem/locator.ts";
import { type FrameNodes, valueBetweenLevels } from "../../../src/flow/levels.ts";
import type { ScreenPoint } from "../plane/plane.ts";
import type { Projection } from "../surface/projection.ts";
import { AXES, type Axis, type Vector, type Volume, withCoordinate } from "./volume.ts";

/** How far on the screen a point moves for each unit along an axis. */
export function screenStep(projection: Projection, volume: Volume, axis: Axis): ScreenPoint {
  const [from, to] = volume.ranges[axis];
  const corner: Vector = [volume.ranges[0][0], volume.ranges[1][0], volume.ranges[2][0]];
  const [start, end] = [from, to].map((at) =>
    projection.toScreen(volume.toModel(withCoordinate(corner, axis, at))),
  );
  return { left: (end.left - start.left) / (to - from), top: (end.top - start.top) / (to - from) };
}

/** The point of a slice's plane that is seen at a place of the screen. Not finite if it is edge on. */
function pointOnPlane(
  projection: Projection,
  volume: Volume,
  cuts: Vector,
  axis: Axis,
  at: ScreenPoint,
): Vector {
  const [first, second] = AXES.filter((other) => other !== axis);
  const [a, b] = [first, second].map((along) => screenStep(projection, volume, along));
  const origin = projection.toScreen(volume.toModel(cuts));
  const [left, top] = [at.left - origin.left, at.top - origin.top];
  const determinant = a.left * b.top - a.top * b.left;
  const partly = withCoordinate(
    cuts,
    first,
    cuts[first] + (left * b.top - top * b.left) / determinant,
  );
  return withCoordinate(partly, second, cuts[second] + (a.left * top - a.top * left) / determinant);
}

/** The field's value on the nearest of the given slices under the pointer. */
export function readingAt(
  pointer: ScreenPoint,
  { frame, nodal }: { readonly frame: FrameNodes; readonly nodal: Float64Array },
  { cuts, axes }: { readonly cuts: Vector; readonly axes: readonly Axis[] },
  projection: Projection,
  volume: Volume,
): { at: Vector; value: number } | undefined {
  const isInBox = (point: Vector): boolean =>
    volume.ranges.every(([from, to], axis) => point[axis] >= from && point[axis] <= to);
  const nearness = (point: Vector): number => projection.nearness(volume.toModel(point));
  const points = axes
    .map((axis) => pointOnPlane(projection, volume, cuts, axis, pointer))
    .filter(isInBox)
    .sort((a, b) => nearness(b) - nearness(a));
  for (const at of points) {
    const location = locatorOf(frame.space).locate(at);
    if (location) return { at, value: valueBetweenLevels(frame, nodal, location, at[2]) };
  }
  return undefined;
}
