import { quadratureRule } from "../../fem/quadrature.ts";
import type { Point } from "../../mesh/domain.ts";
import { CORNER_COUNT, type Mesh } from "../../mesh/mesh.ts";
import { doubleArea } from "../../mesh/outline/side-geometry.ts";

/** All that this folder reads of a mesh. */
export type Cells = Pick<
  Mesh,
  "cellShape" | "cellCount" | "cellVertices" | "coordinates" | "cellRegion" | "regionNames"
>;

/** A convex part of a cell, by its corners: a polygon, or in 1D the two ends of an interval. */
export type Piece = readonly Point[];

export interface WeightedPoint {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
}

const ON_INTERVAL = quadratureRule("interval", 3);
const ON_TRIANGLE = quadratureRule("triangle", 3);

export function cellPiece(
  { coordinates: [x, y], cellShape, cellVertices }: Cells,
  cell: number,
): Piece {
  const count = CORNER_COUNT[cellShape];
  const vertices = cellVertices.subarray(cell * count, (cell + 1) * count);
  return Array.from(vertices, (vertex) => [x[vertex], y[vertex]]);
}

export function measureOf(piece: Piece): number {
  if (piece.length === 2) return piece[1][0] - piece[0][0];
  let area = 0;
  for (let i = 2; i < piece.length; i++) area += doubleArea(piece[0], piece[i - 1], piece[i]) / 2;
  return area;
}

export function middleOf(piece: Piece): Point {
  let [sumX, sumY] = [0, 0];
  for (const [x, y] of piece) {
    sumX += x;
    sumY += y;
  }
  return [sumX / piece.length, sumY / piece.length];
}

/** A rule that is exact to degree 5. */
export function pointsOf(piece: Piece): WeightedPoint[] {
  const [first] = piece;
  if (piece.length === 2) {
    const length = measureOf(piece);
    return ON_INTERVAL.map(({ xi, weight }) => ({
      x: first[0] + xi * length,
      y: 0,
      weight: weight * length,
    }));
  }
  const points: WeightedPoint[] = [];
  for (let i = 2; i < piece.length; i++) {
    const [second, third] = [piece[i - 1], piece[i]];
    const determinant = doubleArea(first, second, third);
    for (const { xi, eta, weight } of ON_TRIANGLE) {
      points.push({
        x: first[0] + xi * (second[0] - first[0]) + eta * (third[0] - first[0]),
        y: first[1] + xi * (second[1] - first[1]) + eta * (third[1] - first[1]),
        weight: weight * determinant,
      });
    }
  }
  return points;
}

/** The parts below and above a value of one coordinate (Sutherland and Hodgman 1974). */
export function cut(piece: Piece, axis: 0 | 1, value: number): [Piece, Piece] {
  if (piece.length === 2) {
    const middle: Point = [value, 0];
    return [
      [piece[0], middle],
      [middle, piece[1]],
    ];
  }
  const below: Point[] = [];
  const above: Point[] = [];
  piece.forEach((from, i) => {
    const to = piece[(i + 1) % piece.length];
    if (from[axis] <= value) below.push(from);
    if (from[axis] >= value) above.push(from);
    const share = (value - from[axis]) / (to[axis] - from[axis]);
    if (!(Math.min(from[axis], to[axis]) < value && value < Math.max(from[axis], to[axis]))) return;
    const other = from[1 - axis] + share * (to[1 - axis] - from[1 - axis]);
    const crossing: Point = axis === 0 ? [value, other] : [other, value];
    below.push(crossing);
    above.push(crossing);
  });
  return [below, above];
}
