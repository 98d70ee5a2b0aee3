import type { Snapshot } from "../../src/problem/events.ts";
import { locatorOf } from "../../src/fem/locator.ts";
import type { Space } from "../../src/fem/space.ts";
import { transfer } from "../../src/fem/transfer.ts";
import type { Box } from "../../src/mesh/domain.ts";
import { type Frame, mainValues } from "../../src/problem/frame.ts";
import type { Picture } from "../store/results.ts";
import { conditionLooks } from "./condition-look.ts";
import { type PlotRanges, rangeOf } from "./plot-ranges.ts";
import type { Plot } from "./plot.ts";

/** A quadratic element's nodes may lie this far outside a linear mesh's round side. */
const NODE_SLACK = 0.2;

/** A plot before its scales are chosen. */
export type Field = Pick<Plot, "picture" | "values" | "solution" | "time">;

/** The place of the snapshot that stands for a moment: the last one that is not later. */
export function indexAt(snapshots: readonly Snapshot[], moment: number | undefined): number {
  if (moment === undefined) return snapshots.length - 1;
  return Math.max(
    0,
    snapshots.findLastIndex((snapshot) => snapshot.moment <= moment * (1 + 1e-9)),
  );
}

/** The frame that stands for a moment, or the last. */
export function frameAt({ snapshots, frame }: Picture, moment?: number): Frame {
  const index = indexAt(snapshots, moment);
  return index >= snapshots.length - 1 ? frame : snapshots[index].frame;
}

/** The picture's main field at a moment, or at the end. */
export function fieldAt(picture: Picture, moment?: number): Field {
  const frame = frameAt(picture, moment);
  const values = mainValues(frame);
  return { picture, values, solution: values, time: frame.time ?? 0 };
}

/** Another of the picture's fields, which has no history. Missing while the solve still runs. */
export function namedField(picture: Picture, name: string): Field | undefined {
  const values: Float64Array | undefined = picture.frame.fields[name];
  // The first field is the main one.
  const frame = { ...picture.frame, fields: { [name]: values, ...picture.frame.fields } };
  return values && fieldAt({ ...picture, frame, snapshots: [] });
}

/** The field less the base, at the field's own nodes. */
export function difference(field: Field, base: Field): Field {
  const { space, spaceKey } = field.picture.meshContext;
  if (spaceKey === base.picture.meshContext.spaceKey) {
    return { ...field, values: field.values.map((value, node) => value - base.values[node]) };
  }
  const ofBase = transfer(
    locatorOf(base.picture.meshContext.space),
    space,
    NODE_SLACK,
  )(base.values);
  const values = field.values.map((value, node) =>
    isNaN(ofBase[node]) ? 0 : value - ofBase[node],
  );
  return { ...field, values };
}

const boxes = new WeakMap<Space, Box>();

function boxOf(space: Space): Box {
  const [x, y] = [rangeOf(space.coordinates[0]), rangeOf(space.coordinates[1])];
  const box = boxes.get(space) ?? { x: [x.min, x.max], y: [y.min, y.max] };
  boxes.set(space, box);
  return box;
}

export function plotOf(field: Field, symbol: string, ranges: PlotRanges): Plot {
  const { meshContext, scenario } = field.picture;
  const { space } = meshContext;
  return { ...field, ...ranges, symbol, space, box: boxOf(space), looks: conditionLooks(scenario) };
}
