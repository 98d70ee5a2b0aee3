import type { Residual, Snapshot } from "../problem/events.ts";
import type { Slice } from "../fem/slice.ts";
import { type Mesh, weightAt } from "../mesh/mesh.ts";
import { type NamedValues, namedValues } from "../problem/frame.ts";
import type { MovingParts } from "../problem/moving-parts.ts";
import type { FluxSummary, ProbeSeries, Summary } from "../problem/summary.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { csvText } from "./csv.ts";
import { coordinatesOf, type NodalFields } from "./nodal-fields.ts";
import { batchesOf, type Pieces } from "./pieces.ts";

export interface Column {
  readonly name: string;
  readonly values: ArrayLike<string | number>;
}

/** Columns of one length. */
export type Table = readonly Column[];

export function* csvPieces(table: Table): Pieces {
  yield csvText([table.map(({ name }) => name)]);
  for (const rows of batchesOf(table[0].values.length)) {
    yield csvText(rows.map((row) => table.map(({ values }) => values[row])));
  }
}

/** A last column that marks a body of revolution, and holds the weight 2πx of its integrals. */
function circumference(mesh: Mesh, radii: ArrayLike<number>): Column[] {
  if (!mesh.isAxisymmetric) return [];
  return [{ name: "circumference", values: Float64Array.from(radii, (x) => weightAt(mesh, x)) }];
}

/** A row for each node, in the order of the VTU file and of the linear system. */
export function fieldTable(nodal: NodalFields): Table {
  const { mesh, coordinates } = nodal.space;
  return [...coordinatesOf(nodal), ...nodal.fields, ...circumference(mesh, coordinates[0])];
}

/** `profiles` have a value at each point of the slice. Only a slice within a depth has a `z`. */
export function sliceTable(
  { space, points, distances }: Slice,
  profiles: readonly NamedValues[],
  z?: number,
): Table {
  const x = { name: "x", values: points.map(([atX]) => atX) };
  const y = { name: "y", values: points.map(([, atY]) => atY) };
  const coordinates = [x, y].slice(0, space.mesh.dimension);
  if (z !== undefined) coordinates.push({ name: "z", values: points.map(() => z) });
  return [
    { name: "distance", values: distances },
    ...coordinates,
    ...profiles,
    ...circumference(space.mesh, x.values),
  ];
}

/** What a flow tracked on its way to a steady state, which its snapshots carry piece by piece. */
export function settlingTable(
  snapshots: readonly Pick<Snapshot, "kind" | "history">[],
): Table | undefined {
  const pieces = snapshots.flatMap(({ kind, history }) =>
    kind === "iterate" && history ? [history] : [],
  );
  if (pieces.length === 0) return undefined;
  return Object.keys(pieces[0]).map((name) => ({
    name,
    values: pieces.flatMap((piece) => piece[name]),
  }));
}

/** The height of a free surface above its reference level. */
export function elevationTable(movingParts: MovingParts | undefined): Table | undefined {
  const surface = movingParts?.surface;
  return surface && namedValues({ x: surface.x, elevation: surface.elevation });
}

/** The linear solver's iterations, without those inside its preconditioner. */
export function residualTable(events: readonly Residual[]): Table | undefined {
  const outer = events.filter(({ isInner }) => !isInner);
  if (outer.length === 0) return undefined;
  const names = ["iteration", "residual", "milliseconds"] as const;
  return names.map((name) => ({ name, values: outer.map((event) => event[name]) }));
}

/** How far each iterate of a nonlinear method lies from the one before. */
export function changeTable({ nonlinear }: Summary): Table | undefined {
  if (!nonlinear) return undefined;
  const { first, changes } = nonlinear;
  return [
    { name: "iterate", values: changes.map((_, i) => first + i + 1) },
    { name: "change", values: changes },
  ];
}

export function seriesTable({ series }: Pick<Summary, "series">): Table | undefined {
  return series && Object.entries(series).map(([name, values]) => ({ name, values }));
}

/** A column for each probe and field, named as in `u(0.5, 0.5)`. */
export function probeTable(probes: Scenario["probes"], series?: ProbeSeries): Table | undefined {
  if (!series || probes.length === 0) return undefined;
  const columns = Object.entries(series.fields).flatMap(([field, histories]) =>
    histories.map((values, i) => ({ name: `${field}(${probes[i].join(", ")})`, values })),
  );
  return [{ name: "time", values: series.time }, ...columns];
}

/** The named fluxes, and then each term of the balance. */
export function fluxTable({ fluxes = {}, balance }: FluxSummary): Table | undefined {
  if (!balance) return undefined;
  const { sides, gains, storage, imbalance } = balance;
  const rowsOf = (part: string, amounts: Readonly<Record<string, number>>) =>
    Object.entries(amounts).map(([name, value]) => ({ part, name, value }));
  const rows = [
    ...rowsOf("flux", fluxes),
    ...rowsOf("side", sides),
    ...rowsOf("gain", gains),
    ...rowsOf("balance", { ...(storage !== undefined && { storage }), imbalance }),
  ];
  const names = ["part", "name", "value"] as const;
  return names.map((name) => ({ name, values: rows.map((row) => row[name]) }));
}

/** The histories of several methods, which differ in length, one below the other. */
export function stackedTable(parts: readonly { method: string; table: Table }[]): Table {
  const methods = parts.flatMap(({ method, table }) => Array.from(table[0].values, () => method));
  const columns = parts[0].table.map(({ name }, column) => ({
    name,
    values: parts.flatMap(({ table }) => Array.from(table[column].values)),
  }));
  return [{ name: "method", values: methods }, ...columns];
}
