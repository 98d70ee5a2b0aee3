import type { Steps } from "../../core/steps.ts";
import { assemble, overCells } from "../../fem/assemble.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import { nodalValues, numberDofs } from "../../fem/dofs.ts";
import { laplace } from "../../fem/forms.ts";
import { assemblyMapInSteps } from "../../fem/assembly-map.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import type { Space } from "../../fem/space.ts";
import { boundaryLoops } from "../../mesh/boundary-loops.ts";
import type { Point } from "../../mesh/domain.ts";
import { type Edge, fluxThrough, type Passage } from "./passages.ts";

/**
 * The stream function ψ of ideal flow, Δψ = 0 with w = (∂ψ/∂y, −∂ψ/∂x), which has no divergence
 * on any mesh. Along a wall ψ is constant. A hole's constant is an unknown, whose equation says that
 * there is no circulation around that hole.
 */
export function* potentialFlow(space: Space, passage: Passage): Steps<Float64Array> {
  const loops = boundaryLoops(space.mesh).map(({ facets, isHole }) => {
    const edges = facets.map((facet) => edgeOf(space, facet));
    return { edges, isHole, velocities: passage(edges, isHole) };
  });
  const holes = loops.filter(({ isHole }) => isHole);
  const ties = holes.flatMap(({ edges }) =>
    edges.flatMap(({ nodes }) => Array.from(nodes, (node) => [nodes[0], node] as const)),
  );
  const dofs = numberDofs({ space, ties });
  const isDirichlet = new Uint8Array(dofs.count);
  const dirichletValues = new Float64Array(dofs.count);
  for (const { edges, velocities } of loops.filter(({ isHole }) => !isHole)) {
    for (const [node, psi] of integrateFlux(space, edges, velocities)) {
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
  return { facet, nodes, from: [x[start], y[start]], to: [x[end], y[end]] };
}

/** ψ at the outline's nodes: along each edge it grows by the flow through that edge. */
function integrateFlux(
  { coordinates: [x, y] }: Space,
  edges: readonly Edge[],
  velocities: readonly Point[],
): Map<number, number> {
  const edgesFrom = new Map<number, number[]>();
  edges.forEach(({ nodes }, i) => edgesFrom.set(nodes[0], [...(edgesFrom.get(nodes[0]) ?? []), i]));
  const psi = new Map([[edges[0].nodes[0], 0]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const [start, value] of psi) {
    for (const i of edgesFrom.get(start) ?? []) {
      for (const node of edges[i].nodes) {
        const flux = fluxThrough(velocities[i], edges[i].from, [x[node], y[node]]);
        if (!psi.has(node)) psi.set(node, value + flux);
      }
    }
  }
  return psi;
}
