import { formatPoint } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import type { Point } from "../domain.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";

/** A plane mesh whose boundary is yet to be found. */
export interface Cells extends Pick<Mesh, "coordinates" | "cellVertices"> {
  readonly cellShape: "triangle" | "quad";
}

/** An edge of exactly one cell, which lies on its left. */
export interface BoundaryEdge {
  readonly from: number;
  readonly to: number;
  readonly cell: number;
}

type Positions = Pick<Mesh, "coordinates">;

/** A corner whose sine is below this is flat. */
const MIN_SINE = 1e-10;

export function pointOf({ coordinates: [x, y] }: Positions, vertex: number): Point {
  return [x[vertex], y[vertex]];
}

export function faultNear(key: string, point: Point, cause: string, remedy: string): InputError {
  return new InputError(key, `${cause} near ${formatPoint(...point)}; ${remedy}`, { point });
}

/** In Gmsh's own kernel, Coherence joins only curves that have the same ends. */
export const JOIN_SURFACES =
  'start the .geo file with SetFactory("OpenCASCADE"); and put Coherence; after the surfaces';

export function overlapFault(key: string, point: Point): InputError {
  const remedy = `if two surfaces lie there, remove one, or ${JOIN_SURFACES}`;
  return faultNear(key, point, "two cells overlap", remedy);
}

/** The least sine of a polygon's angles. It is positive if the polygon is convex and counterclockwise. */
export function leastSine({ coordinates: [x, y] }: Positions, corners: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 0; i < corners.length; i++) {
    const before = corners[i];
    const corner = corners[(i + 1) % corners.length];
    const after = corners[(i + 2) % corners.length];
    const inX = x[corner] - x[before];
    const inY = y[corner] - y[before];
    const outX = x[after] - x[corner];
    const outY = y[after] - y[corner];
    const lengths = Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
    least = Math.min(least, (inX * outY - inY * outX) / lengths || 0);
  }
  return least;
}

export function isSoundCell(positions: Positions, corners: ArrayLike<number>): boolean {
  return leastSine(positions, corners) > MIN_SINE;
}

/**
 * Sorts all edges by a code that is even in one direction and one larger in the other. An inner
 * edge then stands beside its twin, and a code that occurs twice belongs to cells that overlap.
 */
export function boundaryEdges(cells: Cells, key: string): BoundaryEdge[] {
  const { cellVertices } = cells;
  const cornerCount = CORNER_COUNT[cells.cellShape];
  const vertexCount = cells.coordinates[0].length;
  const endOf = (place: number): number =>
    cellVertices[(place + 1) % cornerCount === 0 ? place + 1 - cornerCount : place + 1];
  const codes = new Float64Array(cellVertices.length);
  cellVertices.forEach((from, place) => {
    const to = endOf(place);
    codes[place] = 2 * (Math.min(from, to) * vertexCount + Math.max(from, to)) + Number(from > to);
  });

  const sorted = codes.toSorted();
  const single = new Set<number>();
  sorted.forEach((code, index) => {
    if (code === sorted[index + 1]) {
      const point = pointOf(cells, cellVertices[codes.indexOf(code)]);
      throw overlapFault(key, point);
    }
    const hasTwin =
      code % 2 === 0 ? sorted[index + 1] === code + 1 : sorted[index - 1] === code - 1;
    if (!hasTwin) single.add(code);
  });

  const edges: BoundaryEdge[] = [];
  codes.forEach((code, place) => {
    if (!single.has(code)) return;
    const cell = Math.floor(place / cornerCount);
    edges.push({ from: cellVertices[place], to: endOf(place), cell });
  });
  return edges;
}

/** The cell on the left of each edge between two of some vertices, by "from to". */
export function cellsOfEdges(
  { cellShape, cellVertices }: Cells,
  isWanted: (vertex: number) => boolean,
): Map<string, number> {
  const cornerCount = CORNER_COUNT[cellShape];
  const cells = new Map<string, number>();
  cellVertices.forEach((from, place) => {
    const cell = Math.floor(place / cornerCount);
    const to = cellVertices[cell * cornerCount + ((place + 1) % cornerCount)];
    if (isWanted(from) && isWanted(to)) cells.set(`${from} ${to}`, cell);
  });
  return cells;
}

/** Tells edges apart by where they start and end. */
export function edgeKey(from: Point, to: Point): string {
  return `${from} ${to}`;
}
