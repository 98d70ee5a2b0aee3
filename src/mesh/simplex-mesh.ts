import type { Mesh } from "./mesh.ts";

/** Vectors have three entries in both dimensions. In the plane the third is zero. */
export const AXES = 3;

/** The pieces of the boundary that stand on a plane mesh's edges: edges, or triangles in space. */
export interface SimplexFacets {
  readonly count: number;
  /** The cell that each belongs to, and the corner of that cell which is not on it. */
  readonly cell: Int32Array;
  readonly opposite: Int32Array;
  /** The plane mesh's boundary edge that each stands on. */
  readonly edge: Int32Array;
}

/** Triangles or tetrahedra. In space the nodes are those of a plane mesh, level by level. */
export interface SimplexMesh {
  readonly dimension: 2 | 3;
  readonly nodeCount: number;
  readonly cellCount: number;
  /** x, y and z of each node. */
  readonly positions: Float64Array;
  /** `dimension + 1` nodes for each cell. */
  readonly cellNodes: Int32Array;
  readonly facets: SimplexFacets;
}

function stackPositions(
  { coordinates: [x, y], vertexCount }: Mesh,
  levels: ArrayLike<number>,
): Float64Array {
  const positions = new Float64Array(AXES * vertexCount * levels.length);
  let next = 0;
  for (let level = 0; level < levels.length; level++) {
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      positions[next++] = x[vertex];
      positions[next++] = y[vertex];
      positions[next++] = levels[level];
    }
  }
  return positions;
}

/** A mesh of triangles, as it is. */
export function planeSimplices(mesh: Mesh): SimplexMesh {
  const { count, cell, vertices } = mesh.boundary;
  const opposite = cell.map((owner, edge) => {
    let corner = 0;
    const isEnd = (node: number): boolean =>
      node === vertices[2 * edge] || node === vertices[2 * edge + 1];
    while (isEnd(mesh.cellVertices[3 * owner + corner])) corner++;
    return corner;
  });
  return {
    dimension: 2,
    nodeCount: mesh.vertexCount,
    cellCount: mesh.cellCount,
    positions: stackPositions(mesh, [0]),
    cellNodes: mesh.cellVertices,
    facets: { count, cell, opposite, edge: cell.map((_, edge) => edge) },
  };
}

/**
 * Three tetrahedra for the prism over a triangle. Every upright face is cut from the lower number
 * on `near` to the higher on `far`, so neighbors agree.
 */
function prismCells(triangle: Int32Array, near: number, far: number): number[] {
  const [i, j, k] = triangle.toSorted();
  return [
    [near + i, near + j, near + k, far + k],
    [near + i, near + j, far + j, far + k],
    [near + i, far + i, far + j, far + k],
  ].flat();
}

/** Tetrahedra between copies of a mesh of triangles at the given levels of z. */
export function extrudedSimplices(mesh: Mesh, levels: Float64Array): SimplexMesh {
  const { vertexCount, boundary } = mesh;
  const layers = levels.length - 1;
  const cellCount = 3 * mesh.cellCount * layers;
  const cellNodes = new Int32Array(4 * cellCount);
  const facets = { cell: [] as number[], opposite: [] as number[], edge: [] as number[] };
  for (let layer = 0; layer < layers; layer++) {
    // Each layer mirrors the one before, so that the mesh favors neither end.
    const [near, far] = layer % 2 === 0 ? [layer, layer + 1] : [layer + 1, layer];
    const firstCell = 3 * mesh.cellCount * layer;
    for (let prism = 0; prism < mesh.cellCount; prism++) {
      const triangle = mesh.cellVertices.subarray(3 * prism, 3 * prism + 3);
      const nodes = prismCells(triangle, near * vertexCount, far * vertexCount);
      cellNodes.set(nodes, 4 * (firstCell + 3 * prism));
    }
    boundary.cell.forEach((prism, edge) => {
      const ends = boundary.vertices.subarray(2 * edge, 2 * edge + 2);
      for (let cell = firstCell + 3 * prism; cell < firstCell + 3 * prism + 3; cell++) {
        const corners = [...cellNodes.subarray(4 * cell, 4 * cell + 4)];
        const isOnEdge = corners.map((node) => ends.includes(node % vertexCount));
        if (isOnEdge.filter(Boolean).length < 3) continue;
        facets.cell.push(cell);
        facets.opposite.push(isOnEdge.indexOf(false));
        facets.edge.push(edge);
      }
    });
  }
  return {
    dimension: 3,
    nodeCount: vertexCount * levels.length,
    cellCount,
    positions: stackPositions(mesh, levels),
    cellNodes,
    facets: {
      count: facets.cell.length,
      cell: Int32Array.from(facets.cell),
      opposite: Int32Array.from(facets.opposite),
      edge: Int32Array.from(facets.edge),
    },
  };
}
