import { type Extremes, extremes } from "../../src/core/vectors.ts";
import { mainValues } from "../../src/problem/frame.ts";
import type { View } from "../../src/scenario/view.ts";
import type { Picture } from "../store/results.ts";
import type { ColorScale } from "./color-scale.ts";
import type { PaneSettings } from "./plot.ts";
import { tessellationOf } from "./tessellation.ts";
import { rangeBesidePeaks } from "./source-peaks.ts";

export interface PlotRanges {
  readonly scale: ColorScale;
  readonly heights: Extremes;
}

/** Beside a calm method, a wild one is cut off this many ranges past the bounds. */
const HEADROOM = 1;
/** A ghost is often there to show how wild a state has become. */
const HEADROOM_WITH_GHOST = 3;

/** A point source's peak is cut off this many ranges past the rest of the field. */
const PEAK_ROOM = 1;

/** Passing an end by less than this share of the range cannot be seen. */
export const UNSEEN = 0.01;

const rangeOfField = new WeakMap<Float64Array, Extremes>();

export function rangeOf(values: Float64Array): Extremes {
  const range = rangeOfField.get(values) ?? extremes(values);
  rangeOfField.set(values, range);
  return range;
}

export function union(ranges: readonly Extremes[]): Extremes {
  return {
    min: Math.min(...ranges.map(({ min }) => min)),
    max: Math.max(...ranges.map(({ max }) => max)),
  };
}

/** A constant field, or one that varies only by rounding, gets a range around it. */
export function withSomeExtent({ min, max }: Extremes): Extremes {
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min > 1e-11 * size && size > 1e-300) return { min, max };
  const half = size > 1e-300 ? size / 2 : 0.5;
  return { min: min - half, max: max + half };
}

/** Over all of a picture's snapshots, so that the axes hold still while it plays. */
function steadyRange(picture: Picture, shown: Float64Array, measure = rangeOf): Extremes {
  const { frame, snapshots, summary } = picture;
  // A run that blew up would flatten its own early frames; there the axes grow with the field.
  if (summary?.time && !summary.solver.converged) return measure(shown);
  // A solver's early iterates may be wild, and say nothing about the solution.
  if (summary && snapshots[0]?.kind === "solver-iterate") return measure(mainValues(frame));
  const frames = [frame, ...snapshots.map((snapshot) => snapshot.frame)];
  return union(frames.map(mainValues).map(measure));
}

/** A spectral surface may ring between its nodes, well past the values at them. */
function betweenNodes({ picture, values }: { picture: Picture; values: Float64Array }): Extremes[] {
  const { space } = picture.meshContext;
  if (space.degree <= 2 || space.mesh.dimension === 1) return [];
  return [extremes(tessellationOf(space).valuesOf(values))];
}

/** The physical bounds that hold for all the pictures. Those that are still being solved have none yet. */
function sharedBounds(pictures: readonly Picture[]): { lower?: number; upper?: number } {
  const all = pictures.flatMap(({ summary }) => (summary ? [summary.bounds] : []));
  const outermost = (side: "lower" | "upper", pick: typeof Math.min): number | undefined => {
    const known = all.flatMap((bounds) => bounds?.[side] ?? []);
    return known.length > 0 && known.length === all.length ? pick(...known) : undefined;
  };
  return { lower: outermost("lower", Math.min), upper: outermost("upper", Math.max) };
}

/** The ranges held to the view's `range`. A physical bound within it keeps its tint. */
export function heldTo(range: View["range"], ranges: PlotRanges, data: Extremes): PlotRanges {
  if (!range) return ranges;
  const heights = withSomeExtent({ min: range[0], max: range[1] });
  const { scale } = ranges;
  const isInside = (bound: number): boolean => heights.min <= bound && bound <= heights.max;
  const tintsBelow = scale.tintsBelow && isInside(scale.min) && scale.min < heights.max;
  const tintsAbove = scale.tintsAbove && isInside(scale.max) && scale.max > heights.min;
  const min = tintsBelow ? scale.min : heights.min;
  const max = tintsAbove ? scale.max : heights.max;
  const clipsBelow = !tintsBelow && data.min < min - UNSEEN * (max - min);
  const clipsAbove = !tintsAbove && data.max > max + UNSEEN * (max - min);
  const { colorMap } = scale;
  return { scale: { colorMap, min, max, tintsBelow, tintsAbove, clipsBelow, clipsAbove }, heights };
}

/** One color scale and one vertical axis for all the fields. */
export function sharedRanges(
  fields: readonly { picture: Picture; values: Float64Array }[],
  settings: Pick<PaneSettings, "colorMap" | "showBounds" | "range" | "earlier">,
): PlotRanges {
  const { colorMap, showBounds, range, earlier } = settings;
  const ranges = fields.map(({ picture, values }) =>
    steadyRange(picture, values, rangeBesidePeaks(picture)),
  );
  const withPeaks = union(fields.map(({ picture, values }) => steadyRange(picture, values)));
  const data = range ? { min: range[0], max: range[1] } : union(ranges);
  const bounds = sharedBounds(fields.map(({ picture }) => picture));
  const bounded = { min: bounds.lower ?? data.min, max: bounds.upper ?? data.max };
  // A bound far from the data, such as a distant ambient level, would waste the colors.
  const reach = data.max - data.min;
  const tintsBelow =
    showBounds &&
    bounds.lower === bounded.min &&
    data.min - bounded.min <= reach &&
    bounded.min < bounded.max;
  const tintsAbove =
    showBounds &&
    bounds.upper === bounded.max &&
    bounded.max - data.max <= reach &&
    bounded.min < bounded.max;
  const colors = withSomeExtent({
    min: tintsBelow ? bounded.min : data.min,
    max: tintsAbove ? bounded.max : data.max,
  });

  const unseen = UNSEEN * (colors.max - colors.min);
  const peaks = {
    min: Math.max(withPeaks.min, data.min - PEAK_ROOM * reach),
    max: Math.min(withPeaks.max, data.max + PEAK_ROOM * reach),
  };
  const whole = union([data, colors, ...(range ? [] : [peaks]), ...fields.flatMap(betweenNodes)]);
  const margin = (earlier ? HEADROOM_WITH_GHOST : HEADROOM) * (bounded.max - bounded.min);
  const isCalm = ({ min, max }: Extremes): boolean =>
    min >= bounded.min - margin && max <= bounded.max + margin;
  const isCutOff = margin > 0 && ranges.some(isCalm);
  const heights = isCutOff
    ? {
        min: Math.max(whole.min, bounded.min - margin),
        max: Math.min(whole.max, bounded.max + margin),
      }
    : whole;
  const scale = {
    colorMap,
    ...colors,
    tintsBelow,
    tintsAbove,
    ...(!tintsBelow && withPeaks.min < colors.min - unseen && { clipsBelow: true }),
    ...(!tintsAbove && withPeaks.max > colors.max + unseen && { clipsAbove: true }),
  };
  return heldTo(range, { scale, heights }, withPeaks);
}

/** Symmetric about zero, in diverging colors. Differences below `floor` are rounding. */
export function differenceRanges(differences: readonly Float64Array[], floor: number): PlotRanges {
  const { min, max } = union(differences.map(rangeOf));
  const reach = Math.max(-min, max, floor);
  const heights = { min: -reach, max: reach };
  return {
    scale: { colorMap: "cool-warm", ...heights, tintsBelow: false, tintsAbove: false },
    heights,
  };
}

/**
 * For the error of the solver's iterates: that of the first guess, which is the solution itself.
 * It holds still, so that the error is seen to shrink.
 */
export function errorRanges(pictures: readonly Picture[]): PlotRanges {
  const firstErrors = pictures.map(({ frame, snapshots }) => {
    const values = mainValues(frame);
    const { min, max } = extremes(
      mainValues(snapshots[0].frame).map((value, node) => value - values[node]),
    );
    return Float64Array.of(min, max);
  });
  return differenceRanges(firstErrors, Number.MIN_VALUE ** 0.5);
}
