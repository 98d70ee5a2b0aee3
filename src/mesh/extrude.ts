import type { Mesh } from "./mesh.ts";

/** The tags of the two ends. An upright facet has the side of the edge that it stands on. */
export const END_SIDES = { first: -2, last: -3 };
const FACETS_PER_EDGE = 2;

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

/**
 * Tetrahedra between copies of a mesh of triangles at the given levels of z. The vertices are the
 * plane's, level by level. The upright facets come first, layer by layer, and then the two ends.
 */
export function extrude(plane: Mesh, levels: Float64Array): Mesh {
  const { vertexCount, boundary, cellRegion } = plane;
  const layers = levels.length - 1;
  const cellCount = 3 * plane.cellCount * layers;
  const cellVertices = new Int32Array(4 * cellCount);
  const facets = { vertices: [] as number[], cell: [] as number[], side: [] as number[] };

  /** Adds the facets of a prism's cells whose three vertices all pass the test. */
  function addFacets(
    layer: number,
    prism: number,
    side: number,
    isOn: (vertex: number) => boolean,
  ) {
    const first = 3 * (layer * plane.cellCount + prism);
    for (let cell = first; cell < first + 3; cell++) {
      const vertices = cellVertices.subarray(4 * cell, 4 * cell + 4).filter(isOn);
      if (vertices.length < 3) continue;
      facets.vertices.push(...vertices);
      facets.cell.push(cell);
      facets.side.push(side);
    }
  }

  for (let layer = 0; layer < layers; layer++) {
    // Each layer mirrors the one before, so that the mesh favors neither end.
    const [near, far] = layer % 2 === 0 ? [layer, layer + 1] : [layer + 1, layer];
    for (let prism = 0; prism < plane.cellCount; prism++) {
      const triangle = plane.cellVertices.subarray(3 * prism, 3 * prism + 3);
      const corners = prismCells(triangle, near * vertexCount, far * vertexCount);
      cellVertices.set(corners, 12 * (layer * plane.cellCount + prism));
    }
    boundary.cell.forEach((prism, edge) => {
      const ends = boundary.vertices.subarray(2 * edge, 2 * edge + 2);
      addFacets(layer, prism, boundary.side[edge], (vertex) => ends.includes(vertex % vertexCount));
    });
  }
  for (let prism = 0; prism < plane.cellCount; prism++) {
    addFacets(0, prism, END_SIDES.first, (vertex) => vertex < vertexCount);
    addFacets(layers - 1, prism, END_SIDES.last, (vertex) => vertex >= layers * vertexCount);
  }

  const length = vertexCount * levels.length;
  const repeated = (values: Float64Array): Float64Array =>
    Float64Array.from({ length }, (_, vertex) => values[vertex % vertexCount]);
  const z = Float64Array.from({ length }, (_, vertex) => levels[Math.floor(vertex / vertexCount)]);
  const prismOf = (cell: number): number => Math.floor(cell / 3) % plane.cellCount;
  return {
    dimension: 3,
    cellShape: "tetrahedron",
    vertexCount: length,
    cellCount,
    coordinates: [...plane.coordinates.map(repeated), z],
    cellVertices,
    cellRegion:
      cellRegion && Int32Array.from({ length: cellCount }, (_, cell) => cellRegion[prismOf(cell)]),
    boundary: {
      count: facets.cell.length,
      vertices: Int32Array.from(facets.vertices),
      cell: Int32Array.from(facets.cell),
      side: Int32Array.from(facets.side),
    },
  };
}

/** For each upright facet of the extruded mesh, the plane's boundary edge that it stands on. */
export function edgesUnderFacets({ boundary: { count } }: Mesh, layers: number): Int32Array {
  const length = FACETS_PER_EDGE * count * layers;
  return Int32Array.from({ length }, (_, facet) => Math.floor(facet / FACETS_PER_EDGE) % count);
}
