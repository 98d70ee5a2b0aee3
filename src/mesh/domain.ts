export type Point = readonly [number, number];
export type Range = readonly [number, number];

export interface Polygon {
  readonly name: string;
  readonly kind: "polygon";
  readonly points: readonly Point[];
  readonly subtract?: boolean;
}

export interface Circle {
  readonly name: string;
  readonly kind: "circle";
  readonly center: Point;
  readonly radius: number;
  readonly subtract?: boolean;
}

export type Shape = Polygon | Circle;

export type Domain =
  | { readonly kind: "interval"; readonly x: Range; readonly periodic?: boolean }
  | { readonly kind: "rectangle"; readonly x: Range; readonly y: Range }
  | { readonly kind: "shapes"; readonly shapes: readonly Shape[] };

export interface Box {
  readonly x: Range;
  readonly y: Range;
}

/** The smallest box around the shapes that are added. An interval's box has no height. */
export function domainBox(domain: Domain): Box {
  if (domain.kind === "interval") return { x: domain.x, y: [0, 0] };
  if (domain.kind === "rectangle") return { x: domain.x, y: domain.y };
  const added = domain.shapes.filter((shape) => !shape.subtract);
  return boxAround(added.flatMap(extremePoints));
}

export function boxAround(points: readonly Point[]): Box {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return { x: [Math.min(...xs), Math.max(...xs)], y: [Math.min(...ys), Math.max(...ys)] };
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
