import { type Domain, domainBox } from "./domain.ts";
import { type GridRun, outlineOnGrid } from "./grid-outline.ts";
import { gridMesh, type GridShape } from "./grid.ts";
import { CORNER_COUNT, type Mesh } from "./mesh.ts";

/** The part of its box's grid that a domain covers, such as an L. Cells keep their order. */
export function gridUnionMesh(domain: Domain, cells: readonly number[], shape: GridShape): Mesh {
  const [columns, rows] = cells;
  const runs = outlineOnGrid(domain, cells);
  const whole = gridMesh(domainBox(domain), columns, rows, shape);
  const corners = CORNER_COUNT[whole.cellShape];
  const entriesPerSquare = whole.cellVertices.length / (columns * rows);
  const isInside = squaresInside(runs, columns, rows);
  const kept = whole.cellVertices.filter((_, i) => isInside[Math.floor(i / entriesPerSquare)]);

  const isUsed = new Uint8Array(whole.vertexCount);
  for (const vertex of kept) isUsed[vertex] = 1;
  const renumbered = new Int32Array(whole.vertexCount);
  let vertexCount = 0;
  for (let vertex = 0; vertex < whole.vertexCount; vertex++) {
    if (isUsed[vertex]) renumbered[vertex] = vertexCount++;
  }

  const edges = outlineEdges(runs, columns);
  const owners = owningCells(edges, kept, corners, whole.vertexCount);
  return {
    dimension: 2,
    cellShape: whole.cellShape,
    vertexCount,
    cellCount: kept.length / corners,
    coordinates: whole.coordinates.map((along) => along.filter((_, vertex) => isUsed[vertex])),
    cellVertices: kept.map((vertex) => renumbered[vertex]),
    boundary: {
      count: edges.length,
      vertices: Int32Array.from(
        edges.flatMap(({ from, to }) => [renumbered[from], renumbered[to]]),
      ),
      cell: owners,
      side: Int32Array.from(edges, ({ side }) => side),
    },
  };
}

/** Along a row of squares, each vertical piece of the outline leads in or out. */
function squaresInside(runs: readonly GridRun[], columns: number, rows: number): Uint8Array {
  const isInside = new Uint8Array(columns * rows);
  for (const { from, to } of runs) {
    if (from[0] === columns) continue;
    for (let row = Math.min(from[1], to[1]); row < Math.max(from[1], to[1]); row++) {
      isInside[row * columns + from[0]] ^= 1;
    }
  }
  for (let square = 0; square < isInside.length; square++) {
    if (square % columns > 0) isInside[square] ^= isInside[square - 1];
  }
  return isInside;
}

/** Between two vertices of the whole grid, with the domain on the left. */
interface Edge {
  readonly from: number;
  readonly to: number;
  readonly side: number;
}

function outlineEdges(runs: readonly GridRun[], columns: number): Edge[] {
  const stride = columns + 1;
  return runs.flatMap(({ from, to, side }) => {
    const across = to[0] - from[0];
    const up = to[1] - from[1];
    const start = from[1] * stride + from[0];
    const step = Math.sign(up) * stride + Math.sign(across);
    return Array.from({ length: Math.abs(across + up) }, (_, i) => ({
      from: start + i * step,
      to: start + (i + 1) * step,
      side,
    }));
  });
}

/** A cell runs counterclockwise, so it passes its boundary edges in their own direction. */
function owningCells(
  edges: readonly Edge[],
  cellVertices: Int32Array,
  corners: number,
  vertexCount: number,
): Int32Array {
  const indexOfEdge = new Map(edges.map(({ from, to }, index) => [from * vertexCount + to, index]));
  const startsEdge = new Uint8Array(vertexCount);
  for (const { from } of edges) startsEdge[from] = 1;
  const owners = new Int32Array(edges.length);
  for (let entry = 0; entry < cellVertices.length; entry++) {
    if (!startsEdge[cellVertices[entry]]) continue;
    const cell = Math.floor(entry / corners);
    const to = cellVertices[cell * corners + ((entry + 1) % corners)];
    const index = indexOfEdge.get(cellVertices[entry] * vertexCount + to);
    if (index !== undefined) owners[index] = cell;
  }
  return owners;
}
