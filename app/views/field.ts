import type { Snapshot } from "../../src/problem/events.ts";
import { locatorOf } from "../../src/fem/locator.ts";
import type { Space } from "../../src/fem/space.ts";
import { transfer } from "../../src/fem/transfer.ts";
import type { Box } from "../../src/mesh/domain.ts";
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

/** The picture's main field at a moment, or at the end. */
export function fieldAt(picture: Picture, moment?: number): Field {
  const snapshot = picture.snapshots.at(indexAt(picture.snapshots, moment));
  const isLast = snapshot === picture.snapshots.at(-1);
  const values = snapshot && !isLast ? snapshot.values : picture.values;
  return {
    picture,
    values,
    solution: values,
    time: snapshot?.kind === "frame" ? snapshot.moment : 0,
  };
}

/** Another of the picture's fields, which has no history. Missing while the solve still runs. */
export function namedField(picture: Picture, name: string): Field | undefined {
  const values = picture.fields?.[name];
  return (
    values && { picture: { ...picture, values, snapshots: [] }, values, solution: values, time: 0 }
  );
}

/** The field less the base, at the field's own nodes. */
export function difference(field: Field, base: Field): Field {
  const { space, spaceKey } = field.picture.backdrop;
  if (spaceKey === base.picture.backdrop.spaceKey) {
    return { ...field, values: field.values.map((value, node) => value - base.values[node]) };
  }
  const ofBase = transfer(locatorOf(base.picture.backdrop.space), space, NODE_SLACK)(base.values);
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
  const { backdrop, scenario } = field.picture;
  const { space } = backdrop;
  return { ...field, ...ranges, symbol, space, box: boxOf(space), looks: conditionLooks(scenario) };
}
