import { length } from "../core/vectors.ts";
import type { Point } from "../mesh/domain.ts";
import { type Location, locatorOf } from "./locator.ts";
import type { Space } from "./space.ts";

/** Evenly spaced points of a straight line, located in a mesh once for any number of fields. */
export interface Slice {
  readonly space: Space;
  readonly points: readonly Point[];
  /** From the start of the line. */
  readonly distances: Float64Array;
  readonly locations: readonly (Location | undefined)[];
  /** At each point, the values of its cell's shape functions. */
  readonly weights: readonly (readonly number[])[];
}

export function createSlice(space: Space, from: Point, to: Point, pointCount: number): Slice {
  const locator = locatorOf(space);
  const fractions = Array.from({ length: pointCount }, (_, i) => i / (pointCount - 1));
  const points = fractions.map((fraction): Point => [
    from[0] + fraction * (to[0] - from[0]),
    from[1] + fraction * (to[1] - from[1]),
  ]);
  const total = length(to[0] - from[0], to[1] - from[1]);
  const locations = points.map((point) => locator.locate(point));
  return {
    space,
    points,
    distances: Float64Array.from(fractions, (fraction) => fraction * total),
    locations,
    weights: locations.map((location) => (location ? [...locator.shapesAt(location)] : [])),
  };
}

/** A field along the slice; NaN where the line is outside the mesh. */
export function sliceValues(
  { space, locations, weights }: Slice,
  nodal: Float64Array,
): Float64Array {
  const { cellNodes, nodesPerCell } = space;
  const values = new Float64Array(locations.length);
  locations.forEach((location, point) => {
    if (!location) values[point] = NaN;
    for (let i = 0; location && i < nodesPerCell; i++) {
      values[point] += weights[point][i] * nodal[cellNodes[location.cell * nodesPerCell + i]];
    }
  });
  return values;
}

/** Where a profile first passes `level`, by linear interpolation. */
export function firstCrossing(
  positions: ArrayLike<number>,
  values: ArrayLike<number>,
  level: number,
): number | undefined {
  for (let i = 1; i < values.length; i++) {
    const before = values[i - 1] - level;
    const after = values[i] - level;
    if (before * after > 0 || before === after || Number.isNaN(before + after)) continue;
    return positions[i - 1] + (before / (before - after)) * (positions[i] - positions[i - 1]);
  }
  return undefined;
}

/** The distance between the first crossings of 10% and of 90% of the way from `low` to `high`. */
export function layerWidth(
  positions: ArrayLike<number>,
  values: ArrayLike<number>,
  low: number,
  high: number,
): number | undefined {
  const start = firstCrossing(positions, values, low + 0.1 * (high - low));
  const end = firstCrossing(positions, values, low + 0.9 * (high - low));
  return start === undefined || end === undefined ? undefined : Math.abs(end - start);
}
