import type { Steps } from "../../core/steps.ts";
import { sum } from "../../core/vectors.ts";
import type { Point } from "../domain.ts";
import { distance } from "../outline/portable-math.ts";
import { doubleArea, sideLength } from "../outline/side-geometry.ts";
import { type Curve, liesOn, type Outline } from "../outline/visible-curves.ts";
import { boundaryPolygon, CHORD_DEPTH } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { constrainedDelaunay } from "./constrained-delaunay.ts";
import { EDGES_PER_CIRCLE } from "./curve-division.ts";
import { MaxHeap } from "./max-heap.ts";
import type { UnstructuredOptions } from "./options.ts";
import { sizeField } from "./size-field.ts";

/** Vertices in an area of size²: equilateral triangles have 2/√3. */
const DENSITY = { triangle: 2 / Math.sqrt(3), quad: 1.05 };
const MAX_SPLITS = 3000;
/** A patch is not split once it holds fewer vertices than this and is a small part of the whole. */
const SMALL_COUNT = 32;
const FEWEST_PATCHES = 64;

/** A part of the domain or of its boundary, with its vertex count by the midpoint rule. */
interface Patch {
  readonly count: number;
  /** Its part of the whole area or length. */
  readonly share: number;
  readonly halves: () => Patch[];
}

/** The number of vertices that the size asks for: density × ∫ dA / size² + ½ ∮ ds / size. */
export function* estimateVertexCount(
  outline: Outline,
  options: UnstructuredOptions,
  budget: Budget,
): Steps<number> {
  const { curves } = outline;
  const size = sizeField(outline, options, 1);
  const density = DENSITY[options.shape];
  const triangles = yield* coarseTriangles(outline, budget);
  const area = sum(triangles.map((corners) => doubleArea(...corners) / 2));
  const perimeter = sum(curves.map(curveLength));
  const hollows = curves.filter((curve) => curve.geometry.kind === "circle" && !curve.domainOnLeft);

  function areaPatch(a: Point, b: Point, c: Point): Patch {
    const center: Point = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
    const patchArea = doubleArea(a, b, c) / 2;
    const isOutside = hollows.some((curve) => mayBeBehindChord(curve, center));
    const local = isOutside ? Infinity : size.inside(...center);
    const halves = () => bisect(a, b, c).map((corners) => areaPatch(...corners));
    return { count: (density * patchArea) / (local * local), share: patchArea / area, halves };
  }

  function curvePatch(curve: Curve, from: number, to: number): Patch {
    const middle = (from + to) / 2;
    const length = (to - from) * sideLength(curve.geometry);
    const local = size.onCurve(curve, middle);
    const halves = () => [curvePatch(curve, from, middle), curvePatch(curve, middle, to)];
    return { count: length / local, share: length / perimeter, halves };
  }

  let interior = yield* integrate(
    triangles.map((corners) => areaPatch(...corners)),
    budget,
  );
  const boundary = yield* integrate(
    curves.map((c) => curvePatch(c, c.from, c.to)),
    budget,
  );

  // Sampling misses a very thin graded layer: ∫₀ᵈ dn / (s + g n)² = d / (s (s + g d)).
  const depth = area / perimeter;
  for (const { sides, size: wallSize, growth } of options.grading) {
    const finest = Math.max(wallSize, outline.tolerance);
    const chosen = new Set(sides);
    const length = sum(curves.filter((curve) => liesOn(curve, chosen)).map(lengthOfWalls));
    const layer = (density * length * depth) / (finest * (finest + growth * depth));
    if (layer > interior) interior = layer;
  }
  return Math.max(interior + boundary / 2, boundary);
}

/** Sums the patches' counts, always splitting the patch that weighs most. */
function* integrate(patches: readonly Patch[], budget: Budget): Steps<number> {
  const heap = new MaxHeap<Patch>();
  function add(patch: Patch): void {
    heap.push(patch, Math.max(patch.count / SMALL_COUNT, patch.share * FEWEST_PATCHES));
  }
  patches.forEach(add);
  for (let split = 0; split < MAX_SPLITS && heap.topPriority > 1; split++) {
    heap.pop().halves().forEach(add);
    if (budget.isPauseDue(8)) yield budget.progress(0);
  }
  let total = 0;
  while (heap.size > 0) total += heap.pop().count;
  return total;
}

type Corners = [Point, Point, Point];

function* coarseTriangles(outline: Outline, budget: Budget): Steps<Corners[]> {
  const divided = outline.curves.map((curve) => {
    const { from, to } = curve;
    const isArc = curve.geometry.kind === "circle";
    const count = isArc ? 1 + Math.ceil(2 * EDGES_PER_CIRCLE * (to - from)) : 1;
    const fractions = Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
    return { curve, fractions };
  });
  const polygon = boundaryPolygon(outline, divided);
  const { origin, triangleCount } = yield* constrainedDelaunay(polygon, outline.extent, budget);
  const corner = (edge: number) => polygon.points[origin[edge]];
  return Array.from({ length: triangleCount }, (_, t) => [
    corner(3 * t),
    corner(3 * t + 1),
    corner(3 * t + 2),
  ]);
}

/** The two halves of a triangle, cut through the middle of its longest edge. */
function bisect(a: Point, b: Point, c: Point): Corners[] {
  if (distance(a, b) < Math.max(distance(b, c), distance(c, a))) return bisect(b, c, a);
  const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  return [
    [a, middle, c],
    [middle, b, c],
  ];
}

/** The chords around a round hole take in slivers of the hole, where the size may be undefined. */
function mayBeBehindChord({ geometry }: Curve, point: Point): boolean {
  if (geometry.kind !== "circle") return false;
  const radii = distance(geometry.center, point) / geometry.radius;
  return radii <= 1 && radii > CHORD_DEPTH;
}

function curveLength({ geometry, from, to }: Curve): number {
  return (to - from) * sideLength(geometry);
}

/** An inner line has cells on both hands. */
function lengthOfWalls(curve: Curve): number {
  return (curve.isInner ? 2 : 1) * curveLength(curve);
}
