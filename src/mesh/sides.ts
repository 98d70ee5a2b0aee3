import { memoized } from "../core/memoized.ts";
import { clamp } from "../core/vectors.ts";
import type { Domain, ImportedDomain, Point, Shape } from "./domain.ts";
import { fractionAlongPath, type Path, pathAlong, pointOnPath } from "./path.ts";

/** A side as it was drawn. Other shapes may hide all or part of it. */
export type Side = {
  /** `left`, `room.3`, or a circle's name. */
  readonly name: string;
  /** The name of the shape that it belongs to, which stands for all of that shape's sides. */
  readonly shape?: string;
  /** The physical groups of an imported side. The first serves as its shape. */
  readonly groups?: readonly string[];
  /** A side of a region, or an inner line of an imported mesh. `all` leaves these out. */
  readonly isInner?: boolean;
} & (
  | { readonly kind: "segment"; readonly from: Point; readonly to: Point }
  | { readonly kind: "circle"; readonly center: Point; readonly radius: number }
  | ({ readonly kind: "path"; readonly from: Point; readonly to: Point } & Path)
);

/**
 * Every side of a domain, in a fixed order. A rectangle's sides run toward larger x or y.
 * An interval's ends are segments of no length.
 */
export function domainSides(domain: Domain): Side[] {
  if (domain.kind === "shapes") return domain.shapes.flatMap(shapeSides);
  if (domain.kind === "imported") return [...importedSides(domain)];
  const [x0, x1] = domain.x;
  const [y0, y1] = domain.kind === "rectangle" ? domain.y : [0, 0];
  const ends: Side[] = [
    { name: "left", kind: "segment", from: [x0, y0], to: [x0, y1] },
    { name: "right", kind: "segment", from: [x1, y0], to: [x1, y1] },
  ];
  if (domain.kind === "interval") return ends;
  return [
    ...ends,
    { name: "bottom", kind: "segment", from: [x0, y0], to: [x1, y0] },
    { name: "top", kind: "segment", from: [x0, y1], to: [x1, y1] },
  ];
}

export function shapeSides(shape: Shape): Side[] {
  const { name } = shape;
  const inner = shape.region && { isInner: true };
  if (shape.kind === "circle") {
    const { center, radius } = shape;
    return [{ name, shape: name, kind: "circle", center, radius, ...inner }];
  }
  return shape.points.map((from, index) => ({
    name: `${name}.${index}`,
    shape: name,
    kind: "segment",
    from,
    to: shape.points[(index + 1) % shape.points.length],
    ...inner,
  }));
}

/** Measuring a long outline takes a while, and the editor asks for the sides at every move. */
const importedSides = memoized((domain: ImportedDomain): readonly Side[] =>
  domain.sides.map(({ name, groups, points, inner }): Side => {
    const ends = { from: points[0], to: points[points.length - 1] };
    const names = { name, shape: groups?.at(0), groups, ...(inner && { isInner: true }) };
    return { ...names, kind: "path", ...ends, ...pathAlong(points) };
  }),
);

/** The names that stand for a side, apart from `all`: its shape or groups, and then its own. */
export function namesOfSide({ name, shape, groups }: Side): string[] {
  return [...(groups ?? (shape === undefined ? [] : [shape])), name];
}

/** Unlike an inner line of an imported mesh, such a side may run along the boundary. */
export function isOfDrawnRegion({ isInner = false, kind }: Side): boolean {
  return isInner && kind !== "path";
}

/** Whether a rule's `on` (a side, a shape, a group, `all`, or a list of these) names this side. */
export function namesSide(on: string | readonly string[], side: Side): boolean {
  const names = typeof on === "string" ? [on] : on;
  return names.some(
    (name) =>
      (name === "all" && !side.isInner) ||
      name === side.name ||
      name === side.shape ||
      side.groups?.includes(name),
  );
}

/** The point at a fraction of a side. A circle runs counterclockwise from its rightmost point. */
export function pointOnSide(side: Side, fraction: number): Point {
  if (side.kind === "path") return pointOnPath(side, fraction);
  if (side.kind === "circle") {
    const angle = 2 * Math.PI * fraction;
    return [
      side.center[0] + side.radius * Math.cos(angle),
      side.center[1] + side.radius * Math.sin(angle),
    ];
  }
  const { from, to } = side;
  return [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])];
}

/** The fraction, from 0 to 1, at which a side comes nearest to (x, y). */
export function fractionAlongSide(side: Side, x: number, y: number): number {
  if (side.kind === "path") return fractionAlongPath(side, x, y);
  if (side.kind === "circle") {
    const turns = Math.atan2(y - side.center[1], x - side.center[0]) / (2 * Math.PI);
    return turns < 0 ? turns + 1 : turns;
  }
  const dx = side.to[0] - side.from[0];
  const dy = side.to[1] - side.from[1];
  const along = (x - side.from[0]) * dx + (y - side.from[1]) * dy;
  return clamp(along / (dx * dx + dy * dy || 1), 0, 1);
}
