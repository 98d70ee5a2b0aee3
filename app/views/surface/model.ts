import { clamp, type Extremes } from "../../../src/core/vectors.ts";
import type { Space } from "../../../src/fem/space.ts";
import type { Box, Point } from "../../../src/mesh/domain.ts";
import { rangeOf } from "../plot-ranges.ts";
import type { Plot } from "../plot.ts";

/**
 * A point of the plot in numbers near 1, which the graphics card's single precision can hold: x and
 * y from the middle of the box in units of its diagonal, then the level, from 0 on the floor to 1
 * at the top of the vertical axis.
 */
export type ModelPoint = readonly [x: number, y: number, level: number];

/** Levels are held within this, so that a field that has blown up stays finite. */
const FARTHEST_LEVEL = 1e4;
/** Rounding may carry a level on the floor or the ceiling this far past it. */
const LEVEL_SLACK = 1e-3;

/** The map between the domain and the model's floor. */
export interface Floor {
  readonly halfWidth: number;
  readonly halfDepth: number;
  readonly toModelX: (x: number) => number;
  readonly toModelY: (y: number) => number;
  readonly toDomain: (point: ModelPoint) => Point;
}

export function floorOf({ x, y }: Box): Floor {
  const diagonal = Math.hypot(x[1] - x[0], y[1] - y[0]);
  const middleX = (x[0] + x[1]) / 2;
  const middleY = (y[0] + y[1]) / 2;
  return {
    halfWidth: (x[1] - middleX) / diagonal,
    halfDepth: (y[1] - middleY) / diagonal,
    toModelX: (at) => (at - middleX) / diagonal,
    toModelY: (at) => (at - middleY) / diagonal,
    toDomain: (point) => [middleX + diagonal * point[0], middleY + diagonal * point[1]],
  };
}

export function levelOf({ min, max }: Extremes, value: number): number {
  return clamp((value - min) / (max - min), -FARTHEST_LEVEL, FARTHEST_LEVEL);
}

/**
 * The surface is cut off where its level lies further than this from ½. If all its nodes are within
 * the axis it is left whole, for a quadratic element may bulge a little past them.
 */
export function levelReach({ values, heights }: Plot): number {
  const { min, max } = rangeOf(values);
  return min < heights.min || max > heights.max ? 0.5 + LEVEL_SLACK : FARTHEST_LEVEL;
}

const latestLevels = new WeakMap<
  Space,
  Pick<Plot, "values" | "heights"> & { levels: Float64Array }
>();

/** The level of each node. The same array is returned until the values or the axis change. */
export function levelsOf({ space, values, heights }: Plot): Float64Array {
  const latest = latestLevels.get(space);
  const isSameAxis = latest?.heights.min === heights.min && latest.heights.max === heights.max;
  if (isSameAxis && latest.values === values) return latest.levels;
  const levels = values.map((value) => levelOf(heights, value));
  latestLevels.set(space, { values, heights, levels });
  return levels;
}
