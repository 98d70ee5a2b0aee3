import { groupBy } from "../../core/group-by.ts";
import { length } from "../../core/vectors.ts";
import { boxAround, type Box } from "../domain.ts";
import {
  distanceToSegment,
  distanceToSide,
  fractionAt,
  pointAt,
  sideBox,
  tangentAt,
} from "../outline/side-geometry.ts";
import { type Curve, liesOn, type Outline } from "../outline/visible-curves.ts";
import type { SizeFunction, UnstructuredOptions } from "./options.ts";

/** At a singular corner the size falls to this share, and grows by so much for each unit away. */
const AT_CORNER = { share: 1 / 4, growth: 0.5 };
/** An outline has a corner where it turns by more than 30°. */
const CORNER_COSINE = 0.866;

export interface SizeField {
  readonly inside: SizeFunction;
  readonly onCurve: (curve: Curve, fraction: number) => number;
}

/** The local target edge length, times `scale`. */
export function sizeField(
  outline: Outline,
  options: UnstructuredOptions,
  scale: number,
): SizeField {
  const gradings = options.grading.flatMap(({ sides, size, growth }) => {
    const chosen = new Set(sides);
    const curves = outline.curves.filter((curve) => liesOn(curve, chosen));
    return curves.length > 0 ? [{ size, growth, tree: boxTree(curves) }] : [];
  });

  const corners = singularCorners(outline, options.singularRegions ?? []);
  const cornerTree = corners.length > 0 ? boxTree(corners) : undefined;

  function inside(x: number, y: number): number {
    // Single precision hides the last bits, in which engines' versions of a formula differ.
    let local = Math.fround(Math.min(options.size(x, y) / outline.extent, 4)) * outline.extent;
    for (const { size, growth, tree } of gradings) {
      if (size >= local) continue;
      const reach = (local - size) / growth;
      local = Math.min(local, size + growth * tree.distance(x, y, reach));
    }
    if (cornerTree) {
      const { share, growth } = AT_CORNER;
      local = share * local + growth * cornerTree.distance(x, y, ((1 - share) * local) / growth);
    }
    // The floor keeps the estimate finite when it refuses an absurd size.
    return scale * Math.max(local, 1e-30 * outline.extent);
  }

  /** Rounding can put a point of a slanted or round side outside, so it is nudged inward. */
  function onCurve(curve: Curve, fraction: number): number {
    const { geometry, from, to } = curve;
    const [tx, ty] = tangentAt(geometry, fraction);
    if (geometry.kind === "segment" && tx * ty === 0 && fraction > from && fraction < to) {
      return inside(...pointAt(geometry, fraction));
    }
    const margin = 1e-5 * (to - from);
    const [x, y] = pointAt(geometry, Math.min(Math.max(fraction, from + margin), to - margin));
    const nudge = 4 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + outline.extent);
    const leftward = curve.domainOnLeft ? nudge : -nudge;
    return inside(x - leftward * ty, y + leftward * tx);
  }

  return { inside, onCurve };
}

/** Each as a curve of no length. A corner on a wall is left out: a layer ends there without a singularity. */
function singularCorners({ curves }: Outline, regions: readonly string[]): Curve[] {
  if (regions.length === 0) return [];
  const onWalls = new Set(
    curves.filter(({ isInner }) => !isInner).flatMap(({ fromNode, toNode }) => [fromNode, toNode]),
  );
  const isInterface = ({ regionsOnLeft, regionsOnRight }: Curve): boolean =>
    regions.some((name) => regionsOnLeft.includes(name) !== regionsOnRight.includes(name));
  const legs = curves.filter(isInterface).flatMap((curve) => [
    { curve, node: curve.fromNode, at: curve.from, sign: 1 },
    { curve, node: curve.toNode, at: curve.to, sign: -1 },
  ]);
  return [...groupBy(legs, ({ node }) => node)].flatMap(([node, meeting]) => {
    if (onWalls.has(node) || meeting.length < 2) return [];
    const [a, b] = meeting.map(({ curve, at, sign }) =>
      tangentAt(curve.geometry, at).map((t) => sign * t),
    );
    const isSmooth = meeting.length === 2 && a[0] * b[0] + a[1] * b[1] < -CORNER_COSINE;
    const { curve, at } = meeting[0];
    return isSmooth ? [] : [{ ...curve, from: at, to: at }];
  });
}

/** Nested boxes around curves, to find the nearest without visiting all. */
interface BoxTree {
  readonly box: Box;
  /** The distance to the nearest curve, or `bound` if that is less. */
  distance(x: number, y: number, bound: number): number;
}

/** Curves that follow each other are close, so halving the list gives tight boxes. */
function boxTree(curves: readonly Curve[]): BoxTree {
  if (curves.length === 1) return leaf(curves[0]);
  const first = boxTree(curves.slice(0, curves.length >> 1));
  const second = boxTree(curves.slice(curves.length >> 1));
  const box = boxAround(
    [first.box, second.box].flatMap(({ x, y }) => [[x[0], y[0]] as const, [x[1], y[1]] as const]),
  );
  function distance(x: number, y: number, bound: number): number {
    const toFirst = distanceToBox(first.box, x, y);
    const toSecond = distanceToBox(second.box, x, y);
    if (Math.min(toFirst, toSecond) >= bound) return bound;
    const nearest = (toFirst < toSecond ? first : second).distance(x, y, bound);
    if (Math.max(toFirst, toSecond) >= nearest) return nearest;
    return (toFirst < toSecond ? second : first).distance(x, y, nearest);
  }
  return { box, distance };
}

function leaf({ geometry, from, to }: Curve): BoxTree {
  const start = pointAt(geometry, from);
  const end = pointAt(geometry, to);
  function distance(x: number, y: number, bound: number): number {
    if (geometry.kind === "segment") return Math.min(bound, distanceToSegment(start, end, x, y));
    const toCircle = distanceToSide(geometry, x, y);
    if (toCircle >= bound) return bound;
    const fraction = fractionAt(geometry, x, y);
    if ((fraction < from ? fraction + 1 : fraction) <= to) return toCircle;
    return Math.min(bound, length(x - start[0], y - start[1]), length(x - end[0], y - end[1]));
  }
  return { box: sideBox(geometry), distance };
}

function distanceToBox(box: Box, x: number, y: number): number {
  return length(Math.max(box.x[0] - x, 0, x - box.x[1]), Math.max(box.y[0] - y, 0, y - box.y[1]));
}
