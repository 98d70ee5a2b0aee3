import { DisjointSets } from "../../core/disjoint-sets.ts";
import type { Steps } from "../../core/steps.ts";
import { assemble } from "../../fem/assemble.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import { nodalValues, numberDofs } from "../../fem/dofs.ts";
import { facetMidpoint } from "../../fem/facet-values.ts";
import { laplace } from "../../fem/forms.ts";
import { createLayout } from "../../fem/layout.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import type { Space } from "../../fem/space.ts";
import { convexHull, depthInHull } from "../../mesh/convex-hull.ts";
import { boxAround, boxSize, type Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../scenario/mesh-stage.ts";

/** An edge is open to the flow if it lies this near the convex hull, as a share of the hull's size. */
const OPEN_DEPTH = 0.02;

interface Edge {
  readonly facet: number;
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
  const outlines = boundaryLoops(space);
  const holes = outlines.filter((edges) => enclosedArea(edges) < 0);
  const ties = holes.flatMap((edges) =>
    edges.flatMap(({ nodes }) => Array.from(nodes, (node) => [nodes[0], node] as const)),
  );
  const dofs = numberDofs(space, ties);
  const isFixed = new Uint8Array(dofs.count);
  const fixedValues = new Float64Array(dofs.count);
  for (const edges of outlines.filter((loop) => !holes.includes(loop))) {
    for (const [node, psi] of integrateFlux(edges, outflows(space, edges, velocity))) {
      isFixed[dofs.ofNode[node]] = 1;
      fixedValues[dofs.ofNode[node]] = psi;
    }
  }
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, space.degree + 1));
  const { matrix, load } = yield* assemble(createLayout(dofs), cell, [laplace]);
  const solver = yield* constrainedSolver(matrix, isFixed, dofs);
  return nodalValues(dofs, solver.solve(load, fixedValues).values);
}

/** The boundary's edges, grouped into the outlines that they form. */
function boundaryLoops(space: Space): Edge[][] {
  const { mesh, facetNodes, nodesPerFacet, x, y } = space;
  const joined = new DisjointSets(mesh.vertexCount);
  const edges = Array.from({ length: mesh.boundary.count }, (_, facet): Edge => {
    const nodes = facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
    const [start, end] = nodes;
    joined.join(start, end);
    return { facet, nodes, from: [x[start], y[start]], to: [x[end], y[end]] };
  });
  const loops = new Map<number, Edge[]>();
  for (const edge of edges) {
    const root = joined.find(edge.nodes[0]);
    const loop = loops.get(root) ?? [];
    loop.push(edge);
    loops.set(root, loop);
  }
  return [...loops.values()];
}

/** Positive for an outer outline, negative for a hole. */
function enclosedArea(edges: readonly Edge[]): number {
  const [x0] = edges[0].from;
  return edges.reduce(
    (sum, { from, to }) => sum + ((from[0] + to[0]) / 2 - x0) * (to[1] - from[1]),
    0,
  );
}

/** The flow out through each edge: that of the far field, with the outflow scaled to balance. */
function outflows(space: Space, edges: readonly Edge[], [windX, windY]: Point): number[] {
  const hull = convexHull(edges.map(({ from }) => from));
  const reach = OPEN_DEPTH * boxSize(boxAround(hull));
  const unhindered = edges.map(
    ({ from, to }) => windX * (to[1] - from[1]) - windY * (to[0] - from[0]),
  );
  const open = edges.map(({ facet }, i) =>
    depthInHull(hull, facetMidpoint(space, facet)) <= reach ? unhindered[i] : 0,
  );
  const leaving = open.reduce((sum, flux) => sum + Math.max(0, flux), 0);
  const entering = open.reduce((sum, flux) => sum + Math.max(0, -flux), 0);
  // A star touches its hull only at its tips, so all of its sides are opened.
  if (leaving === 0 || entering === 0) return unhindered;
  return open.map((flux) => (flux > 0 ? (flux * entering) / leaving : flux));
}

/** ψ at the outline's nodes: along each edge it grows by the flow through that edge. */
function integrateFlux(edges: readonly Edge[], fluxes: readonly number[]): Map<number, number> {
  const edgesFrom = new Map<number, number[]>();
  edges.forEach(({ nodes }, i) => edgesFrom.set(nodes[0], [...(edgesFrom.get(nodes[0]) ?? []), i]));
  const psi = new Map([[edges[0].nodes[0], 0]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const [node, value] of psi) {
    for (const i of edgesFrom.get(node) ?? []) {
      const [, end, middle] = edges[i].nodes;
      if (!psi.has(end)) psi.set(end, value + fluxes[i]);
      if (middle !== undefined) psi.set(middle, value + fluxes[i] / 2);
    }
  }
  return psi;
}
