import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";

export function cornersOf({ cellVertices }: Mesh, cell: number): number[] {
  return [...cellVertices.subarray(3 * cell, 3 * cell + 3)];
}

/** Twice the area between two vertices and a point. It is positive if they run counterclockwise. */
export function doubleArea(
  { coordinates: [x, y] }: Mesh,
  a: number,
  b: number,
  [px, py]: Point,
): number {
  return (x[a] - px) * (y[b] - py) - (x[b] - px) * (y[a] - py);
}

/** The linear shape functions of a triangle at a point, which may lie outside it. */
export function barycentric(plane: Mesh, [a, b, c]: readonly number[], point: Point): number[] {
  const areas = [
    doubleArea(plane, b, c, point),
    doubleArea(plane, c, a, point),
    doubleArea(plane, a, b, point),
  ];
  return areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
}
