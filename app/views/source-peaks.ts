import { memoized } from "../../src/core/memoized.ts";
import { type Extremes, extremes, length } from "../../src/core/vectors.ts";
import { locatorOf } from "../../src/fem/locator.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import { reachOfCell } from "../../src/problem/dabbing.ts";
import type { Picture } from "../store/results.ts";
import { pointSourcePlaces } from "./inner-marks.ts";

/** A peak reaches this share of the domain from its source, and at least across the source's cell. */
const PEAK_RADIUS = 0.03;
/** More sources than this make a field of their own, whose peaks are its values. */
const MAX_SOURCES = 50;

/**
 * In the plane u is infinite at a point source, and its nodal value says only how fine the mesh is.
 * This gives the range of a field away from such peaks, or undefined if the picture has none.
 */
export const rangeBesidePeaks = memoized(({ scenario, meshContext: { space } }: Picture) => {
  const places = pointSourcePlaces(scenario);
  if (places.length === 0 || places.length > MAX_SOURCES || space.mesh.dimension === 1)
    return undefined;
  const [x, y] = space.coordinates;
  const isInPeak = new Uint8Array(x.length);
  for (const at of places) {
    const ofCell = reachOfCell(locatorOf(space), at) ?? 0;
    const radius = Math.max(ofCell, PEAK_RADIUS * boxSize(domainBox(scenario.domain)));
    for (let node = 0; node < x.length; node++) {
      if (length(x[node] - at[0], y[node] - at[1]) < radius) isInPeak[node] = 1;
    }
  }
  if (!isInPeak.includes(0)) return undefined;
  return (values: Float64Array): Extremes => {
    const range = known.get(values) ?? extremes(values.filter((_, node) => !isInPeak[node]));
    known.set(values, range);
    return range;
  };
});

/** A run's frames outlive the pictures that hold them. */
const known = new WeakMap<Float64Array, Extremes>();
