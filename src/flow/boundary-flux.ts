import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { length } from "../core/vectors.ts";
import { quadratureRule } from "../fem/quadrature.ts";
import { edgeNormal, joinedEdges } from "../mesh/boundary-edges.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { Edge } from "../problem/subgrid/facet-pieces.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import { edgesOfKind, type PlacedRules, UNDER_SURFACE } from "./walls.ts";

/** An imbalance below this share of the flow through the sides is put down to the mesh. */
const TOLERATED_IMBALANCE = 0.01;
/** A velocity that crosses a side by less than this share of itself runs along it. */
const GRAZING = 1e-3;

export const GAUSS = quadratureRule("interval", 3);

/** Fluid passes through a boundary edge, or through several in a row. */
export interface Opening {
  readonly flux: number;
  /** Measured across the stream. */
  readonly width: number;
}

/** Joins the edges that touch into one opening, and gives the one that carries the most. */
export function mainOpening(plane: Mesh, edges: ReadonlyMap<number, Opening>): Opening | undefined {
  const openings = joinedEdges(plane, [...edges.keys()]).map((group) => {
    const total = (key: keyof Opening): number =>
      group.reduce((sum, edge) => sum + (edges.get(edge)?.[key] ?? 0), 0);
    return { flux: total("flux"), width: total("width") };
  });
  return openings.sort((a, b) => b.flux - a.flux).at(0);
}

/** What the given velocities carry through some edges. */
export interface Throughflow {
  readonly entering: number;
  readonly leaving: number;
  /** By edge, where fluid enters and where it leaves. */
  readonly inlets: ReadonlyMap<number, Opening>;
  readonly outlets: ReadonlyMap<number, Opening>;
  /** The inlets' width across the stream, and ∮ u over them. */
  readonly inletWidth: number;
  readonly inletX: number;
  readonly inletY: number;
  /** ∮ |u| */
  readonly sweep: number;
  readonly topSpeed: number;
}

export function throughflow(
  plane: Mesh,
  { rules, facetRule }: PlacedRules,
  edges: readonly number[],
  time: number,
): Throughflow {
  const sums = { entering: 0, leaving: 0, inletWidth: 0, inletX: 0, inletY: 0, sweep: 0 };
  const inlets = new Map<number, Opening>();
  const outlets = new Map<number, Opening>();
  let topSpeed = 0;
  for (const edge of edges) {
    const [nx, ny] = edgeNormal(plane, edge);
    const mean = { u: 0, v: 0, speed: 0 };
    for (const { xi, weight } of GAUSS) {
      const point = new Edge(plane, edge).at(xi);
      const [u, v, w] = rules[facetRule[edge]].velocity.map((part) => part.at(...point, time));
      topSpeed = Math.max(topSpeed, length(length(u, v), w));
      mean.u += weight * u;
      mean.v += weight * v;
      mean.speed += weight * length(u, v);
    }
    // An edge counts as a whole: a turning circle crosses each of its chords in and out again.
    const size = length(nx, ny);
    const flux = mean.u * nx + mean.v * ny;
    sums.sweep += size * mean.speed;
    sums.leaving += Math.max(0, flux);
    sums.entering += Math.max(0, -flux);
    if (Math.abs(flux) <= GRAZING * size * mean.speed) continue;
    const opening = { flux: Math.abs(flux), width: Math.abs(flux) / mean.speed };
    (flux < 0 ? inlets : outlets).set(edge, opening);
    if (flux > 0) continue;
    sums.inletWidth += opening.width;
    sums.inletX += size * mean.u;
    sums.inletY += size * mean.v;
  }
  return { ...sums, inlets, outlets, topSpeed };
}

/** The given pressure at the start of each outflow edge, by edge. */
export function outflowPressures(
  plane: Mesh,
  placed: PlacedRules,
  time: number,
): Map<number, number> {
  const pressureOn = (edge: number): number =>
    placed.rules[placed.facetRule[edge]].pressure.at(...new Edge(plane, edge).from, time);
  return new Map(edgesOfKind(placed, "outflow").map((edge) => [edge, pressureOn(edge)]));
}

/** An incompressible fluid cannot gather in a piece of the domain that has no outflow side. */
export function refuseNetInflow(
  { space, parts }: Pick<FlowMesh, "space" | "parts">,
  placed: PlacedRules,
  times: readonly number[],
): void {
  const plane = space.mesh;
  const partOf = (edge: number): number => parts.labelOf[plane.boundary.vertices[2 * edge]];
  const surface = [...placed.facetRule.keys()].filter(
    (edge) => placed.facetRule[edge] === UNDER_SURFACE,
  );
  const openParts = new Set([...edgesOfKind(placed, "outflow"), ...surface].map(partOf));
  const given = edgesOfKind(placed, "velocity");
  for (let part = 0; part < parts.count; part++) {
    if (openParts.has(part)) continue;
    const edges = given.filter((edge) => partOf(edge) === part);
    for (const time of times) {
      const { entering, leaving, sweep } = throughflow(plane, placed, edges, time);
      const slack = TOLERATED_IMBALANCE * Math.max(entering, leaving) + GRAZING * sweep;
      if (Math.abs(entering - leaving) <= slack) continue;
      const where = parts.count > 1 ? "a piece of the domain" : "the domain";
      const when = time > 0 ? ` at t = ${formatNumber(time)}` : "";
      const amounts = `${formatNumber(entering)} flows in and ${formatNumber(leaving)} flows out${when}`;
      const net = `a net ${entering > leaving ? "inflow" : "outflow"} of ${formatNumber(Math.abs(entering - leaving))}`;
      throw new InputError(
        "boundary",
        `${where} is closed, but ${amounts}, ${net}, and the fluid cannot be compressed; make a side an outflow, or balance the velocities`,
      );
    }
  }
}
