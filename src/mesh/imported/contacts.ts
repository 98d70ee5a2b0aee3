import { progress, type Steps } from "../../core/steps.ts";
import type { ImportedSide, Point } from "../domain.ts";
import { signedTurn } from "../path.ts";

// Finds from the outline alone where a mesh lies on or against itself. Edges are sorted along an
// axis, and each is compared with those that share some of its stretch of that axis.

/** The axis is askew, so that the edges of an upright side do not all share one stretch. */
const AXIS = [Math.cos(0.6), Math.sin(0.6)] as const;
/** A gap below this share of an edge's length is rounding. */
const ROUNDING = 1e-6;
/** Edges face each other if the cosine between them is below this. */
const MAX_FACING_COSINE = -0.8;
/** An arc that turns by θ strays ℓθ/8 from its chord. Uneven edges and splines stray further. */
const SAGITTA_PER_TURN = 1 / 4;
const EDGES_PER_STEP = 500;

interface Edge {
  readonly side: number;
  readonly from: Point;
  readonly to: Point;
  readonly middle: Point;
  readonly length: number;
  /** Of length 1. The domain is on its left. */
  readonly direction: Point;
  /** The milder of its side's turns at its two ends, counterclockwise. */
  readonly turn: number;
  /** Just inside its own cell, along the axis and across it. */
  readonly probe: Point;
  /** Its ends, in the same coordinates. */
  readonly ends: readonly [Point, Point];
  /** Its stretch of the axis, widened to hold whatever it may touch. */
  readonly start: number;
  readonly end: number;
  /** The winding number of the outline about the probe: how many cells lie there. */
  layers: number;
  /** The nearest edge that it may lie against. A negative gap is on the side of its own cell. */
  facing?: { readonly other: Edge; readonly gap: number };
}

/** The middle of an edge that lies against another edge. */
export interface Contact {
  readonly point: Point;
  readonly sides: readonly [number, number];
  /**
   * Whether the two edges have the same ends, or lie on one line, or are chords of one curve that
   * cut into each other's cells or leave a gap.
   */
  readonly fit: "matched" | "unmatched" | "gap";
}

export interface Contacts {
  /** Middles of edges that lie inside other cells. */
  readonly overlaps: readonly Point[];
  readonly contacts: readonly Contact[];
}

function onAxes([x, y]: Point): Point {
  return [x * AXIS[0] + y * AXIS[1], y * AXIS[0] - x * AXIS[1]];
}

function edgesOfSide({ points }: ImportedSide, side: number): Edge[] {
  const turns = points.slice(2).map((point, i) => signedTurn(points[i], points[i + 1], point));
  return points.slice(1).map((to, index) => {
    const from = points[index];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const direction: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const [turn = 0] = turns
      .slice(Math.max(index - 1, 0), index + 1)
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    const inset = ROUNDING * length;
    const probe = onAxes([middle[0] - inset * direction[1], middle[1] + inset * direction[0]]);
    const ends = [onAxes(from), onAxes(to)] as const;
    const margin = inset + SAGITTA_PER_TURN * Math.abs(turn) * length;
    const start = Math.min(ends[0][0], ends[1][0]) - margin;
    const end = Math.max(ends[0][0], ends[1][0]) + margin;
    return { side, from, to, middle, length, direction, turn, probe, ends, start, end, layers: 0 };
  });
}

/** What an edge adds to the winding number about a point, by a ray across the axis. */
function winding({ ends: [from, to] }: Edge, [along, across]: Point): number {
  const isForward = to[0] > along;
  if (isForward === from[0] > along) return 0;
  const crossing = from[1] + ((along - from[0]) / (to[0] - from[0])) * (to[1] - from[1]);
  if (crossing > across) return 0;
  return isForward ? 1 : -1;
}

function roundingOf(edge: Edge, other: Edge): number {
  return ROUNDING * Math.min(edge.length, other.length);
}

/** From the middle of an edge to another that faces it, if both may follow one line or curve. */
function gapBetween(edge: Edge, other: Edge): number | undefined {
  const [dx, dy] = other.direction;
  if (edge.direction[0] * dx + edge.direction[1] * dy > MAX_FACING_COSINE) return undefined;
  const [x, y] = [edge.middle[0] - other.from[0], edge.middle[1] - other.from[1]];
  const rounding = roundingOf(edge, other);
  const along = x * dx + y * dy;
  if (along < -rounding || along > other.length + rounding) return undefined;
  const gap = x * dy - y * dx;
  // Two sides of one curve bend opposite ways, as each sees it.
  const bend = Math.max(Math.abs(edge.turn) * edge.length, Math.abs(other.turn) * other.length);
  const sagitta = edge.turn * other.turn < 0 ? SAGITTA_PER_TURN * bend : 0;
  return Math.abs(gap) <= rounding + sagitta ? gap : undefined;
}

function compare(edge: Edge, other: Edge): void {
  edge.layers += winding(other, edge.probe);
  const gap = gapBetween(edge, other);
  if (gap === undefined) return;
  if (!edge.facing || Math.abs(gap) < Math.abs(edge.facing.gap)) edge.facing = { other, gap };
}

function contactOf(edge: Edge): Contact | undefined {
  if (!edge.facing) return undefined;
  const { other, gap } = edge.facing;
  const rounding = roundingOf(edge, other);
  // The two faces of a thin shell have only its own cells between them.
  if (gap < -rounding && edge.layers < 2) return undefined;
  const isNear = (a: Point, b: Point): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) <= rounding;
  const isMatched = isNear(edge.from, other.to) && isNear(edge.to, other.from);
  const misfit = gap > rounding ? "gap" : "unmatched";
  const fit = isMatched ? "matched" : misfit;
  return { point: edge.middle, sides: [edge.side, other.side], fit };
}

export function* findContacts(sides: readonly ImportedSide[]): Steps<Contacts> {
  const edges = sides.flatMap((side, index) => (side.inner ? [] : edgesOfSide(side, index)));
  const sorted = edges.toSorted((a, b) => a.start - b.start);
  for (const [index, edge] of sorted.entries()) {
    if (index % EDGES_PER_STEP === EDGES_PER_STEP - 1) yield progress("mesh", 1);
    edge.layers += winding(edge, edge.probe);
    for (let next = index + 1; next < sorted.length && sorted[next].start <= edge.end; next++) {
      compare(edge, sorted[next]);
      compare(sorted[next], edge);
    }
  }
  return {
    overlaps: edges
      .filter(({ layers, facing }) => layers > 1 && !facing)
      .map(({ middle }) => middle),
    contacts: edges.flatMap((edge) => contactOf(edge) ?? []),
  };
}
