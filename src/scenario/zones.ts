import { length } from "../core/vectors.ts";
import type { Range } from "../mesh/domain.ts";
import type { Zone } from "./scenario.ts";

export const MAX_ZONES = 256;
/** Away from a zone, the cells grow by this much for each unit of distance. */
const GROWTH = 0.3;

function distanceTo([a, b]: Range, value: number): number {
  return Math.max(0, Math.min(a, b) - value, value - Math.max(a, b));
}

/** The largest cell size that the zones allow at a point. */
export function sizeAmongZones(zones: readonly Zone[], x: number, y: number): number {
  let least = Infinity;
  for (const zone of zones) {
    const distance = length(distanceTo(zone.x, x), zone.y ? distanceTo(zone.y, y) : 0);
    least = Math.min(least, zone.size + GROWTH * distance);
  }
  return least;
}
