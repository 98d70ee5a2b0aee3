import { clamp } from "../../../src/core/vectors.ts";
import type { Box, Range } from "../../../src/mesh/domain.ts";
import { CUT_AXES, type View } from "../../../src/scenario/view.ts";
import { floorOf, type ModelPoint } from "../surface/model.ts";
import type { Solid } from "../surface/projection.ts";

/** x, y and z. */
export type Vector = readonly [number, number, number];
export type Axis = 0 | 1 | 2;

export const AXES: readonly Axis[] = [0, 1, 2];

/** Shares of each axis. Two slices start near the far walls, and leave the middle open to view. */
const FIRST_CUTS = [0.85, 0.2, 0.5];

/** The box around a flow with a depth. It stands upright: y is up, and z comes toward the viewer. */
export interface Volume extends Solid {
  readonly ranges: readonly [Range, Range, Range];
  /** The ranges of x and z. */
  readonly floor: Box;
  /** Its height, as a share of the floor's diagonal. */
  readonly tallness: number;
  readonly toModel: (point: Vector) => ModelPoint;
}

export function spanOf([from, to]: Range): number {
  return to - from;
}

export function volumeOf({ x, y }: Box, z: Range): Volume {
  const floor = { x, y: z };
  const { halfWidth, halfDepth, toModelX, toModelY } = floorOf(floor);
  return {
    ranges: [x, y, z],
    floor,
    halfWidth,
    halfDepth,
    tallness: spanOf(y) / Math.hypot(spanOf(x), spanOf(z)),
    toModel: (point) => [toModelX(point[0]), -toModelY(point[2]), (point[1] - y[0]) / spanOf(y)],
  };
}

export function withCoordinate(point: Vector, axis: Axis, value: number): Vector {
  return [
    axis === 0 ? value : point[0],
    axis === 1 ? value : point[1],
    axis === 2 ? value : point[2],
  ];
}

/** Where the three slices meet. */
export function cutsIn({ ranges }: Volume, chosen: View["cuts"]): Vector {
  const [x, y, z] = ranges.map(([from, to], axis) =>
    clamp(chosen?.[axis] ?? from + FIRST_CUTS[axis] * (to - from), from, to),
  );
  return [x, y, z];
}

export function shownAxes(hidden: View["hiddenCuts"]): Axis[] {
  return AXES.filter((axis) => !hidden?.includes(CUT_AXES[axis]));
}
