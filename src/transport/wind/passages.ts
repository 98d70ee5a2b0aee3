import { InputError } from "../../core/input-error.ts";
import { length } from "../../core/vectors.ts";
import { edgeEnds } from "../../mesh/boundary-edges.ts";
import { boundaryLoops } from "../../mesh/boundary-loops.ts";
import { convexHull, depthInHull } from "../../mesh/convex-hull.ts";
import { boxAround, domainBox, type Point } from "../../mesh/domain.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { endOfSide, periodicSideTest, seamAlong } from "../../mesh/periodic.ts";
import { namesSide } from "../../mesh/sides.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { NO_RULE, placeRules } from "../../problem/rule-placement.ts";
import { type DuctWindSpec, type Opening, openingPlaces } from "../../scenario/scenario.ts";
import { piecesOf } from "./stream-basis.ts";
import { breadthAt, type Passage } from "./stream-function.ts";

// An edge is open to the far field if it runs along the convex hull. The slack is for freehand outlines.
/** How far inside the hull it may lie, as a share of the shorter edge of the hull's box. */
const OPEN_DEPTH = 0.02;
/** The sine of the steepest angle at which it may leave the hull. */
const OPEN_SLOPE = 0.1;

/** A boundary edge, with the domain on its left. */
interface Edge {
  readonly from: Point;
  readonly to: Point;
}

function edgeOf(mesh: Mesh, facet: number): Edge {
  const [x, y] = mesh.coordinates;
  const [start, end] = edgeEnds(mesh, facet);
  return { from: [x[start], y[start]], to: [x[end], y[end]] };
}

/** The flow of a uniform velocity out through an edge. */
function fluxThrough([windX, windY]: Point, { from, to }: Edge): number {
  return windX * (to[1] - from[1]) - windY * (to[0] - from[0]);
}

function lengthOf({ from, to }: Edge): number {
  return length(to[0] - from[0], to[1] - from[1]);
}

function runsAlongHull(edge: Edge, hull: readonly Point[], reach: number): boolean {
  const startDepth = depthInHull(hull, edge.from);
  const endDepth = depthInHull(hull, edge.to);
  const steepest = OPEN_SLOPE * lengthOf(edge);
  return Math.max(startDepth, endDepth) <= reach && Math.abs(endDepth - startDepth) <= steepest;
}

/** The share of the far field's flow that each edge lets through. The outflow is made to balance. */
function openShares(mesh: Mesh, edges: readonly Edge[], velocity: Point): number[] {
  const hull = convexHull(edges.map(({ from }) => from));
  const { x, y } = boxAround(hull);
  const reach = OPEN_DEPTH * Math.min(x[1] - x[0], y[1] - y[0]);
  const fluxes = edges.map((edge) => {
    const breadth = breadthAt(mesh, (edge.from[0] + edge.to[0]) / 2);
    return runsAlongHull(edge, hull, reach) ? breadth * fluxThrough(velocity, edge) : 0;
  });
  const leaving = fluxes.reduce((sum, flux) => sum + Math.max(0, flux), 0);
  const entering = fluxes.reduce((sum, flux) => sum + Math.max(0, -flux), 0);
  // A star touches its hull only at its tips, so all of its sides are opened.
  if (leaving === 0 || entering === 0) return edges.map(() => 1);
  return fluxes.map((flux) => (flux > 0 ? entering / leaving : Number(flux < 0)));
}

/** A wind from afar passes through the outermost sides. Recesses and holes are walls. */
export function farFieldPassage(mesh: Mesh, velocity: Point): Passage {
  const shareOf = new Float64Array(mesh.boundary.count);
  for (const { facets } of boundaryLoops(mesh).filter(({ isHole }) => !isHole)) {
    const edges = facets.map((facet) => edgeOf(mesh, facet));
    openShares(mesh, edges, velocity).forEach((share, i) => (shareOf[facets[i]] = share));
  }
  return {
    isOpen: () => false,
    flowThrough: (facet, from, to) => shareOf[facet] * fluxThrough(velocity, { from, to }),
  };
}

/** In a periodic domain, a wind from afar also passes the box's other sides, if it blows across them. */
export function periodicPassage({ domain, sides, space }: MeshedDomain, velocity: Point): Passage {
  const crossed = ([0, 1] as const).filter((axis) => velocity[axis] !== 0);
  const ends = crossed.map((axis) => seamAlong(domainBox(domain), axis));
  const isCrossed = sides.map((side) => ends.some((end) => endOfSide(end, side) >= 0));
  return { isOpen: (facet) => isCrossed[space.mesh.boundary.side[facet]], flowThrough: () => 0 };
}

/** Tells the facets that some openings cover. Refuses one that the wind could not pass. */
function coverage(meshed: MeshedDomain, key: string, openings: readonly Opening[]) {
  const places = openingPlaces(openings);
  const isPeriodic = periodicSideTest(meshed.domain);
  for (const { on } of places) {
    if (!meshed.sides.filter((side) => namesSide(on, side)).every(isPeriodic)) continue;
    const reason = `“${on}” is periodic, so what leaves it comes back; leave it out, or part the sides`;
    throw new InputError(`problem.wind.${key}`, reason);
  }
  const { facetRule, idleRules } = placeRules(meshed, places);
  const warnings = idleRules.map(
    (index) =>
      `No edge of the outline lies on problem.wind.${key}[${index}], on “${places[index].on}”, so no wind passes there.`,
  );
  return { covers: (facet: number): boolean => facetRule[facet] !== NO_RULE, warnings };
}

/** The wind passes the open sides as it will, and the others not at all. */
export function openPassage(meshed: MeshedDomain, open: readonly Opening[]): Passage {
  const { covers, warnings } = coverage(meshed, "open", open);
  return { isOpen: covers, flowThrough: () => 0, warnings };
}

/** The wind enters through the inlets at the speed 1, and leaves through the outlets as it will. */
export function ductPassage(meshed: MeshedDomain, duct: DuctWindSpec): Passage {
  const { space, sides } = meshed;
  const { boundary } = space.mesh;
  const inlets = coverage(meshed, "inlets", duct.inlets);
  const outlets = coverage(meshed, "outlets", duct.outlets);
  const facets = [...boundary.side.keys()];
  const pieces = piecesOf(space);
  const pieceOf = (facet: number): number => pieces.find(boundary.vertices[2 * facet]);
  const drained = new Set(facets.filter(outlets.covers).map(pieceOf));
  const refusal = (facet: number, fault: string): InputError => {
    const place = { point: edgeOf(space.mesh, facet).from };
    const { name } = sides[boundary.side[facet]];
    return new InputError("problem.wind.outlets", `“${name}” ${fault}`, place);
  };
  for (const facet of facets.filter(inlets.covers)) {
    if (outlets.covers(facet)) throw refusal(facet, "is an inlet too; make it one or the other");
    if (!drained.has(pieceOf(facet)))
      throw refusal(facet, "lets wind in that cannot leave; make a side an outlet");
  }
  return {
    isOpen: outlets.covers,
    flowThrough(facet, from, to) {
      if (!inlets.covers(facet)) return 0;
      const side = sides[boundary.side[facet]];
      const chord = lengthOf({ from, to });
      // A round inlet lets in what its arc does.
      return side.kind === "circle"
        ? -2 * side.radius * Math.asin(chord / (2 * side.radius))
        : -chord;
    },
    warnings: [...inlets.warnings, ...outlets.warnings],
  };
}
