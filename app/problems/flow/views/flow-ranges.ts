import type { Extremes } from "../../../../src/core/vectors.ts";
import { roundStep } from "../../../charts/ticks.ts";
import type { Picture } from "../../../store/results.ts";
import {
  heldTo,
  type PlotRanges,
  union,
  UNSEEN,
  withSomeExtent,
} from "../../../views/plot-ranges.ts";
import type { PaneSettings, QuantityName } from "../../../views/plot.ts";
import { QUANTITIES } from "./flow-fields.ts";
import { type Spread, spreadOf } from "./spread.ts";

/** Extremes within this share of the bulk's range are not worth clipping. */
const NEAR = 0.4;
/** The ends move in about this many steps, so that a running flow seldom shifts its colors. */
const STEP_COUNT = 12;
/** Values below this share of the flow's own scale are rounding, as in a tank at rest. */
const ROUNDING = 1e-7;

const sizeOf = ({ min, max }: Extremes): number => max - min;

/** The part of `range` that lies within `margin` of `core`. */
function within(range: Extremes, core: Extremes, margin: number): Extremes {
  return {
    min: Math.max(range.min, core.min - margin),
    max: Math.min(range.max, core.max + margin),
  };
}

function symmetric({ min, max }: Extremes): Extremes {
  const reach = Math.max(-min, max);
  return { min: -reach, max: reach };
}

/** The bulk, out to any extreme that is near. A feature too small to be sampled is shown whole. */
function worthShowing({ bulk, whole, given }: Spread): Extremes {
  const isWithinGiven = given && sizeOf(union([bulk, given])) <= (1 + 2 * NEAR) * sizeOf(given);
  if (isWithinGiven) return given;
  if (sizeOf(bulk) <= UNSEEN ** 2 * sizeOf(whole)) return whole;
  const margin = NEAR * sizeOf(bulk);
  return {
    min: bulk.min - whole.min <= margin ? whole.min : bulk.min,
    max: whole.max - bulk.max <= margin ? whole.max : bulk.max,
  };
}

function roundedOutward(range: Extremes): Extremes {
  const step = roundStep(sizeOf(range) / STEP_COUNT);
  const slack = UNSEEN * sizeOf(range);
  return {
    min: step * Math.floor((range.min + slack) / step),
    max: step * Math.ceil((range.max - slack) / step),
  };
}

/** U for a velocity and U/L for the vorticity. The others have no size that is known beforehand. */
function naturalSize(name: QuantityName, { meshContext: { flowScales } }: Picture): number {
  if (!flowScales || name === "pressure" || name === "dye") return 0;
  return name === "vorticity" ? flowScales.speed / flowScales.length : flowScales.speed;
}

/** One scale for a quantity of all the pictures. Beside a calm method, a wild one is clipped. */
export function flowRanges(
  name: QuantityName,
  pictures: readonly Picture[],
  { colorMap, range, earlier }: Pick<PaneSettings, "colorMap" | "range" | "earlier">,
): PlotRanges {
  const { isSigned } = QUANTITIES[name];
  const spreads = pictures.map((picture) => spreadOf(name, picture));
  const whole = union(spreads.map((spread) => spread.whole));
  const ranges = spreads.map(worthShowing);
  const calmest = ranges.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
  // Methods should agree, but an earlier state may well have been half as fast.
  const leeway = (earlier ? 1.5 : 0.5) * sizeOf(calmest);
  // Errors are compared for their size, so the largest sets the scale.
  const shared = within(union(ranges), calmest, (name !== "error" && leeway) || Infinity);
  const natural = naturalSize(name, pictures[0]);
  const isAtRest = symmetric(shared).max < ROUNDING * natural;
  const wanted = isAtRest ? { min: 0, max: natural } : shared;
  const anchored = name === "speed" || name === "error" ? { ...wanted, min: 0 } : wanted;
  const colors = roundedOutward(withSomeExtent(isSigned ? symmetric(anchored) : anchored));
  const unseen = UNSEEN * sizeOf(colors);
  const fitted: PlotRanges = {
    scale: {
      colorMap: isSigned ? "cool-warm" : colorMap,
      ...colors,
      tintsBelow: false,
      tintsAbove: false,
      clipsBelow: whole.min < colors.min - unseen,
      clipsAbove: whole.max > colors.max + unseen,
    },
    heights: within(union([whole, colors]), colors, sizeOf(colors) / 2),
  };
  // Zero keeps the pale middle of a diverging color map.
  const reach = range && isSigned ? Math.max(-range[0], range[1]) : undefined;
  return heldTo(reach ? [-reach, reach] : range, fitted, whole);
}
