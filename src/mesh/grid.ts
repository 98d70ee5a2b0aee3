import type { Box, Range } from "./domain.ts";
import type { BoundaryFacets, Mesh } from "./mesh.ts";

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
    coordinates: [positions, new Float64Array(positions.length)],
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

export function gridMesh(box: Box, columns: number, rows: number, shape: GridShape): Mesh {
  return meshOfLines(evenPositions(box.x, columns), evenPositions(box.y, rows), shape);
}

/** The grid with lines at these x and y. Vertices and squares go row by row from the lower left. */
export function meshOfLines(xs: Float64Array, ys: Float64Array, shape: GridShape): Mesh {
  const columns = xs.length - 1;
  const rows = ys.length - 1;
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

  return {
    dimension: 2,
    cellShape: shape === "quad" ? "quad" : "triangle",
    vertexCount,
    cellCount: columns * rows * cellsOfSquare.length,
    coordinates: [x, y],
    cellVertices,
    boundary: gridBoundary(columns, rows, shape),
  };
}

/** Counterclockwise from the lower left. Along side k, each square's edge starts at its corner k. */
function gridBoundary(columns: number, rows: number, shape: GridShape): BoundaryFacets {
  const count = 2 * (columns + rows);
  const vertices = new Int32Array(2 * count);
  const cell = new Int32Array(count);
  const side = new Int32Array(count);
  const cellsOfSquare = CELLS_OF_SQUARE[shape];
  const legs = [
    { along: BOTTOM, edges: columns, vertexStep: 1, squareStep: 1 },
    { along: RIGHT, edges: rows, vertexStep: columns + 1, squareStep: columns },
    { along: TOP, edges: columns, vertexStep: -1, squareStep: -1 },
    { along: LEFT, edges: rows, vertexStep: -columns - 1, squareStep: -columns },
  ];
  let facet = 0;
  let vertex = 0;
  let square = 0;
  for (const [corner, { along, edges, vertexStep, squareStep }] of legs.entries()) {
    const next = (corner + 1) % 4;
    const owner = cellsOfSquare.findIndex((own) => own.includes(corner) && own.includes(next));
    for (let edge = 0; edge < edges; edge++, facet++) {
      if (edge > 0) square += squareStep;
      vertices[2 * facet] = vertex;
      vertex += vertexStep;
      vertices[2 * facet + 1] = vertex;
      cell[facet] = square * cellsOfSquare.length + owner;
      side[facet] = along;
    }
  }
  return { count, vertices, cell, side };
}
