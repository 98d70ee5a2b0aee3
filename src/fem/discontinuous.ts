import { runToEnd } from "../core/steps.ts";
import type { SparsePattern } from "../linalg/sparse.ts";
import { interiorFacets } from "../mesh/facets.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { equalGroups, patternOfGroups } from "./assembly-map.ts";
import type { Dofs } from "./dofs.ts";
import type { Space } from "./space.ts";

/** The same element with no continuity: each cell has its own copy of each of its nodes. */
export function discontinuousSpace(space: Space): Space {
  const { mesh, cellNodes, nodesPerCell, nodesPerFacet } = space;
  return {
    ...space,
    nodeCount: cellNodes.length,
    coordinates: space.coordinates.map((along) =>
      Float64Array.from(cellNodes, (node) => along[node]),
    ),
    cellNodes: cellNodes.map((_, copy) => copy),
    facetNodes: space.facetNodes.map((node, i) => {
      const cell = mesh.boundary.cell[Math.floor(i / nodesPerFacet)];
      return cellNodes.indexOf(node, cell * nodesPerCell);
    }),
  };
}

/** Couples the unknowns of each cell with each other, and with those of the cells next to it. */
export function patternAcrossFacets(mesh: Mesh, { ofCell, perCell, count }: Dofs): SparsePattern {
  // Each cell is also paired with itself, in case it has no neighbor.
  const alone = Array.from({ length: 2 * mesh.cellCount }, (_, i) => Math.floor(i / 2));
  const pairs = [...interiorFacets(mesh).cells, ...alone];
  const members = new Int32Array(pairs.length * perCell);
  pairs.forEach((cell, i) => {
    members.set(ofCell.subarray(cell * perCell, (cell + 1) * perCell), i * perCell);
  });
  return runToEnd(patternOfGroups(equalGroups(members, 2 * perCell), count));
}
