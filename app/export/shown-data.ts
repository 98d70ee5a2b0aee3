import { methodLabel } from "../../src/catalog/method-label.ts";
import type { Space } from "../../src/fem/space.ts";
import { type NodalFields, profilesOf, writtenFields } from "../../src/io/nodal-fields.ts";
import { sliceTable, type Table } from "../../src/io/tables.ts";
import type { NamedValues } from "../../src/problem/frame.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { type Picture, type Run, shownPicture } from "../store/results.ts";
import { frameAt } from "../views/field.ts";
import { exactSolutionOf, sliceOf } from "../views/measures.ts";
import type { Pane } from "../views/plot.ts";

/** One of the methods on show. */
export interface ShownMethod {
  /** No two are the same. */
  readonly label: string;
  readonly run: Run;
  readonly picture: Picture;
}

/** The fields of those methods that share one mesh and one degree. */
export interface SharedSpace extends NodalFields {
  readonly labels: readonly string[];
}

export function shownMethods(runs: readonly Run[]): ShownMethod[] {
  const methods = runs.flatMap((run) => {
    const picture = shownPicture(run);
    return picture ? [{ run, picture, label: methodLabel(picture.scenario.method) }] : [];
  });
  return methods.map((method, index) => {
    const hasTwin = methods.some((other) => other !== method && other.label === method.label);
    return hasTwin ? { ...method, label: `${method.label} ${index + 1}` } : method;
  });
}

/** A difference or an error on show, over the whole of a depth. */
function derivedFields(picture: Picture, panes: readonly Pane[]): NamedValues[] {
  return panes.flatMap(({ plot }) => {
    if (plot?.picture.meshContext !== picture.meshContext || plot.values === plot.solution)
      return [];
    const name = plot.symbol === "error" ? "error" : "difference";
    return [{ name, values: plot.flow?.nodal ?? plot.values }];
  });
}

/** Every field of the frame on show. */
function shownFields(
  picture: Picture,
  panes: readonly Pane[],
  moment: number | undefined,
): NodalFields {
  const frame = frameAt(picture, moment);
  const { space, levels, time } = frame;
  return {
    space,
    levels,
    time,
    fields: [...writtenFields(picture.scenario, frame), ...derivedFields(picture, panes)],
  };
}

export function sharedSpaces(
  methods: readonly ShownMethod[],
  panes: readonly Pane[],
  moment: number | undefined,
): SharedSpace[] {
  const groups = new Map<string, SharedSpace>();
  for (const { picture, label } of methods) {
    const shown = shownFields(picture, panes, moment);
    // A mesh that has moved is one method's alone.
    const spaceKey =
      shown.space === picture.meshContext.space ? picture.meshContext.spaceKey : label;
    // A run that blew up stands at an earlier time than the others, and gets a file of its own.
    const key = `${spaceKey} ${shown.time}`;
    const suffix = methods.length > 1 ? ` (${label})` : "";
    const fields = shown.fields.map(({ name, values, vector }) => ({
      name: name + suffix,
      values,
      vector: vector && vector + suffix,
    }));
    const group = groups.get(key) ?? { labels: [], fields: [] };
    const labels = [...group.labels, label];
    groups.set(key, { ...shown, labels, fields: [...group.fields, ...fields] });
  }
  return [...groups.values()];
}

/** Every field along the slice, and the exact solution where one is given. */
export function shownSlice(
  groups: readonly NodalFields[],
  panes: readonly Pane[],
  chosen: SliceLine | undefined,
): Table {
  const [first] = panes.flatMap(({ plot }) => plot ?? []);
  const sliceIn = (space: Space) => sliceOf({ ...first, space }, chosen);
  const z = groups[0].levels && first.flow?.z;
  const profiles = groups.flatMap((group) => profilesOf(group, sliceIn(group.space), z));
  const slice = sliceIn(first.space);
  const exact = exactSolutionOf(first);
  if (exact) {
    const values = Float64Array.from(slice.points, ([x, y], i) =>
      slice.locations[i] ? exact(x, y) : NaN,
    );
    profiles.push({ name: "exact", values });
  }
  return sliceTable(slice, profiles, z);
}
