import { formatNumber } from "../core/format.ts";
import { length } from "../core/vectors.ts";
import { piecesBetween } from "../formula/breaks.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import { edgeEnds, edgeNormal, joinedEdges } from "../mesh/boundary-edges.ts";
import type { Advice } from "../scenario/advice.ts";
import { Edge, sharedFacets, type Stretch } from "../problem/subgrid/facet-pieces.ts";
import { type BoundedField, boundedField } from "../problem/subgrid/field.ts";
import { adviseRefining } from "../problem/subgrid/refine-there.ts";
import { GAUSS } from "./boundary-flux.ts";
import type { PreparedFlow } from "./prepare.ts";
import { Walls } from "./walls.ts";

/** The nodes of an opening may carry this share more or less than its rules give. */
const MAX_MISFIT = 0.12;
/** A velocity that crosses an edge by less than this share of itself runs along a curved side. */
const GRAZING = 0.05;
/** A flux below this share of what the top speed would carry across the domain is rounding. */
const ROUNDING = 1e-9;

/** |∫ u·n| over a stretch of an edge, piece by piece, so that no narrow jet is missed. */
function fluxThrough(edge: Edge, { from, to }: Stretch, [u, v]: readonly BoundedField[]): number {
  const [nx, ny] = [edge.to[1] - edge.from[1], edge.from[0] - edge.to[0]];
  let [flux, sweep] = [0, 0];
  for (const [start, end] of piecesBetween(from, to, [...edge.breaksOf(u), ...edge.breaksOf(v)])) {
    for (const { xi, weight } of GAUSS) {
      const point = edge.at(start + xi * (end - start));
      const [alongX, alongY] = [u.at(...point), v.at(...point)];
      flux += weight * (end - start) * (alongX * nx + alongY * ny);
      sweep += weight * (end - start) * length(alongX, alongY) * edge.length;
    }
  }
  return Math.abs(flux) > GRAZING * sweep ? Math.abs(flux) : 0;
}

/** For each edge, summed over the moments: what the rules send through it, and what its nodes do. */
function fluxesOf({ meshed, mesh, rules, facetRule, dataPace }: PreparedFlow) {
  const plane = mesh.space.mesh;
  const shared = sharedFacets(plane, meshed.sides, rules);
  const walls = new Walls(mesh, { rules, facetRule }, "slip");
  const meant = new Float64Array(plane.boundary.count);
  const carried = new Float64Array(plane.boundary.count);
  const changes = rules.some(({ velocity }) => velocity.some((part) => part.dependsOnTime));
  for (const time of changes ? dataPace.moments : [0]) {
    walls.setTime(time);
    const fields = rules.map(({ velocity }) => velocity.map((part) => boundedField(part, time)));
    facetRule.forEach((rule, facet) => {
      for (const stretch of shared.get(facet) ?? [{ from: 0, to: 1, rule }]) {
        if (rules[stretch.rule]?.kind !== "velocity") continue;
        meant[facet] += fluxThrough(new Edge(plane, facet), stretch, fields[stretch.rule]);
      }
      if (rules[rule]?.kind === "outflow") return;
      const [from, to] = edgeEnds(plane, facet);
      const [nx, ny] = edgeNormal(plane, facet);
      const mean = (axis: number): number =>
        (walls.given[AXES * from + axis] + walls.given[AXES * to + axis]) / 2;
      carried[facet] += Math.abs(mean(0) * nx + mean(1) * ny);
    });
  }
  return { meant, carried };
}

/** A velocity is given at the nodes alone, so an opening of a few edges carries the wrong amount. */
export function narrowInletAdvice(flow: PreparedFlow): Advice[] {
  const { scenario, mesh, scales } = flow;
  const plane = mesh.space.mesh;
  const { meant, carried } = fluxesOf(flow);
  const rounding = ROUNDING * scales.drivenSpeed * scales.extent;
  const open = [...meant.keys()].filter((facet) => meant[facet] + carried[facet] > rounding);
  for (const facets of joinedEdges(plane, open)) {
    const total = (fluxes: Float64Array): number =>
      facets.reduce((sum, facet) => sum + fluxes[facet], 0);
    const share = total(carried) / total(meant);
    if (total(meant) <= rounding || Math.abs(share - 1) <= MAX_MISFIT) continue;
    const misfit = (facet: number): number => Math.abs(carried[facet] - meant[facet]);
    const spots = facets
      .sort((a, b) => misfit(b) - misfit(a))
      .map((facet) => new Edge(plane, facet))
      .map((edge) => ({ box: edge.box(), point: edge.at(0.5), jumps: [] }));
    const sentence = (place: string): string =>
      `The opening near ${place} is too narrow for the mesh, so it carries ${formatNumber(Math.round(100 * share))}% of the flow that its velocity gives. Refine the mesh there.`;
    return [adviseRefining(scenario, spots, sentence)];
  }
  return [];
}
