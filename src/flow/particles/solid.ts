import { clamp, length } from "../../core/vectors.ts";
import type { Point } from "../../mesh/domain.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import { Placement } from "./placement.ts";
import { SegmentGrid } from "./segment-grid.ts";
import { type Segment, TOUCHING } from "./segments.ts";

/** How many spacings away a solid is seen. */
export const SIGHT = 3;

/** An outline that turns by more than the angle with this cosine, 35°, has a corner there. */
const SHARP_TURN = 0.82;

/** A `nook` is a corner that holds water, and a `tip` is one that points into it. */
export type Feature = "face" | "nook" | "tip";

/** The point of a solid that is nearest to some other point. */
export interface Contact {
  readonly solid: Solid;
  readonly x: number;
  readonly y: number;
  /** The unit normal into the water. Where two segments meet it is the mean of theirs. */
  readonly normalX: number;
  readonly normalY: number;
  /** Negative if the other point is inside the solid. */
  readonly distance: number;
  readonly side: number;
  readonly feature: Feature;
}

/** The tank, or a body in it. Its segments stay as they were drawn, and points are carried there. */
export class Solid {
  readonly segments: readonly Segment[];
  readonly body: RigidBody | undefined;
  /** As they were drawn. */
  readonly tips: readonly Point[];
  placement: Placement;
  private readonly spacing: number;
  private readonly grid: SegmentGrid;

  constructor(segments: readonly Segment[], spacing: number, body?: RigidBody) {
    this.segments = segments;
    this.spacing = spacing;
    this.body = body;
    this.placement = new Placement(body);
    this.grid = new SegmentGrid(segments, SIGHT * spacing);
    const starts = segments.map(({ from }) => from);
    this.tips = starts.filter(([x, y]) => this.nearest(x, y, spacing)?.feature === "tip");
  }

  move(step: number): void {
    if (!this.body) return;
    this.body.move(step);
    this.placement = new Placement(this.body);
  }

  /** Its own velocity along the normal of a contact. */
  normalSpeed({ x, y, normalX, normalY }: Contact): number {
    const { body } = this;
    return body ? normalX * body.velocityAt(0, x, y) + normalY * body.velocityAt(1, x, y) : 0;
  }

  /** Of its fastest point. */
  topSpeed(): number {
    const { body } = this;
    if (!body) return 0;
    let top = 0;
    for (const { from } of this.segments) {
      const [x, y] = this.placement.carry(from);
      top = Math.max(top, length(body.velocityAt(0, x, y), body.velocityAt(1, x, y)));
    }
    return top;
  }

  /** How far away it is, or `reach` if it is further. */
  distanceFrom(x: number, y: number, reach: number): number {
    const drawnX = this.placement.drawnX(x, y);
    const drawnY = this.placement.drawnY(x, y);
    return this.closestSegment(drawnX, drawnY, reach)?.distanceTo(drawnX, drawnY) ?? reach;
  }

  /** Undefined if nothing lies within `reach`, which is `SIGHT` spacings at most. */
  nearest(x: number, y: number, reach: number): Contact | undefined {
    const drawnX = this.placement.drawnX(x, y);
    const drawnY = this.placement.drawnY(x, y);
    const closest = this.closestSegment(drawnX, drawnY, reach);
    return closest && this.contactOn(closest, drawnX, drawnY);
  }

  /** The segment through which a short, straight path first enters. Both ends are drawn points. */
  entry(fromX: number, fromY: number, toX: number, toY: number): Segment | undefined {
    const tolerance = TOUCHING * this.spacing;
    let first: Segment | undefined;
    let earliest = Infinity;
    for (const segment of this.grid.near(fromX, fromY)) {
      const before = segment.height(fromX, fromY);
      const after = segment.height(toX, toY);
      if (before < -tolerance || after >= -tolerance) continue;
      const share = Math.max(0, before / (before - after));
      const along = segment.along(fromX + share * (toX - fromX), fromY + share * (toY - fromY));
      if (share >= earliest || along < -tolerance || along > segment.length + tolerance) continue;
      // A path that only grazes a segment's end goes in if it is behind the next segment too.
      const isAtEnd = along < tolerance || along > segment.length - tolerance;
      if (isAtEnd && this.passesOutside(segment, along, toX, toY)) continue;
      first = segment;
      earliest = share;
    }
    return first;
  }

  /** The contact of a drawn point with one segment. */
  contactOn(segment: Segment, x: number, y: number): Contact {
    const tolerance = TOUCHING * this.spacing;
    const along = clamp(segment.along(x, y), 0, segment.length);
    const foot = segment.pointAt(along);
    let { normalX, normalY } = segment;
    let feature: Feature = "face";
    const isAtEnd = along < tolerance || along > segment.length - tolerance;
    const next = isAtEnd ? this.neighborOf(segment, along) : undefined;
    if (next) {
      if (normalX * next.normalX + normalY * next.normalY < SHARP_TURN) {
        feature = isConvex(segment, next) ? "tip" : "nook";
      }
      const size = length(normalX + next.normalX, normalY + next.normalY);
      normalX = (normalX + next.normalX) / size;
      normalY = (normalY + next.normalY) / size;
    }
    const isInside = (x - foot[0]) * normalX + (y - foot[1]) * normalY < 0;
    const place = this.placement.carry(foot);
    return {
      solid: this,
      x: place[0],
      y: place[1],
      normalX: this.placement.turnedX(normalX, normalY),
      normalY: this.placement.turnedY(normalX, normalY),
      distance: (isInside ? -1 : 1) * length(x - foot[0], y - foot[1]),
      side: segment.side,
      feature,
    };
  }

  /** The cosine between a segment's normal, as it stands now, and that of a contact. */
  alignment({ normalX, normalY }: Segment, contact: Contact): number {
    return (
      this.placement.turnedX(normalX, normalY) * contact.normalX +
      this.placement.turnedY(normalX, normalY) * contact.normalY
    );
  }

  private closestSegment(x: number, y: number, reach: number): Segment | undefined {
    let closest: Segment | undefined;
    let least = reach;
    for (const segment of this.grid.near(x, y)) {
      // The distance to its line is the quicker to find.
      if (Math.abs(segment.height(x, y)) >= least) continue;
      const distance = segment.distanceTo(x, y);
      if (distance >= least) continue;
      closest = segment;
      least = distance;
    }
    return closest;
  }

  private passesOutside(segment: Segment, along: number, x: number, y: number): boolean {
    const next = this.neighborOf(segment, along);
    return !!next && isConvex(segment, next) && next.height(x, y) >= -TOUCHING * this.spacing;
  }

  /** The segment that joins this one at the end which is nearer to `along`. */
  private neighborOf(segment: Segment, along: number): Segment | undefined {
    const isAtStart = along < segment.length / 2;
    const [x, y] = isAtStart ? segment.from : segment.to;
    return this.grid.near(x, y).find((other) => {
      const end = isAtStart ? other.to : other.from;
      return other !== segment && length(end[0] - x, end[1] - y) < TOUCHING * this.spacing;
    });
  }
}

/** Whether the solid bulges where two segments join: each then lies behind the other. */
function isConvex(segment: Segment, { from, to }: Segment): boolean {
  return segment.height((from[0] + to[0]) / 2, (from[1] + to[1]) / 2) < 0;
}

/** The nearest contact with any of the solids. */
export function nearestContact(
  solids: readonly Solid[],
  x: number,
  y: number,
  reach: number,
): Contact | undefined {
  let nearest: Contact | undefined;
  for (const solid of solids) {
    const contact = solid.nearest(x, y, reach);
    if (contact && (!nearest || contact.distance < nearest.distance)) nearest = contact;
  }
  return nearest;
}

/** Whether a wall stands between a point and a near one. The second's own wall does not count. */
export function isHidden(
  solids: readonly Solid[],
  x: number,
  y: number,
  target: { readonly x: number; readonly y: number; readonly contact?: Contact },
): boolean {
  const { contact } = target;
  for (const solid of solids) {
    const entered = solid.entry(
      solid.placement.drawnX(x, y),
      solid.placement.drawnY(x, y),
      solid.placement.drawnX(target.x, target.y),
      solid.placement.drawnY(target.x, target.y),
    );
    if (entered && !(contact?.solid === solid && solid.alignment(entered, contact) > 0))
      return true;
  }
  return false;
}
