export type Point = readonly [number, number];
export type Range = readonly [number, number];

export interface Polygon {
  readonly name: string;
  readonly kind: "polygon";
  readonly points: readonly Point[];
  readonly subtract?: boolean;
  /** Its outline is meshed where it lies in the domain, and it adds nothing to the domain. */
  readonly region?: boolean;
}

export interface Circle {
  readonly name: string;
  readonly kind: "circle";
  readonly center: Point;
  readonly radius: number;
  readonly subtract?: boolean;
  readonly region?: boolean;
}

export type Shape = Polygon | Circle;

/** Whether a shape adds to the domain, and is neither a hole nor a region. */
export function isAdded({ subtract, region }: Shape): boolean {
  return !subtract && !region;
}

/** A stretch of an imported mesh's boundary, through its nodes, with the domain on its left. */
export interface ImportedSide {
  readonly name: string;
  /** Further names, each of which stands for all the sides that list it. */
  readonly groups?: readonly string[];
  readonly points: readonly Point[];
  /** It runs between cells, and is no part of the boundary. */
  readonly inner?: boolean;
}

/** The outline of a mesh from a file. The cells are in the scenario's `mesh`. */
export interface ImportedDomain {
  readonly kind: "imported";
  /** The name of that file. */
  readonly name: string;
  readonly sides: readonly ImportedSide[];
  /** The names of its physical surfaces. Where they overlap, a later one lies on top. */
  readonly regions?: readonly string[];
  readonly periodic?: PeriodicAxes;
}

/** The directions in which a plane domain repeats: its two ends in each are one and the same. */
export type PeriodicAxes = readonly ("x" | "y")[];

export type Domain = Outline & {
  /** Set if this is the section of a body of revolution: x is the radius, and y the axis. */
  readonly axisymmetric?: boolean;
};

type Outline =
  | { readonly kind: "interval"; readonly x: Range; readonly periodic?: boolean }
  | {
      readonly kind: "rectangle";
      readonly x: Range;
      readonly y: Range;
      readonly periodic?: PeriodicAxes;
    }
  | { readonly kind: "shapes"; readonly shapes: readonly Shape[]; readonly periodic?: PeriodicAxes }
  | ImportedDomain;

export interface Box {
  readonly x: Range;
  readonly y: Range;
}

/** The axes along which the domain repeats: 0 for x, and 1 for y. */
export function periodicAxes({ periodic }: Domain): (0 | 1)[] {
  if (typeof periodic === "boolean") return periodic ? [0] : [];
  return ([0, 1] as const).filter((axis) => periodic?.includes(axis === 0 ? "x" : "y"));
}

/** The names that `problem.regions` may use. Where regions overlap, a later one lies on top. */
export function regionNamesOf(domain: Domain): readonly string[] {
  if (domain.kind === "imported") return domain.regions ?? [];
  if (domain.kind !== "shapes") return [];
  return domain.shapes.filter(({ region }) => region).map(({ name }) => name);
}

/** The smallest box around the shapes that are added. An interval's box has no height. */
export function domainBox(domain: Domain): Box {
  if (domain.kind === "interval") return { x: domain.x, y: [0, 0] };
  if (domain.kind === "rectangle") return { x: domain.x, y: domain.y };
  if (domain.kind === "imported") return boxAround(domain.sides.flatMap(({ points }) => points));
  const added = domain.shapes.filter(isAdded);
  return boxAround(added.flatMap(extremePoints));
}

export function boxAround(points: readonly Point[]): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of points) {
    if (point[0] < left) left = point[0];
    if (point[0] > right) right = point[0];
    if (point[1] < bottom) bottom = point[1];
    if (point[1] > top) top = point[1];
  }
  return { x: [left, right], y: [bottom, top] };
}

/** Counterclockwise from the lower left. */
export function cornersOf({ x, y }: Box): Point[] {
  return [
    [x[0], y[0]],
    [x[1], y[0]],
    [x[1], y[1]],
    [x[0], y[1]],
  ];
}

/** The longer edge of a box: the length L in the global Péclet number. */
export function boxSize(box: Box): number {
  return Math.max(box.x[1] - box.x[0], box.y[1] - box.y[0]);
}

function extremePoints(shape: Shape): readonly Point[] {
  if (shape.kind === "polygon") return shape.points;
  const [x, y] = shape.center;
  return [
    [x - shape.radius, y - shape.radius],
    [x + shape.radius, y + shape.radius],
  ];
}
