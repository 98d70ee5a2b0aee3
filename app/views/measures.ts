import { exactOf } from "../../src/catalog/kinds.ts";
import { formatCount } from "../../src/core/format.ts";
import { unlessRefused } from "../../src/core/input-error.ts";
import { createSlice, layerWidth, type Slice, sliceValues } from "../../src/fem/slice.ts";
import type { Space } from "../../src/fem/space.ts";
import { readCoefficient } from "../../src/formula/coefficient.ts";
import { mainValues } from "../../src/problem/frame.ts";
import type { Bounds, Summary } from "../../src/problem/summary.ts";
import { parameterValues } from "../../src/scenario/scenario.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { measureBounds } from "../../src/transport/bounds.ts";
import { figureNumber } from "../charts/ticks.ts";
import type { Picture } from "../store/results.ts";
import { rangeOf } from "./plot-ranges.ts";
import type { Plot } from "./plot.ts";
import { sliceLineIn } from "./slice-line.ts";

/** 720 intervals are divisible by most counts of cells, so a slice along a grid meets its nodes. */
const SLICE_POINTS = 721;

const slices = new WeakMap<Space, { key: string; slice: Slice }>();

export function sliceOf({ space, box }: Plot, chosen: SliceLine | undefined): Slice {
  const { from, to } = sliceLineIn(box, chosen);
  const key = [from, to].join();
  const known = slices.get(space);
  const slice = known?.key === key ? known.slice : createSlice(space, from, to, SLICE_POINTS);
  slices.set(space, { key, slice });
  return slice;
}

/** The overshoot of the values on show, which may be an earlier iterate or frame. */
export function boundsOf({ picture, solution }: Plot): Bounds | undefined {
  const bounds = picture.summary?.bounds;
  if (!bounds || solution === mainValues(picture.frame)) return bounds;
  return measureBounds(
    { min: bounds.lower ?? -Infinity, max: bounds.upper ?? Infinity },
    rangeOf(solution),
  );
}

/** The errors of the values on show. Of an earlier frame only the nodal one is known. */
export function errorOf({
  picture,
  solution,
  time,
}: Plot): Partial<NonNullable<Summary["error"]>> | undefined {
  const { error, series } = picture.summary ?? {};
  if (!error || solution === mainValues(picture.frame)) return error;
  return { max: series?.error?.[series.time.indexOf(time)] };
}

export const LAYER_WIDTH_HELP =
  "Along the slice, between the first crossings of 10% and of 90% of the rise";

/** The distance along the slice from 10% to 90% of the rise that the true solution may have there. */
export function layerWidthOf(plot: Plot, chosen: SliceLine | undefined): number | undefined {
  const slice = sliceOf(plot, chosen);
  const values = sliceValues(slice, plot.solution);
  const { min, max } = rangeOf(values);
  const bounds = plot.picture.summary?.bounds;
  const low = Math.max(min, bounds?.lower ?? min);
  const high = Math.min(max, bounds?.upper ?? max);
  return high - low > 1e-9 * Math.max(-min, max)
    ? layerWidth(slice.distances, values, low, high)
    : undefined;
}

/** The exact solution at the plot's time, if there is one. NaN where it has no value. */
export function exactSolutionOf({
  picture: { scenario },
  time,
}: Plot): ((x: number, y: number) => number) | undefined {
  const formula = exactOf(scenario);
  // A flow's exact solution is no single formula.
  if (formula === undefined || typeof formula === "object") return undefined;
  const exact = readCoefficient("", formula, parameterValues(scenario));
  return (x, y) => unlessRefused(() => exact.at(x, y, time)) ?? NaN;
}

export function percent(share: number | null | undefined): string {
  if (share === null || share === undefined) return "–";
  if (share < 5e-5) return share < 1e-7 ? "0%" : "<0.01%";
  return `${figureNumber(100 * share, share < 1e-3 ? 1 : 3)}%`;
}

/** Straying by more than this share of the range can be seen in the picture. */
export const VISIBLE_EXCESS = 1e-3;

export function totalMilliseconds({ milliseconds }: Summary): number {
  return milliseconds.mesh + milliseconds.assemble + milliseconds.solve;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds < 10 ? milliseconds.toFixed(1) : Math.round(milliseconds)} ms`;
}

/** A value of a field, with what is only rounding beside the field's size shown as 0. */
export function fieldNumber(value: number, field: Float64Array, digits = 4): string {
  const { min, max } = rangeOf(field);
  return figureNumber(Math.abs(value) < 1e-12 * Math.max(-min, max) ? 0 : value, digits);
}

/** The time at which a run was stopped short of its end, if it was. */
export function stoppedAt({ scenario, summary }: Picture): number | undefined {
  if (!summary?.time || summary.solver.converged) return undefined;
  return summary.time.reached < (scenario.time?.end ?? 0) ? summary.time.reached : undefined;
}

export function paceText(stepsPerSecond: number): string {
  const pace = Number(stepsPerSecond.toPrecision(2));
  return `${pace < 10 ? pace : formatCount(pace)} steps a second`;
}
