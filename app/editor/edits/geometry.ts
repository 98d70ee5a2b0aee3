import { InputError } from "../../../src/core/input-error.ts";
import { memoized } from "../../../src/core/memoized.ts";
import {
  type Box,
  boxAround,
  boxSize,
  cornersOf,
  type Domain,
  domainBox,
  type ImportedDomain,
  isAdded,
  type Point,
  type Polygon,
  type Range,
  type Shape,
} from "../../../src/mesh/domain.ts";
import { shapeContains } from "../../../src/mesh/outline/drawing.ts";
import { domainOutline, type OutlinePiece } from "../../../src/mesh/outline/outline.ts";
import { distanceToSide } from "../../../src/mesh/outline/side-geometry.ts";
import { domainSides, type Side } from "../../../src/mesh/sides.ts";

/** The part of the plane in which a new drawing starts. */
export const BLANK_BOX: Box = { x: [0, 4], y: [0, 3] };

/** A rectangle's sides, in the order of the polygon through its corners. */
export const RECTANGLE_SIDES = ["bottom", "right", "top", "left"];

export function rectangleAsPolygon(box: Box): Polygon {
  return { name: "box", kind: "polygon", points: cornersOf(box) };
}

/** What can be pointed at: a rectangle counts as one polygon, and an interval or a mesh as none. */
export function shapesOf(domain: Domain): readonly Shape[] {
  if (domain.kind === "shapes") return domain.shapes;
  return domain.kind === "rectangle" ? [rectangleAsPolygon(domain)] : [];
}

/** The polygon that a side belongs to, and the vertex from which it runs there. */
export function placeOfSide(domain: Domain, name: string): { shape: number; vertex: number } {
  if (domain.kind !== "shapes") return { shape: 0, vertex: RECTANGLE_SIDES.indexOf(name) };
  const owner = sideNamed(domain, name)?.shape ?? "";
  const shape = domain.shapes.findIndex((candidate) => candidate.name === owner);
  return { shape, vertex: Number(name.slice(owner.length + 1)) };
}

export function isBlank(domain: Domain): boolean {
  return domain.kind === "shapes" && !domain.shapes.some(isAdded);
}

/** Like `domainBox`, but a drawing with nothing in it has one too. */
export function drawingBox(domain: Domain): Box {
  if (isBlank(domain)) return BLANK_BOX;
  const box = domainBox(domain);
  return boxSize(box) > 0 ? box : BLANK_BOX;
}

export function shapeBox(shape: Shape): Box {
  if (shape.kind === "polygon") return boxAround(shape.points);
  const { center, radius } = shape;
  return boxAround([-radius, radius].map((shift) => [center[0] + shift, center[1] + shift]));
}

export function middleOf([from, to]: Range): number {
  return (from + to) / 2;
}

export function boxHolds({ x, y }: Box, point: Point): boolean {
  return point[0] >= x[0] && point[0] <= x[1] && point[1] >= y[0] && point[1] <= y[1];
}

export interface Traced {
  readonly pieces: readonly OutlinePiece[];
  readonly fault?: InputError;
}

/** The outline. Where the geometry is bad, every side stands in for it, and can still be edited. */
export const outlineOf = memoized((domain: Domain): Traced => {
  try {
    return { pieces: domainOutline(domain) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const whole = { from: 0, to: 1, domainOnLeft: true };
    const pieces = domainSides(domain).flatMap(({ isInner }, side) =>
      isInner ? [] : { side, ...whole },
    );
    return { pieces, fault: error };
  }
});

/** From a point inside, a ray to the right crosses the outline an odd number of times. */
function outlineEncloses({ sides }: ImportedDomain, [x, y]: Point): boolean {
  let isInside = false;
  for (const { points } of sides.filter(({ inner }) => !inner)) {
    for (let end = 1; end < points.length; end++) {
      const [fromX, fromY] = points[end - 1];
      const [toX, toY] = points[end];
      if (fromY > y === toY > y) continue;
      if (fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX) > x) isInside = !isInside;
    }
  }
  return isInside;
}

/** Whether a point lies in the domain or on its boundary. The last shape to cover it decides. */
export function domainHolds(domain: Domain, point: Point): boolean {
  if (domain.kind === "imported") {
    if (outlineEncloses(domain, point)) return true;
  } else if (domain.kind === "shapes") {
    const covering = domain.shapes.findLast(
      (shape) => !shape.region && shapeContains(shape, point),
    );
    if (covering && !covering.subtract) return true;
  } else return boxHolds(domainBox(domain), point);
  const sides = domainSides(domain);
  const tolerance = 1e-9 * boxSize(drawingBox(domain));
  return outlineOf(domain).pieces.some(
    ({ side }) => distanceToSide(sides[side], ...point) <= tolerance,
  );
}

/** Equal for points that are one but for rounding. */
export function pointKey(box: Box, [x, y]: Point): string {
  // The odd offset keeps round coordinates away from the edges of the cells that points fall in.
  const cellOf = (offset: number): number => Math.floor((1e6 * offset) / boxSize(box) + 0.318);
  return `${cellOf(x - box.x[0])} ${cellOf(y - box.y[0])}`;
}

export function sideNamed(domain: Domain, name: string): Side | undefined {
  return domainSides(domain).find((side) => side.name === name);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}
