import { InputError } from "../../core/input-error.ts";
import { length } from "../../core/vectors.ts";
import { convexHull, depthInHull } from "../../mesh/convex-hull.ts";
import { boxAround, type Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { NO_RULE, placeRules } from "../../problem/rule-placement.ts";
import { type DuctWindSpec, openingPlaces } from "../../scenario/scenario.ts";

// An edge is open to the far field if it runs along the convex hull. The slack is for freehand outlines.
/** How far inside the hull it may lie, as a share of the shorter edge of the hull's box. */
const OPEN_DEPTH = 0.02;
/** The sine of the steepest angle at which it may leave the hull. */
const OPEN_SLOPE = 0.1;

/** A boundary edge, with the domain on its left. */
export interface Edge {
  readonly facet: number;
  /** Its start, its end and, on quadratic elements, its middle. */
  readonly nodes: Int32Array;
  readonly from: Point;
  readonly to: Point;
}

/** The velocity that passes through each edge of one closed outline. In all, as much leaves as enters. */
export type Passage = (edges: readonly Edge[], isHole: boolean) => Point[];

/** The flow of a uniform velocity out through a line that has the domain on its left. */
export function fluxThrough([windX, windY]: Point, from: Point, to: Point): number {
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
function openShares(edges: readonly Edge[], velocity: Point): number[] {
  const hull = convexHull(edges.map(({ from }) => from));
  const { x, y } = boxAround(hull);
  const reach = OPEN_DEPTH * Math.min(x[1] - x[0], y[1] - y[0]);
  const fluxes = edges.map((edge) =>
    runsAlongHull(edge, hull, reach) ? fluxThrough(velocity, edge.from, edge.to) : 0,
  );
  const leaving = fluxes.reduce((sum, flux) => sum + Math.max(0, flux), 0);
  const entering = fluxes.reduce((sum, flux) => sum + Math.max(0, -flux), 0);
  // A star touches its hull only at its tips, so all of its sides are opened.
  if (leaving === 0 || entering === 0) return edges.map(() => 1);
  return fluxes.map((flux) => (flux > 0 ? entering / leaving : Number(flux < 0)));
}

/** A wind from afar passes through the outermost sides. Recesses and holes are walls. */
export function farFieldPassage(velocity: Point): Passage {
  return (edges, isHole) => {
    const shares = isHole ? edges.map(() => 0) : openShares(edges, velocity);
    return shares.map((share) => [share * velocity[0], share * velocity[1]]);
  };
}

/** The wind enters evenly through the inlets, and leaves evenly through the outlets. */
export function ductPassage(meshed: MeshedDomain, duct: DuctWindSpec, speed: number): Passage {
  const [isInlet, isOutlet] = [duct.inlets, duct.outlets].map((openings) => {
    const { facetRule } = placeRules(meshed, openingPlaces(openings));
    return ({ facet }: Edge) => facetRule[facet] !== NO_RULE;
  });
  const refusal = (key: string, { facet, from }: Edge, fault: string): InputError => {
    const { name } = meshed.sides[meshed.space.mesh.boundary.side[facet]];
    return new InputError(`problem.wind.${key}`, `“${name}” ${fault}`, { point: from });
  };
  return (edges, isHole) => {
    const [inlets, outlets] = [edges.filter(isInlet), edges.filter(isOutlet)];
    const both = inlets.find(isOutlet);
    if (both) throw refusal("outlets", both, "is an inlet too; make it one or the other");
    if (isHole && inlets.length + outlets.length > 0) {
      const key = inlets.length > 0 ? "inlets" : "outlets";
      throw refusal(
        key,
        inlets[0] ?? outlets[0],
        "lies on a hole; choose a side of the outer outline",
      );
    }
    if (inlets.length > 0 && outlets.length === 0)
      throw refusal("outlets", inlets[0], "lets wind in that cannot leave; make a side an outlet");
    const [entrance, exit] = [inlets, outlets].map((open) =>
      open.reduce((sum, edge) => sum + lengthOf(edge), 0),
    );
    return edges.map((edge) => {
      if (!isInlet(edge) && !isOutlet(edge)) return [0, 0];
      const outward = (isInlet(edge) ? -speed : (speed * entrance) / exit) / lengthOf(edge);
      return [outward * (edge.to[1] - edge.from[1]), outward * (edge.from[0] - edge.to[0])];
    });
  };
}
