import { type BoundaryFacets, inheritRegions, type Mesh } from "./mesh.ts";

const UNSEEN = -1;

/** A color, 0 or 1, for each vertex. Neighbors differ wherever the mesh allows it. */
function checkerColors({ vertexCount, cellCount, cellVertices }: Mesh): Int8Array {
  const colors = new Int8Array(vertexCount).fill(UNSEEN);
  for (let cell = 0; cell < cellCount; cell++) {
    const corners = cellVertices.subarray(4 * cell, 4 * cell + 4);
    const known = corners.findIndex((vertex) => colors[vertex] !== UNSEEN);
    const first = known < 0 ? 0 : (colors[corners[known]] + known) % 2;
    corners.forEach((vertex, corner) => {
      if (colors[vertex] === UNSEEN) colors[vertex] = (first + corner) % 2;
    });
  }
  return colors;
}

/** Cuts each quadrilateral in two. The diagonals alternate, so that a grid favors no direction. */
export function splitQuads(mesh: Mesh): Mesh {
  if (mesh.cellShape !== "quad") return mesh;
  const colors = checkerColors(mesh);
  const cellVertices = new Int32Array(6 * mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const [a, b, c, d] = mesh.cellVertices.subarray(4 * cell, 4 * cell + 4);
    cellVertices.set(colors[a] === 0 ? [a, b, c, a, c, d] : [a, b, d, b, c, d], 6 * cell);
  }
  const withNewOwners = (facets: BoundaryFacets): BoundaryFacets => ({
    ...facets,
    cell: facets.cell.map((quad, facet) => {
      const { vertices } = facets;
      const first = cellVertices.subarray(6 * quad, 6 * quad + 3);
      const isInFirst =
        first.includes(vertices[2 * facet]) && first.includes(vertices[2 * facet + 1]);
      return isInFirst ? 2 * quad : 2 * quad + 1;
    }),
  });
  return {
    ...mesh,
    cellShape: "triangle",
    cellCount: 2 * mesh.cellCount,
    cellVertices,
    cellRegion: inheritRegions(mesh, 2),
    boundary: withNewOwners(mesh.boundary),
    ...(mesh.lines && { lines: withNewOwners(mesh.lines) }),
  };
}
