import { type Circle, cornersOf, type Point, type Polygon, type Range } from "../mesh/domain.ts";

export function polygon(name: string, points: readonly Point[]): Polygon {
  return { name, kind: "polygon", points };
}

/** Its sides 0 to 3 are the bottom, the right, the top and the left. */
export function box(name: string, x: Range, y: Range): Polygon {
  return polygon(name, cornersOf({ x, y }));
}

/** A round one. */
export function hole(name: string, center: Point, radius: number): Circle {
  return { name, kind: "circle", center, radius, subtract: true };
}

export function solid(name: string, points: readonly Point[]): Polygon {
  return { ...polygon(name, points), subtract: true };
}

/** Points given about the origin, turned and moved to a center. Rounding keeps the link short. */
export function placed(
  points: readonly Point[],
  [centerX, centerY]: Point,
  degrees: number,
): Point[] {
  const [cos, sin] = [Math.cos((Math.PI * degrees) / 180), Math.sin((Math.PI * degrees) / 180)];
  const rounded = (value: number): number => Number(value.toFixed(4));
  return points.map(([x, y]) => [
    rounded(centerX + cos * x - sin * y),
    rounded(centerY + sin * x + cos * y),
  ]);
}

export const UNIT_SQUARE = { kind: "rectangle", x: [0, 1], y: [0, 1] } as const;

export const L_SHAPED_ROOM = polygon("room", [
  [0, 0],
  [3, 0],
  [3, 1],
  [1.6, 1],
  [1.6, 2],
  [0, 2],
]);
