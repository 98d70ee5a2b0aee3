import { memoized } from "../core/memoized.ts";
import { type CellShape, CORNER_COUNT, type Mesh } from "./mesh.ts";

/** Facets that two cells share. */
export interface InteriorFacets {
  readonly count: number;
  /** `dimension` vertices for each facet. */
  readonly vertices: Int32Array;
  /** The two cells of each facet. */
  readonly cells: Int32Array;
}

/** The corners of each of a cell's facets. */
// prettier-ignore
const FACET_CORNERS: Readonly<Record<CellShape, readonly (readonly number[])[]>> = {
  interval: [[0], [1]],
  triangle: [[0, 1], [1, 2], [2, 0]],
  quad: [[0, 1], [1, 2], [2, 3], [3, 0]],
  tetrahedron: [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]],
};

/** Found on first use, since continuous elements need none. */
export const interiorFacets = memoized(pairFacets);

function pairFacets({ cellShape, cellCount, cellVertices }: Mesh): InteriorFacets {
  const vertices: number[] = [];
  const cells: number[] = [];
  const unpaired = new Map<string, number>();
  for (let cell = 0; cell < cellCount; cell++) {
    for (const corners of FACET_CORNERS[cellShape]) {
      const facet = corners.map((corner) => cellVertices[cell * CORNER_COUNT[cellShape] + corner]);
      const key = facet.toSorted().join();
      const neighbor = unpaired.get(key);
      if (neighbor === undefined) {
        unpaired.set(key, cell);
        continue;
      }
      unpaired.delete(key);
      vertices.push(...facet);
      cells.push(neighbor, cell);
    }
  }
  return {
    count: cells.length / 2,
    vertices: Int32Array.from(vertices),
    cells: Int32Array.from(cells),
  };
}
