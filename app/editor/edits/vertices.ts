import { InputError } from "../../../src/core/input-error.ts";
import { boxAround, cornersOf, type Point, type Polygon } from "../../../src/mesh/domain.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { shapesOf } from "./geometry.ts";
import { WHOLE } from "./ranges.ts";
import { asDrawing, withShape } from "./shapes.ts";
import { type SideLink, unchangedLinks, wholeLink, withLinkedDomain } from "./side-links.ts";

export interface VertexPlace {
  readonly shape: number;
  readonly vertex: number;
}

export function polygonAt(scenario: Scenario, index: number): Polygon {
  const shape = shapesOf(scenario.domain)[index];
  if (shape.kind !== "polygon") throw new InputError("", "a circle has no vertices");
  return shape;
}

/** A rectangle stays one, with its grid: its corner cannot pass the opposite one. */
export function moveVertex(scenario: Scenario, place: VertexPlace, to: Point): Scenario {
  const { domain } = scenario;
  if (domain.kind === "rectangle") {
    const corners = cornersOf(domain);
    const [moved, opposite] = [corners[place.vertex], corners[(place.vertex + 2) % 4]];
    const staysOnItsSide = (axis: number): boolean =>
      Math.sign(to[axis] - opposite[axis]) === Math.sign(moved[axis] - opposite[axis]);
    const [x, y] = [0, 1].map((axis) => (staysOnItsSide(axis) ? to[axis] : moved[axis]));
    return { ...scenario, domain: { ...domain, ...boxAround([[x, y], opposite]) } };
  }
  const polygon = polygonAt(scenario, place.shape);
  const points = polygon.points.with(place.vertex, to);
  return withShape(scenario, place.shape, { ...polygon, points });
}

/** Gives a polygon other points. `linksOf` says what becomes of each of its old sides. */
function withPoints(
  scenario: Scenario,
  index: number,
  points: readonly Point[],
  linksOf: (side: number, nameOf: (side: number) => string) => SideLink[],
): Scenario {
  const polygon = polygonAt(scenario, index);
  const { domain } = withShape(scenario, index, { ...polygon, points });
  const otherSides = domainSides(domain).filter(({ shape }) => shape !== polygon.name);
  const links = polygon.points.flatMap((_, side) => linksOf(side, (i) => `${polygon.name}.${i}`));
  return withLinkedDomain(scenario, domain, [...unchangedLinks(otherSides), ...links]);
}

/** The share of the path a → b → c that lies before b. */
function shareBefore(a: Point, b: Point, c: Point): number {
  const total = distance(a, b) + distance(b, c);
  return total > 0 ? distance(a, b) / total : 0.5;
}

/** Splits the side that runs from the given vertex. Both halves keep their conditions. */
export function insertVertex(scenario: Scenario, after: VertexPlace, point: Point): Scenario {
  const drawn = asDrawing(scenario);
  const { points } = polygonAt(drawn, after.shape);
  const split = after.vertex;
  const share = shareBefore(points[split], point, points[(split + 1) % points.length]);
  return withPoints(drawn, after.shape, points.toSpliced(split + 1, 0, point), (side, nameOf) => {
    const oldSide = nameOf(side);
    if (side !== split) return [wholeLink(oldSide, nameOf(side < split ? side : side + 1))];
    return [
      { oldSide, oldRange: [0, share], newSide: nameOf(side), newRange: WHOLE },
      { oldSide, oldRange: [share, 1], newSide: nameOf(side + 1), newRange: WHOLE },
    ];
  });
}

/** Joins the vertex's two sides. Each keeps its conditions on its share of the new side. */
export function deleteVertex(scenario: Scenario, { shape, vertex }: VertexPlace): Scenario {
  const drawn = asDrawing(scenario);
  const { points } = polygonAt(drawn, shape);
  const count = points.length;
  if (count <= 3) {
    throw new InputError("", "a polygon needs three vertices; delete the whole shape instead");
  }
  const previous = (vertex + count - 1) % count;
  const share = shareBefore(points[previous], points[vertex], points[(vertex + 1) % count]);
  const renumbered = (side: number): number => (side > vertex ? side - 1 : side);
  return withPoints(drawn, shape, points.toSpliced(vertex, 1), (side, nameOf) => {
    const joined = nameOf(renumbered(previous));
    if (side === previous) return [wholeLink(nameOf(side), joined, [0, share])];
    if (side === vertex) return [wholeLink(nameOf(side), joined, [share, 1])];
    return [wholeLink(nameOf(side), nameOf(renumbered(side)))];
  });
}
