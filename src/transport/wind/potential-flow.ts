import type { Steps } from "../../core/steps.ts";
import { length } from "../../core/vectors.ts";
import { assemble, overCells } from "../../fem/assemble.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import { nodalValues, numberDofs } from "../../fem/dofs.ts";
import { laplace } from "../../fem/forms.ts";
import { assemblyMapInSteps } from "../../fem/assembly-map.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import type { Space } from "../../fem/space.ts";
import { boundaryLoops } from "../../mesh/boundary-loops.ts";
import { convexHull, depthInHull } from "../../mesh/convex-hull.ts";
import { boxAround, type Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";

// An edge is open to the flow if it runs along the convex hull. The slack is for freehand outlines.
/** How far inside the hull it may lie, as a share of the shorter edge of the hull's box. */
const OPEN_DEPTH = 0.02;
/** The sine of the steepest angle at which it may leave the hull. */
const OPEN_SLOPE = 0.1;

interface Edge {
  /** Its start, its end and, on quadratic elements, its middle. */
  readonly nodes: Int32Array;
  readonly from: Point;
  readonly to: Point;
}

/**
 * The stream function ψ of ideal flow, Δψ = 0 with w = (∂ψ/∂y, −∂ψ/∂x), which has no divergence
 * on any mesh. The flow enters and leaves through the outermost sides. Recesses and holes are
 * walls, along which ψ is constant. A hole's constant is an unknown, whose equation says that
 * there is no circulation around that hole.
 */
export function* potentialFlow({ space }: MeshedDomain, velocity: Point): Steps<Float64Array> {
  const loops = boundaryLoops(space.mesh).map(({ facets, isHole }) => ({
    edges: facets.map((facet) => edgeOf(space, facet)),
    isHole,
  }));
  const holes = loops.filter(({ isHole }) => isHole);
  const ties = holes.flatMap(({ edges }) =>
    edges.flatMap(({ nodes }) => Array.from(nodes, (node) => [nodes[0], node] as const)),
  );
  const dofs = numberDofs({ space, ties });
  const isDirichlet = new Uint8Array(dofs.count);
  const dirichletValues = new Float64Array(dofs.count);
  for (const { edges } of loops.filter(({ isHole }) => !isHole)) {
    for (const [node, psi] of integrateFlux(space, edges, velocity)) {
      isDirichlet[dofs.ofNode[node]] = 1;
      dirichletValues[dofs.ofNode[node]] = psi;
    }
  }
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, space.degree + 1));
  const { matrix, load } = yield* assemble(
    yield* assemblyMapInSteps(dofs),
    overCells(cell, [laplace]),
  );
  const solver = yield* constrainedSolver(matrix, isDirichlet, dofs.coordinates);
  const { values } = yield* solver.solveInSteps(load, dirichletValues);
  solver.release();
  return nodalValues(dofs, values);
}

function edgeOf({ coordinates: [x, y], facetNodes, nodesPerFacet }: Space, facet: number): Edge {
  const nodes = facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
  const [start, end] = nodes;
  return { nodes, from: [x[start], y[start]], to: [x[end], y[end]] };
}

function runsAlongHull({ from, to }: Edge, hull: readonly Point[], reach: number): boolean {
  const startDepth = depthInHull(hull, from);
  const endDepth = depthInHull(hull, to);
  const steepest = OPEN_SLOPE * length(to[0] - from[0], to[1] - from[1]);
  return Math.max(startDepth, endDepth) <= reach && Math.abs(endDepth - startDepth) <= steepest;
}

/** The far field's flow out through a line that has the domain on its left. */
function farFlux([windX, windY]: Point, from: Point, to: Point): number {
  return windX * (to[1] - from[1]) - windY * (to[0] - from[0]);
}

/** The share of the far field's flow that each edge lets through. The outflow is made to balance. */
function openings(edges: readonly Edge[], velocity: Point): number[] {
  const hull = convexHull(edges.map(({ from }) => from));
  const { x, y } = boxAround(hull);
  const reach = OPEN_DEPTH * Math.min(x[1] - x[0], y[1] - y[0]);
  const fluxes = edges.map((edge) =>
    runsAlongHull(edge, hull, reach) ? farFlux(velocity, edge.from, edge.to) : 0,
  );
  const leaving = fluxes.reduce((sum, flux) => sum + Math.max(0, flux), 0);
  const entering = fluxes.reduce((sum, flux) => sum + Math.max(0, -flux), 0);
  // A star touches its hull only at its tips, so all of its sides are opened.
  if (leaving === 0 || entering === 0) return edges.map(() => 1);
  return fluxes.map((flux) => (flux > 0 ? entering / leaving : Number(flux < 0)));
}

/** ψ at the outline's nodes: along each edge it grows by the flow through that edge. */
function integrateFlux(
  { coordinates: [x, y] }: Space,
  edges: readonly Edge[],
  velocity: Point,
): Map<number, number> {
  const shares = openings(edges, velocity);
  const edgesFrom = new Map<number, number[]>();
  edges.forEach(({ nodes }, i) => edgesFrom.set(nodes[0], [...(edgesFrom.get(nodes[0]) ?? []), i]));
  const psi = new Map([[edges[0].nodes[0], 0]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const [start, value] of psi) {
    for (const i of edgesFrom.get(start) ?? []) {
      for (const node of edges[i].nodes) {
        const flux = shares[i] * farFlux(velocity, edges[i].from, [x[node], y[node]]);
        if (!psi.has(node)) psi.set(node, value + flux);
      }
    }
  }
  return psi;
}
