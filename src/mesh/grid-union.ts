import { type Domain, domainBox, regionNamesOf } from "./domain.ts";
import { type GridRun, outlineOnGrid } from "./grid-outline.ts";
import { gridMesh, type GridShape } from "./grid.ts";
import { type BoundaryFacets, CORNER_COUNT, type Mesh } from "./mesh.ts";
import { RegionTable } from "./regions.ts";

/** The part of its box's grid that a domain covers, such as an L. Cells keep their order. */
export function gridUnionMesh(
  domain: Domain,
  cells: readonly number[],
  shape: GridShape,
  ignoresRegions = false,
): Mesh {
  const [columns, rows] = cells;
  const regions = ignoresRegions ? [] : regionNamesOf(domain);
  const runs = outlineOnGrid(domain, cells, regions.length > 0);
  const outerRuns = runs.filter(({ isInner }) => !isInner);
  const whole = gridMesh(domainBox(domain), columns, rows, shape);
  const corners = CORNER_COUNT[whole.cellShape];
  const entriesPerSquare = whole.cellVertices.length / (columns * rows);
  const isInside = squaresInside(outerRuns, columns, rows);
  const kept = whole.cellVertices.filter((_, i) => isInside[Math.floor(i / entriesPerSquare)]);

  const isUsed = new Uint8Array(whole.vertexCount);
  for (const vertex of kept) isUsed[vertex] = 1;
  const renumbered = new Int32Array(whole.vertexCount);
  let vertexCount = 0;
  for (let vertex = 0; vertex < whole.vertexCount; vertex++) {
    if (isUsed[vertex]) renumbered[vertex] = vertexCount++;
  }

  function facetsAlong(chosen: readonly GridRun[]): BoundaryFacets {
    const edges = outlineEdges(chosen, columns);
    return {
      count: edges.length,
      vertices: Int32Array.from(
        edges.flatMap(({ from, to }) => [renumbered[from], renumbered[to]]),
      ),
      cell: owningCells(edges, kept, corners, whole.vertexCount),
      side: Int32Array.from(edges, ({ side }) => side),
    };
  }

  const mesh: Mesh = {
    dimension: 2,
    cellShape: whole.cellShape,
    vertexCount,
    cellCount: kept.length / corners,
    coordinates: whole.coordinates.map((along) => along.filter((_, vertex) => isUsed[vertex])),
    cellVertices: kept.map((vertex) => renumbered[vertex]),
    boundary: facetsAlong(outerRuns),
  };
  if (regions.length === 0) return mesh;

  const table = new RegionTable(regions);
  const ofSquare = squareRegions(runs, columns, rows, table).filter((_, i) => isInside[i]);
  const cellsPerSquare = entriesPerSquare / corners;
  return {
    ...mesh,
    cellRegion: new Int32Array(mesh.cellCount).map(
      (_, cell) => ofSquare[Math.floor(cell / cellsPerSquare)],
    ),
    regionNames: table.names,
    lines: facetsAlong(runs.flatMap((run) => run.regionSides.map((side) => ({ ...run, side })))),
  };
}

/** A run that leads down has the next square of each row on its left. Others follow their neighbor. */
function squareRegions(
  runs: readonly GridRun[],
  columns: number,
  rows: number,
  table: RegionTable,
): Int32Array {
  const regions = new Int32Array(columns * rows).fill(-1);
  for (const { from, to, regionsOnLeft } of runs) {
    for (let row = to[1]; row < from[1]; row++) {
      regions[row * columns + from[0]] = table.numberOf(regionsOnLeft);
    }
  }
  for (let square = 1; square < regions.length; square++) {
    if (regions[square] < 0) regions[square] = regions[square - 1];
  }
  return regions;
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
  const startsEdge = new Uint8Array(vertexCount);
  for (const { from } of edges) startsEdge[from] = 1;
  const ownerOfEdge = new Map<number, number>();
  for (let entry = 0; entry < cellVertices.length; entry++) {
    if (!startsEdge[cellVertices[entry]]) continue;
    const cell = Math.floor(entry / corners);
    const to = cellVertices[cell * corners + ((entry + 1) % corners)];
    ownerOfEdge.set(cellVertices[entry] * vertexCount + to, cell);
  }
  return Int32Array.from(edges, ({ from, to }) => ownerOfEdge.get(from * vertexCount + to) ?? 0);
}
