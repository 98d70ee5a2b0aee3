import type { Box, Range } from "./domain.ts";
import type { Mesh } from "./mesh.ts";

export type GridShape = "quad" | "triangle-sw-ne" | "triangle-nw-se";

/** Indices into `domainSides` of an interval or a rectangle. */
const [LEFT, RIGHT, BOTTOM, TOP] = [0, 1, 2, 3];

/** The cells of one grid square, by its corners counterclockwise from the lower left. */
const CELLS_OF_SQUARE: Readonly<Record<GridShape, readonly (readonly number[])[]>> = {
  quad: [[0, 1, 2, 3]],
  "triangle-sw-ne": [
    [0, 1, 2],
    [0, 2, 3],
  ],
  "triangle-nw-se": [
    [0, 1, 3],
    [1, 2, 3],
  ],
};

/** `cells + 1` equally spaced positions, exact at both ends. */
export function evenPositions([from, to]: Range, cells: number): Float64Array {
  const positions = new Float64Array(cells + 1);
  for (let i = 0; i < cells; i++) positions[i] = from + ((to - from) * i) / cells;
  positions[cells] = to;
  return positions;
}

export function intervalMesh(positions: Float64Array): Mesh {
  const cellCount = positions.length - 1;
  const cellVertices = new Int32Array(2 * cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    cellVertices[2 * cell] = cell;
    cellVertices[2 * cell + 1] = cell + 1;
  }
  return {
    dimension: 1,
    cellShape: "interval",
    vertexCount: positions.length,
    cellCount,
    x: positions,
    y: new Float64Array(positions.length),
    cellVertices,
    boundary: {
      count: 2,
      vertices: Int32Array.of(0, cellCount),
      cell: Int32Array.of(0, cellCount - 1),
      side: Int32Array.of(LEFT, RIGHT),
    },
  };
}

/** The vertices of the cells in a row of squares. `offsets` count from a square's lower left. */
function listSquares(
  vertices: Int32Array,
  first: number,
  count: number,
  offsets: Int32Array,
): void {
  let next = 0;
  for (let lowerLeft = first; lowerLeft < first + count; lowerLeft++) {
    for (let i = 0; i < offsets.length; i++) vertices[next++] = lowerLeft + offsets[i];
  }
}

/** Vertices and squares are numbered row by row from the lower left. */
export function gridMesh(box: Box, columns: number, rows: number, shape: GridShape): Mesh {
  const xs = evenPositions(box.x, columns);
  const ys = evenPositions(box.y, rows);
  const stride = columns + 1;
  const vertexCount = stride * (rows + 1);
  const x = new Float64Array(vertexCount);
  const y = new Float64Array(vertexCount);
  for (let row = 0; row <= rows; row++) {
    x.set(xs, row * stride);
    y.fill(ys[row], row * stride, (row + 1) * stride);
  }

  const cellsOfSquare = CELLS_OF_SQUARE[shape];
  const cornerOffset = [0, 1, stride + 1, stride];
  const offsets = Int32Array.from(cellsOfSquare.flat(), (corner) => cornerOffset[corner]);
  const cellVertices = new Int32Array(columns * rows * offsets.length);
  for (let row = 0; row < rows; row++) {
    const ofRow = cellVertices.subarray(row * columns * offsets.length);
    listSquares(ofRow, row * stride, columns, offsets);
  }

  const facets = { vertices: [] as number[], cell: [] as number[], side: [] as number[] };
  /** Adds the edge of a square that starts at the given corner. */
  const addFacet = (column: number, row: number, corner: number, side: number): void => {
    const ends = [corner, (corner + 1) % 4];
    const owner = cellsOfSquare.findIndex((cell) => ends.every((end) => cell.includes(end)));
    facets.vertices.push(...ends.map((end) => row * stride + column + cornerOffset[end]));
    facets.cell.push((row * columns + column) * cellsOfSquare.length + owner);
    facets.side.push(side);
  };
  for (let column = 0; column < columns; column++) addFacet(column, 0, 0, BOTTOM);
  for (let row = 0; row < rows; row++) addFacet(columns - 1, row, 1, RIGHT);
  for (let column = columns - 1; column >= 0; column--) addFacet(column, rows - 1, 2, TOP);
  for (let row = rows - 1; row >= 0; row--) addFacet(0, row, 3, LEFT);

  return {
    dimension: 2,
    cellShape: shape === "quad" ? "quad" : "triangle",
    vertexCount,
    cellCount: columns * rows * cellsOfSquare.length,
    x,
    y,
    cellVertices,
    boundary: {
      count: facets.side.length,
      vertices: Int32Array.from(facets.vertices),
      cell: Int32Array.from(facets.cell),
      side: Int32Array.from(facets.side),
    },
  };
}
