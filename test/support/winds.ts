import { interiorFacets } from "../../src/mesh/facets.ts";
import { namesSide } from "../../src/mesh/sides.ts";

function facetsOn({ space, meshed }, names) {
  const { side } = space.mesh.boundary;
  return [...side.keys()].filter((facet) => namesSide(names, meshed.sides[side[facet]]));
}

/** ∫ w·n over the named sides, for a wind that has a stream function. */
export function flowOutOf(problem, names) {
  const { streamFunction } = problem.wind;
  return facetsOn(problem, names).reduce(
    (sum, facet) => sum + streamFunction.flowThrough(facet),
    0,
  );
}

/**
 * The largest flow through an edge of these walls, or that one cell loses and its neighbor does not
 * gain. Within a cell, the curl of ψ has no divergence.
 */
export function largestLeak(problem, walls) {
  const { streamFunction } = problem.wind;
  const { cellNodes, nodesPerCell, mesh } = streamFunction.space;
  const psi = (cell, node) => streamFunction.values[cellNodes.indexOf(node, cell * nodesPerCell)];
  const { count, cells, vertices } = interiorFacets(mesh);
  const between = Array.from({ length: count }, (_, facet) => {
    const [from, to] = vertices.subarray(2 * facet, 2 * facet + 2);
    const [first, second] = cells.subarray(2 * facet, 2 * facet + 2);
    return psi(first, to) - psi(first, from) - (psi(second, to) - psi(second, from));
  });
  const atWalls = facetsOn(problem, walls).map((facet) => streamFunction.flowThrough(facet));
  return Math.max(...[...between, ...atWalls].map(Math.abs));
}
