import { cornersOf, type Point, type Polygon, type Range } from "../mesh/domain.ts";

export function polygon(name: string, points: readonly Point[]): Polygon {
  return { name, kind: "polygon", points };
}

/** Its sides 0 to 3 are the bottom, the right, the top and the left. */
export function box(name: string, x: Range, y: Range): Polygon {
  return polygon(name, cornersOf({ x, y }));
}

export const L_SHAPED_ROOM = polygon("room", [
  [0, 0],
  [3, 0],
  [3, 1],
  [1.6, 1],
  [1.6, 2],
  [0, 2],
]);
