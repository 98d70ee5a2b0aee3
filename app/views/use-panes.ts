import type { Snapshot } from "../../src/core/events.ts";
import { locatorOf } from "../../src/fem/locator.ts";
import type { Space } from "../../src/fem/space.ts";
import type { Box } from "../../src/mesh/domain.ts";
import { dimensionOf, type MethodSpec } from "../../src/scenario/scenario.ts";
import type { View } from "../../src/scenario/view.ts";
import { methodsOf, useDocument } from "../store/document.ts";
import { type Picture, type Run, shownPicture, useResults } from "../store/results.ts";
import { conditionLooks } from "./condition-look.ts";
import { methodLabel } from "./method-label.ts";
import {
  differenceRanges,
  errorRanges,
  type PlotRanges,
  rangeOf,
  sharedRanges,
} from "./plot-ranges.ts";
import type { Pane, Plot } from "./plot.ts";

type PaneSettings = Pick<View, "colorMap" | "showBounds" | "moment" | "difference" | "iterateAs">;

/** A quadratic element's nodes may lie this far outside a linear mesh's round side. */
const NODE_SLACK = 0.2;
/** Differences below this share of the solution's range are drawn as none. */
const NEGLIGIBLE_DIFFERENCE = 1e-9;

/** The snapshot that stands for a moment: the last one that is not later. */
export function snapshotAt(
  { snapshots }: Picture,
  moment: number | undefined,
): Snapshot | undefined {
  if (moment === undefined) return snapshots.at(-1);
  return snapshots.findLast((snapshot) => snapshot.moment <= moment * (1 + 1e-9)) ?? snapshots[0];
}

/** Whether it is a finished solve in slow motion. */
export function hasSolverIterates({ summary, snapshots }: Picture): boolean {
  return summary !== undefined && snapshots[0]?.kind === "solver-iterate";
}

interface Field {
  readonly picture: Picture;
  readonly values: Float64Array;
  readonly solution: Float64Array;
  readonly time: number;
}

function fieldAt(picture: Picture, moment: number | undefined): Field {
  const snapshot = snapshotAt(picture, moment);
  const isLast = snapshot === picture.snapshots.at(-1);
  const values = snapshot && !isLast ? snapshot.values : picture.values;
  return {
    picture,
    values,
    solution: values,
    time: snapshot?.kind === "frame" ? snapshot.moment : 0,
  };
}

const boxes = new WeakMap<Space, Box>();

function boxOf(space: Space): Box {
  const [x, y] = [rangeOf(space.x), rangeOf(space.y)];
  const box = boxes.get(space) ?? { x: [x.min, x.max], y: [y.min, y.max] };
  boxes.set(space, box);
  return box;
}

/** The field less the base, at the field's own nodes. */
function difference(field: Field, base: Field): Field {
  const { space, spaceKey } = field.picture.backdrop;
  if (spaceKey === base.picture.backdrop.spaceKey) {
    return { ...field, values: field.values.map((value, node) => value - base.values[node]) };
  }
  const locator = locatorOf(base.picture.backdrop.space);
  const values = field.values.map((value, node) => {
    const location = locator.locate(space.x[node], space.y[node], NODE_SLACK);
    return location ? value - locator.valueAt(base.values, location) : 0;
  });
  return { ...field, values };
}

function plotOf(field: Field, symbol: string, ranges: PlotRanges): Plot {
  const { space } = field.picture.backdrop;
  return {
    ...field,
    ...ranges,
    symbol,
    space,
    box: boxOf(space),
    looks: conditionLooks(field.picture.scenario),
  };
}

function buildPanes(
  pictures: readonly (Picture | undefined)[],
  methods: readonly MethodSpec[],
  settings: PaneSettings,
): Omit<Pane, "run">[] {
  // A picture that lags behind a change of dimension cannot share a figure with the first.
  const first = pictures.find((picture) => picture !== undefined);
  const fields = pictures.map((picture) =>
    picture && first && dimensionOf(picture.scenario) === dimensionOf(first.scenario)
      ? fieldAt(picture, settings.moment)
      : undefined,
  );
  const labels = pictures.map((_, i) =>
    methodLabel(pictures[i]?.scenario.method ?? methods[i] ?? methods[0]),
  );
  const isField = (field: Field | undefined): field is Field => field !== undefined;
  if (!first) return labels.map((label) => ({ label }));

  if (
    settings.iterateAs === "error" &&
    fields.every((field) => !field || hasSolverIterates(field.picture))
  ) {
    const errors = fields.map(
      (field) => field && difference(field, fieldAt(field.picture, undefined)),
    );
    const ranges = errorRanges(pictures.flatMap((picture) => picture ?? []));
    return errors.map((field, i) => ({
      label: labels[i],
      plot: field && plotOf(field, "error", ranges),
    }));
  }

  const [base, ...others] = fields;
  if (!settings.difference || !base || others.length === 0) {
    const ranges = sharedRanges(fields.filter(isField), settings);
    return fields.map((field, i) => ({
      label: labels[i],
      plot: field && plotOf(field, "u", ranges),
    }));
  }
  const baseRanges = sharedRanges([base], settings);
  const differences = others.map((field) => field && difference(field, base));
  const floor = NEGLIGIBLE_DIFFERENCE * (baseRanges.scale.max - baseRanges.scale.min);
  const ranges = differenceRanges(
    differences.filter(isField).map(({ values }) => values),
    floor,
  );
  return [
    { label: labels[0], plot: plotOf(base, "u", baseRanges) },
    ...differences.map((field, i) => ({
      label: `${labels[i + 1]} − ${labels[0]}`,
      plot: field && plotOf(field, "Δu", ranges),
    })),
  ];
}

let memo: { inputs: readonly unknown[]; panes: Omit<Pane, "run">[] } | undefined;

/** Every component gets the same plots. A report of progress leaves them, and their drawings, alone. */
function sharedPanes(runs: readonly Run[], settings: PaneSettings): Pane[] {
  const pictures = runs.map(shownPicture);
  const methods = methodsOf(useDocument.getState());
  const inputs = [
    pictures.length,
    ...pictures.map((picture, i) => picture ?? methods[i]),
    ...Object.values(settings),
  ];
  if (!memo || inputs.some((input, i) => input !== memo?.inputs[i])) {
    memo = { inputs, panes: buildPanes(pictures, methods, settings) };
  }
  return memo.panes.map((pane, i) => ({ ...pane, run: runs[i] }));
}

/** What is to be drawn now: one pane, or one for each compared method. */
export function usePanes(): Pane[] {
  const runs = useResults((results) => results.runs);
  const colorMap = useDocument(({ view }) => view.colorMap);
  const showBounds = useDocument(({ view }) => view.showBounds);
  const moment = useDocument(({ view }) => view.moment);
  const isDifference = useDocument(({ view }) => view.difference);
  const iterateAs = useDocument(({ view }) => view.iterateAs);
  return sharedPanes(runs, { colorMap, showBounds, moment, difference: isDifference, iterateAs });
}
