import { clamp, length } from "../../core/vectors.ts";
import type { Domain, Point } from "../../mesh/domain.ts";
import { domainOutline } from "../../mesh/outline/outline.ts";
import { pointAt, sideLength } from "../../mesh/outline/side-geometry.ts";
import { domainSides, type Side } from "../../mesh/sides.ts";

/** This many spacings count as no distance at all. */
export const TOUCHING = 1e-6;

/** A circle becomes a polygon with chords of half a spacing, and this many of them at least and at most. */
const MIN_CHORDS = 48;
const MAX_CHORDS = 2000;

/** A straight piece of an outline, with the water's side on its left. */
export class Segment {
  readonly from: Point;
  readonly to: Point;
  /** An index into the sides of the tank. */
  readonly side: number;
  readonly length: number;
  /** The unit normal toward the left. */
  readonly normalX: number;
  readonly normalY: number;

  constructor(from: Point, to: Point, side: number) {
    this.from = from;
    this.to = to;
    this.side = side;
    this.length = length(to[0] - from[0], to[1] - from[1]);
    this.normalX = (from[1] - to[1]) / this.length;
    this.normalY = (to[0] - from[0]) / this.length;
  }

  /** How far along its line a point lies, from its start. */
  along(x: number, y: number): number {
    return (x - this.from[0]) * this.normalY - (y - this.from[1]) * this.normalX;
  }

  /** How far to the left of its line a point lies. */
  height(x: number, y: number): number {
    return (x - this.from[0]) * this.normalX + (y - this.from[1]) * this.normalY;
  }

  distanceTo(x: number, y: number): number {
    const along = this.along(x, y);
    return length(along - clamp(along, 0, this.length), this.height(x, y));
  }

  pointAt(along: number, height = 0): Point {
    return [
      this.from[0] + along * this.normalY + height * this.normalX,
      this.from[1] - along * this.normalX + height * this.normalY,
    ];
  }

  reversed(): Segment {
    return new Segment(this.to, this.from, this.side);
  }

  /** Its two ends, and points between that cut it into equal parts. */
  divide(parts: number): Point[] {
    const inner = Array.from({ length: parts - 1 }, (_, i) => ((i + 1) * this.length) / parts);
    return [this.from, ...inner.map((along) => this.pointAt(along)), this.to];
  }
}

export function joinPoints(points: readonly Point[], side: number): Segment[] {
  const segments = points.slice(1).map((to, index) => new Segment(points[index], to, side));
  return segments.filter((segment) => segment.length > 0);
}

/** Makes ends that differ by rounding equal. A ray could otherwise slip through between them. */
export function weld(segments: readonly Segment[], spacing: number): Segment[] {
  const known = new Map<string, Point>();
  const shared = (point: Point): Point => {
    const [column, row] = point.map((value) => Math.round(value / (TOUCHING * spacing)));
    for (const i of [column, column - 1, column + 1]) {
      for (const j of [row, row - 1, row + 1]) {
        const twin = known.get(`${i} ${j}`);
        if (twin) return twin;
      }
    }
    known.set(`${column} ${row}`, point);
    return point;
  };
  return segments.flatMap(({ from, to, side }) => joinPoints([shared(from), shared(to)], side));
}

function pointsOfPiece(side: Side, from: number, to: number, spacing: number): readonly Point[] {
  if (side.kind === "path") return side.points;
  if (side.kind === "segment") return [pointAt(side, from), pointAt(side, to)];
  const perTurn = clamp((2 * sideLength(side)) / spacing, MIN_CHORDS, MAX_CHORDS);
  const chords = Math.ceil(perTurn * (to - from));
  const fraction = (index: number): number => from + ((to - from) * index) / chords;
  return Array.from({ length: chords + 1 }, (_, index) => pointAt(side, fraction(index)));
}

/** The outline of a domain, which may be made of only some shapes of the one that has `allSides`. */
export function outlineSegments(
  domain: Domain,
  spacing: number,
  allSides = domainSides(domain),
): Segment[] {
  const sides = domainSides(domain);
  const indexOfName = new Map(allSides.map(({ name }, index) => [name, index]));
  const segments = domainOutline(domain).flatMap(({ side, from, to, domainOnLeft }) => {
    const points = pointsOfPiece(sides[side], from, to, spacing);
    const index = indexOfName.get(sides[side].name) ?? side;
    return joinPoints(domainOnLeft ? points : points.toReversed(), index);
  });
  return weld(segments, spacing);
}

/** Whether closed outlines wind counterclockwise around a point. */
export function encloses(outline: readonly Segment[], x: number, y: number): boolean {
  let winding = 0;
  for (const segment of outline) {
    const startsBelow = segment.from[1] <= y;
    const endsBelow = segment.to[1] <= y;
    if (startsBelow === endsBelow) continue;
    const isOnLeft = segment.height(x, y) > 0;
    if (startsBelow && isOnLeft) winding++;
    if (endsBelow && !isOnLeft) winding--;
  }
  return winding > 0;
}

/** ∮ x dy */
export function enclosedArea(outline: readonly Segment[]): number {
  const origin = outline[0]?.from[0];
  const strip = ({ from, to }: Segment): number =>
    ((from[0] + to[0]) / 2 - origin) * (to[1] - from[1]);
  return outline.reduce((sum, segment) => sum + strip(segment), 0);
}
