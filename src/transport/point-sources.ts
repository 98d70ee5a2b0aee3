/**
 * A point source Q δ(x − p) loads each test function v with Q v(p). Inside a cell it is a part of that
 * cell's residual, which stabilized methods test too. On an edge or a node it lies in no cell, and
 * the exact solution leaves no residual in any: there only Galerkin's part is consistent.
 */
import { formatNumber, formatPoint } from "../core/format.ts";
import { InputError, unlessRefused } from "../core/input-error.ts";
import { addScaled, dot, length } from "../core/vectors.ts";
import type { CellValues } from "../fem/cell-values.ts";
import { locateProbes } from "../fem/field-summary.ts";
import { InverseMap } from "../fem/inverse-map.ts";
import { locatorOf } from "../fem/locator.ts";
import { type AnyPointTable, tableValue } from "../fem/point-table.ts";
import type { Coefficient, Formula } from "../formula/coefficient.ts";
import { invertInPlace, multiplySquare } from "../linalg/dense/square.ts";
import { boxSize, domainBox, type Point } from "../mesh/domain.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import type { Advice } from "../scenario/advice.ts";
import { dimensionOf, probePoint, type TransportScenario } from "../scenario/scenario.ts";

/** A point this near an edge, as a share of the cell, lies on it. */
const ON_EDGE = 1e-7;

export interface PointSource {
  readonly key: string;
  readonly point: Point;
  readonly strength: Coefficient;
}

export interface PlacedSource extends PointSource {
  /** A cell that has the point, and each of its shape functions there. */
  readonly cell: number;
  readonly shapes: Float64Array;
  readonly isOnEdge: boolean;
}

export function readPointSources(
  scenario: Pick<TransportScenario, "domain" | "problem">,
  read: (key: string, formula: Formula) => Coefficient,
): PointSource[] {
  const isLine = dimensionOf(scenario) === 1;
  return (scenario.problem.pointSources ?? []).map(({ at, strength }, index) => {
    const key = `problem.pointSources[${index}]`;
    if (isLine ? at[1] : at.length !== 2) {
      const form = isLine ? "[x]" : "[x, y]";
      throw new InputError(`${key}.at`, `this does not fit the domain; write ${form}`);
    }
    return { key, point: probePoint(at), strength: read(`${key}.strength`, strength) };
  });
}

export function strengthAt({ strength, point }: PointSource, time: number): number {
  return strength.at(...point, time);
}

export function totalStrength(sources: readonly PointSource[], time: number): number {
  return sources.reduce((total, source) => total + strengthAt(source, time), 0);
}

/** Throws an InputError for a point outside the domain. */
export function placePointSources(
  meshed: MeshedDomain,
  sources: readonly PointSource[],
): PlacedSource[] {
  if (sources.length === 0) return [];
  const map = new InverseMap(meshed.space);
  const hasRoundSides = meshed.sides.some(({ kind, isInner }) => kind === "circle" && !isInner);
  return sources.map((source) => {
    const { key, point } = source;
    const location = unlessRefused(() => locateProbes(meshed.space, [point], hasRoundSides)[0]);
    if (!location) {
      const place =
        meshed.space.mesh.dimension === 1 ? `x = ${formatNumber(point[0])}` : formatPoint(...point);
      const reason = `${place} lies outside the domain; move or remove this point source`;
      throw new InputError(`${key}.at`, reason, { point });
    }
    const shapes = locatorOf(meshed.space).shapesAt(location).slice();
    return { ...source, cell: location.cell, shapes, isOnEdge: map.excess(location) > -ON_EDGE };
  });
}

/** Σ Q N(p) for each cell that has some of the sources. */
export function loadsByCell(
  sources: readonly PlacedSource[],
  time: number,
): Map<number, Float64Array> {
  const loads = new Map<number, Float64Array>();
  for (const source of sources) {
    const load = loads.get(source.cell) ?? new Float64Array(source.shapes.length);
    addScaled(load, strengthAt(source, time), source.shapes);
    loads.set(source.cell, load);
  }
  return loads;
}

/**
 * Adds the sources inside cells to a table of f, each as its projection on the cell's shape
 * functions: ∫ f v = Q v(p) for all of them, and so for their derivatives, whatever the method.
 */
export function withSourcesInCells(
  table: AnyPointTable,
  sources: readonly PlacedSource[],
  cell: CellValues,
  time: number,
): AnyPointTable {
  const loads = loadsByCell(
    sources.filter(({ isOnEdge }) => !isOnEdge),
    time,
  );
  if (loads.size === 0) return table;
  const stride = cell.center + 1;
  const values = new Float64Array(cell.space.mesh.cellCount * stride);
  if (table instanceof Float64Array) values.set(table);
  else if (table !== 0) for (let i = 0; i < values.length; i++) values[i] = tableValue(table, i);
  const nodal = new Float64Array(cell.nodeCount);
  for (const [index, load] of loads) {
    cell.moveTo(index);
    multiplySquare(inverseMass(cell), load, nodal);
    for (let q = 0; q < stride; q++) values[index * stride + q] += dot(cell.value[q], nodal);
  }
  return values;
}

/** The loads of the sources on edges and nodes, if there are any. */
export function loadsOnEdges(
  sources: readonly PlacedSource[],
  time: number,
): Map<number, Float64Array> | undefined {
  const onEdges = sources.filter(({ isOnEdge }) => isOnEdge);
  return onEdges.length > 0 ? loadsByCell(onEdges, time) : undefined;
}

function inverseMass({ nodeCount, pointCount, weight, value }: CellValues): Float64Array {
  const mass = new Float64Array(nodeCount * nodeCount);
  for (let q = 0; q < pointCount; q++) {
    for (let i = 0; i < nodeCount; i++) {
      addScaled(
        mass.subarray(i * nodeCount, (i + 1) * nodeCount),
        weight[q] * value[q][i],
        value[q],
      );
    }
  }
  invertInPlace(mass, nodeCount);
  return mass;
}

/** On sources that a given value swallows, and on probes where u is infinite. */
export function pointSourceWarnings(
  sources: readonly PlacedSource[],
  { dofs, space, domain }: MeshedDomain,
  isDirichlet: Uint8Array,
  probes: TransportScenario["probes"],
): Advice[] {
  const nearness = ON_EDGE * boxSize(domainBox(domain));
  return sources.flatMap(({ key, point, cell, shapes, strength }) => {
    if (strength.constant === 0) return [];
    const isSwallowed = shapes.every(
      (shape, i) =>
        Math.abs(shape) < 10 * ON_EDGE || isDirichlet[dofs.ofCell[cell * dofs.perCell + i]],
    );
    if (isSwallowed) {
      const warning = `${key} has no effect on u: every node that it feeds has a given value. Move it inward, or refine the mesh.`;
      return [{ warning, point }];
    }
    const probe = probes.findIndex(([x, y]) => length(x - point[0], y - point[1]) < nearness);
    if (probe < 0 || space.mesh.dimension === 1) return [];
    const warning = `probes[${probe}] lies on ${key}, where u is infinite, so its reading grows as the mesh is refined. Move the probe aside.`;
    return [{ warning, point }];
  });
}
