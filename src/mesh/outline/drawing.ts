import { formatNumber, formatPoint } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import {
  boxSize,
  cornersOf,
  type Domain,
  domainBox,
  isAdded,
  type Point,
  type Shape,
} from "../domain.ts";
import { domainSides, type Side } from "../sides.ts";
import { distance } from "./portable-math.ts";
import { doubleArea, sideBox } from "./side-geometry.ts";

/** A domain whose shapes have each been checked on their own. A rectangle is one polygon. */
export interface Drawing {
  readonly shapes: readonly Shape[];
  readonly sides: readonly Side[];
  readonly shapeOfSide: readonly number[];
  /** Whether each side has the inside of its own shape on its left. */
  readonly insideOnLeft: readonly boolean[];
  /** The longer edge of the box around the added shapes. */
  readonly extent: number;
  /** Points closer than this are one point. */
  readonly tolerance: number;
}

const RELATIVE_TOLERANCE = 1e-9;
/** Between these the fourth powers in the circle test neither overflow nor underflow. */
const SMALLEST_EXTENT = 1e-40;
const LARGEST_COORDINATE = 1e40;

export function readDrawing(domain: Domain): Drawing {
  if (domain.kind === "interval") {
    throw new InputError("domain.kind", "An interval has no outline. Use a rectangle or shapes.");
  }
  if (domain.kind === "imported") {
    throw new InputError("mesh.kind", "An imported domain keeps the mesh that it came with.");
  }
  const sides = domainSides(domain);
  if (domain.kind === "shapes" && !domain.shapes.some(isAdded)) {
    throw new InputError("domain.shapes", "No shape is added, so there is no domain. Add one.");
  }
  const extent = boxSize(domainBox(domain));
  const tolerance = toleranceFor(sides, extent);
  if (domain.kind === "rectangle") {
    const [x0, x1] = domain.x;
    const [y0, y1] = domain.y;
    if (!(Math.min(x1 - x0, y1 - y0) > 4 * tolerance)) {
      const key = x1 - x0 < y1 - y0 ? "domain.x" : "domain.y";
      throw new InputError(key, "The rectangle has no area. Widen it.", { point: [x0, y0] });
    }
    const shapes: Shape[] = [{ name: "rectangle", kind: "polygon", points: cornersOf(domain) }];
    const insideOnLeft = [false, true, true, false];
    return { shapes, sides, shapeOfSide: [0, 0, 0, 0], insideOnLeft, extent, tolerance };
  }
  const { shapes } = domain;
  shapes.forEach((shape, index) => checkHasArea(shape, index, tolerance));
  checkIsResolved(extent, tolerance, shapes[0]);
  const shapeOfSide = shapes.flatMap((shape, index) =>
    shape.kind === "circle" ? [index] : shape.points.map(() => index),
  );
  const counterclockwise = shapes.map(isCounterclockwise);
  const insideOnLeft = shapeOfSide.map((shape) => counterclockwise[shape]);
  return { shapes, sides, shapeOfSide, insideOnLeft, extent, tolerance };
}

/** The even-odd rule: a ray from an inside point crosses the outline an odd number of times. */
export function shapeContains(shape: Shape, point: Point): boolean {
  if (shape.kind === "circle") return distance(shape.center, point) < shape.radius;
  const y = point[1];
  let isInside = false;
  let from = shape.points[shape.points.length - 1];
  for (const to of shape.points) {
    const isUpward = to[1] > y;
    const crossesLevel = isUpward !== from[1] > y;
    if (crossesLevel && isUpward === doubleArea(from, to, point) > 0) isInside = !isInside;
    from = to;
  }
  return isInside;
}

export function pointOfShape(shape: Shape): Point {
  return shape.kind === "circle" ? shape.center : shape.points[0];
}

export function tooFineError(point: Point): InputError {
  const reason =
    `The outline has a gap or a detail near ${formatPoint(...point)} that is too small to mesh. ` +
    "Move the sides there apart, or make them meet exactly.";
  return new InputError("domain.shapes", reason, { point });
}

/** Far from the origin, the spacing of floating-point numbers sets the tolerance. */
function toleranceFor(sides: readonly Side[], extent: number): number {
  let largest = 0;
  for (const { x, y } of sides.map(sideBox)) largest = Math.max(largest, -x[0], x[1], -y[0], y[1]);
  if (!(largest <= LARGEST_COORDINATE) || (extent > 0 && extent < SMALLEST_EXTENT)) {
    const range = `${formatNumber(SMALLEST_EXTENT)} to ${formatNumber(LARGEST_COORDINATE)}`;
    throw new InputError("domain", `Lengths must lie in the range ${range}. Change the units.`);
  }
  return Math.max(RELATIVE_TOLERANCE * extent, 128 * Number.EPSILON * largest);
}

function checkIsResolved(extent: number, tolerance: number, shape: Shape): void {
  if (extent > 1000 * tolerance) return;
  const reason = "The domain is too small for its distance from the origin. Move it closer.";
  throw new InputError("domain.shapes", reason, { point: pointOfShape(shape) });
}

function checkHasArea(shape: Shape, index: number, tolerance: number): void {
  const place = { point: pointOfShape(shape) };
  if (shape.kind === "circle") {
    if (shape.radius > 100 * tolerance) return;
    const reason = `The circle "${shape.name}" is too small to mesh. Enlarge it or delete it.`;
    throw new InputError(`domain.shapes[${index}].radius`, reason, place);
  }
  if (shape.points.length >= 3 && widthOf(shape.points) > 4 * tolerance) return;
  const reason =
    `The polygon "${shape.name}" has no area: its points lie on one line. ` +
    "Move a point off that line, or delete the polygon.";
  throw new InputError(`domain.shapes[${index}].points`, reason, place);
}

/** How far the points stray from the line through the first one and the one farthest from it. */
function widthOf(points: readonly Point[]): number {
  const first = points[0];
  const farthest = points.reduce((a, b) => (distance(first, b) > distance(first, a) ? b : a));
  const areas = points.map((point) => Math.abs(doubleArea(first, farthest, point)));
  return Math.max(...areas) / distance(first, farthest);
}

function isCounterclockwise(shape: Shape): boolean {
  if (shape.kind === "circle") return true;
  const { points } = shape;
  let area = 0;
  for (let i = 2; i < points.length; i++) area += doubleArea(points[0], points[i - 1], points[i]);
  return area > 0;
}
