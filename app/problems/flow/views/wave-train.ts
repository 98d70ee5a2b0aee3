import { extremes } from "../../../../src/core/vectors.ts";
import type { MovingParts } from "../../../../src/problem/moving-parts.ts";

/** A crest lower than this share of the highest is a ripple, or lies in a damping zone. */
const MIN_CREST = 0.5;

/** Where the crests lie: each at the top of the parabola through three nodes. */
function crestsOf({ x, elevation }: NonNullable<MovingParts["surface"]>): number[] {
  const least = MIN_CREST * extremes(elevation).max;
  const crests: number[] = [];
  for (let i = 1; i + 1 < x.length; i++) {
    const before = (elevation[i] - elevation[i - 1]) / (x[i] - x[i - 1]);
    const after = (elevation[i + 1] - elevation[i]) / (x[i + 1] - x[i]);
    if (elevation[i] <= least || before <= 0 || after > 0) continue;
    const bend = (after - before) / (x[i + 1] - x[i - 1]);
    crests.push((x[i - 1] + x[i]) / 2 - before / (2 * bend));
  }
  return crests;
}

/** The median distance from one crest to the next, once there are two. */
export function wavelengthOf(surface: MovingParts["surface"]): number | undefined {
  const crests = surface ? crestsOf(surface) : [];
  const gaps = crests.slice(1).map((crest, i) => crest - crests[i]);
  if (gaps.length === 0) return undefined;
  gaps.sort((a, b) => a - b);
  const middle = (gaps.length - 1) / 2;
  return (gaps[Math.floor(middle)] + gaps[Math.ceil(middle)]) / 2;
}
