import { sliceValues } from "../../src/fem/slice.ts";
import type { Space } from "../../src/fem/space.ts";
import { namedValues, type NamedValues, type NodalFields } from "../../src/io/nodal-fields.ts";
import { sliceTable, type Table } from "../../src/io/tables.ts";
import { methodLabel } from "../../src/scenario/method-label.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { exactSolutionOf, sliceOf } from "../findings/measures.ts";
import { type Picture, type Run, shownPicture } from "../store/results.ts";
import { fieldAt } from "../views/field.ts";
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

/** Only the main field has earlier frames and iterates. A difference or an error on show is added. */
function fieldsOf(
  { picture }: ShownMethod,
  panes: readonly Pane[],
  moment: number | undefined,
): NamedValues[] {
  const { values } = fieldAt(picture, moment);
  const mainName = picture.scenario.problem.kind === "control" ? "state" : "u";
  const own = values === picture.values && picture.fields ? picture.fields : { [mainName]: values };
  const derived = panes.flatMap(({ plot }) =>
    plot?.picture.backdrop === picture.backdrop && plot.values !== plot.solution
      ? [{ name: plot.symbol === "error" ? "error" : "difference", values: plot.values }]
      : [],
  );
  return [...namedValues(own), ...derived];
}

export function sharedSpaces(
  methods: readonly ShownMethod[],
  panes: readonly Pane[],
  moment: number | undefined,
): SharedSpace[] {
  const groups = new Map<string, SharedSpace>();
  for (const method of methods) {
    const { picture, label } = method;
    const { space, spaceKey } = picture.backdrop;
    const time = picture.scenario.time && fieldAt(picture, moment).time;
    // A run that blew up stands at an earlier time than the others, and gets a file of its own.
    const key = `${spaceKey} ${time}`;
    const fields = fieldsOf(method, panes, moment).map(({ name, values }) => ({
      name: methods.length > 1 ? `${name} (${label})` : name,
      values,
    }));
    const group = groups.get(key) ?? { labels: [], fields: [] };
    const labels = [...group.labels, label];
    groups.set(key, { space, time, labels, fields: [...group.fields, ...fields] });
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
  const profiles = groups.flatMap(({ space, fields }) =>
    fields.map(({ name, values }) => ({ name, values: sliceValues(sliceIn(space), values) })),
  );
  const slice = sliceIn(first.space);
  const exact = exactSolutionOf(first);
  if (exact) {
    const values = Float64Array.from(slice.points, ([x, y], i) =>
      slice.locations[i] ? exact(x, y) : NaN,
    );
    profiles.push({ name: "exact", values });
  }
  return sliceTable(slice, profiles);
}
