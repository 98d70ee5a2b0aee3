import { formatCount, formatPoint } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import type { Point } from "../domain.ts";
import type { Side } from "../sides.ts";
import { contacts } from "./contacts.ts";
import type { Drawing } from "./drawing.ts";
import { distance } from "./portable-math.ts";
import { doubleArea, fractionAt, pointAt, sideBox, sideLength } from "./side-geometry.ts";

/** A part of a side between two nodes. On a circle `to` exceeds 1 when it passes fraction 0. */
export interface Fragment {
  readonly side: number;
  readonly from: number;
  readonly to: number;
  readonly fromNode: number;
  readonly toNode: number;
}

/** The sides, cut wherever they meet. Fragments are in order of side, then of fraction. */
export interface Arrangement {
  readonly nodes: readonly Point[];
  readonly fragments: readonly Fragment[];
}

const MAX_CROSSINGS = 20_000;

export function arrange(drawing: Drawing, withRegions: boolean): Arrangement {
  const { sides, shapeOfSide, tolerance } = drawing;
  const nodes: Point[] = [];
  const nodeAt = nodeNumbering(nodes, tolerance);
  // For each side, the fraction of each node on it.
  const cuts = sides.map((side) => {
    if (side.kind === "circle") return new Map<number, number>();
    return new Map([
      [nodeAt(side.from), 0],
      [nodeAt(side.to), 1],
    ]);
  });
  const liveSides = [...sides.keys()]
    .filter((i) => withRegions || !sides[i].isInner)
    .filter((i) => sides[i].kind === "circle" || cuts[i].size > 1);
  const cornerCount = nodes.length;

  forEachNearbyPair(drawing, liveSides, (a, b) => {
    for (const point of contacts(sides[a], sides[b], tolerance)) {
      const node = nodeAt(point);
      for (const side of [a, b]) {
        if (cuts[side].has(node)) continue;
        if (shapeOfSide[a] === shapeOfSide[b]) throw selfCrossing(drawing, shapeOfSide[a], point);
        cuts[side].set(node, fractionAt(sides[side], ...nodes[node]));
      }
      if (nodes.length - cornerCount > MAX_CROSSINGS) throw tooManyCrossings(point);
    }
  });

  const fragments = liveSides.flatMap((side) => {
    if (cuts[side].size === 0) cuts[side].set(nodeAt(pointAt(sides[side], 0)), 0);
    return fragmentsOf(side, cuts[side], sides[side].kind === "circle");
  });
  checkNoNodeIsRevisited(drawing, nodes, fragments);
  return { nodes, fragments };
}

/** Numbers points, giving one number to those within the tolerance of each other. It fills `nodes`. */
function nodeNumbering(nodes: Point[], tolerance: number): (point: Point) => number {
  /** The nodes by strips that are slanted, so that no side of a usual drawing runs along one. */
  const strips = new Map<number, number[]>();
  return (point) => {
    const strip = Math.floor((point[0] + 0.618 * point[1]) / (4 * tolerance));
    for (let nearby = strip - 1; nearby <= strip + 1; nearby++) {
      for (const node of strips.get(nearby) ?? []) {
        if (distance(nodes[node], point) <= tolerance) return node;
      }
    }
    const node = nodes.push(point) - 1;
    strips.set(strip, [...(strips.get(strip) ?? []), node]);
    return node;
  };
}

/** Sweeps from left to right over the sides' boxes, and visits the pairs that may meet. */
function forEachNearbyPair(
  { sides, tolerance }: Drawing,
  liveSides: readonly number[],
  visit: (a: number, b: number) => void,
): void {
  const entries = liveSides.map((index) => {
    const side = sides[index];
    const { x, y } = sideBox(side);
    const [left, right, bottom, top] = [x[0], x[1] + tolerance, y[0], y[1] + tolerance];
    return { index, side, left, right, bottom, top, margin: tolerance * sideLength(side) };
  });
  entries.sort((a, b) => a.left - b.left);
  entries.forEach((a, position) => {
    for (let i = position + 1; i < entries.length && entries[i].left <= a.right; i++) {
      const b = entries[i];
      if (b.bottom > a.top || a.bottom > b.top) continue;
      if (isBesideLine(a.side, b.side, a.margin) || isBesideLine(b.side, a.side, b.margin))
        continue;
      visit(a.index, b.index);
    }
  });
}

function isBesideLine(line: Side, other: Side, areaMargin: number): boolean {
  if (line.kind === "circle" || other.kind === "circle") return false;
  const fromArea = doubleArea(line.from, line.to, other.from);
  const toArea = doubleArea(line.from, line.to, other.to);
  return Math.min(fromArea, toArea) > areaMargin || Math.max(fromArea, toArea) < -areaMargin;
}

function fragmentsOf(side: number, cuts: Map<number, number>, isClosed: boolean): Fragment[] {
  const stops = [...cuts].sort((a, b) => a[1] - b[1]);
  if (isClosed) stops.push([stops[0][0], stops[0][1] + 1]);
  return stops.slice(1).map(([toNode, to], index) => {
    const [fromNode, from] = stops[index];
    return { side, from, to, fromNode, toNode };
  });
}

/** An outline that does not touch itself has exactly two fragment ends at each of its nodes. */
function checkNoNodeIsRevisited(
  drawing: Drawing,
  nodes: readonly Point[],
  fragments: readonly Fragment[],
): void {
  const lastShape = new Int32Array(nodes.length).fill(-1);
  const endCount = new Int32Array(nodes.length);
  for (const { side, fromNode, toNode } of fragments) {
    const shape = drawing.shapeOfSide[side];
    for (const node of [fromNode, toNode]) {
      endCount[node] = lastShape[node] === shape ? endCount[node] + 1 : 1;
      lastShape[node] = shape;
      if (endCount[node] > 2) throw selfCrossing(drawing, shape, nodes[node]);
    }
  }
}

function selfCrossing(drawing: Drawing, shape: number, point: Point): InputError {
  const reason =
    `The polygon "${drawing.shapes[shape].name}" crosses or touches itself at ` +
    `${formatPoint(...point)}. Move a point to untangle it, or draw it as two shapes.`;
  return new InputError(`domain.shapes[${shape}].points`, reason, { point });
}

function tooManyCrossings(point: Point): InputError {
  const reason =
    `The shapes cross each other more than ${formatCount(MAX_CROSSINGS)} times. ` +
    "Use fewer or simpler shapes.";
  return new InputError("domain.shapes", reason, { point });
}
