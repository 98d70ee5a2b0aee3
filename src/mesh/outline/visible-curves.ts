/**
 * Unites and cuts the shapes by keeping the fragments that have the domain on exactly one hand.
 * A polygon clipping library would flatten the circles and forget which side each edge came from.
 */
import { InputError } from "../../core/input-error.ts";
import type { Domain, Point } from "../domain.ts";
import type { Side } from "../sides.ts";
import { arrange, type Fragment } from "./arrangement.ts";
import { pointOfShape, readDrawing, shapeContains, tooFineError, type Drawing } from "./drawing.ts";
import { distance } from "./portable-math.ts";
import { pointAt } from "./side-geometry.ts";

/** A stretch of one side that bounds the domain or a region. No other curve meets it between its ends. */
export interface Curve extends Fragment {
  readonly geometry: Side;
  readonly domainOnLeft: boolean;
  /** Whether the domain lies on both hands. */
  readonly isInner: boolean;
  /** All the regions' sides that run along it. */
  readonly regionSides: readonly number[];
  /** The names of the regions that cover each hand, in the drawing's order. */
  readonly regionsOnLeft: readonly string[];
  readonly regionsOnRight: readonly string[];
}

export interface Outline {
  readonly curves: readonly Curve[];
  /** The curves' ends, among other points. */
  readonly nodes: readonly Point[];
  /** How many curve ends each node has: 2 at a corner, more where the domain is pinched or a line ends. */
  readonly degree: Int32Array;
  readonly extent: number;
  readonly tolerance: number;
}

/** `withRegions` adds the regions' outlines, as far as they lie in the domain. */
export function visibleCurves(domain: Domain, withRegions = false): Outline {
  const drawing = readDrawing(domain);
  const { nodes, fragments } = arrange(drawing, withRegions);
  const visible = coincidentGroups(drawing, fragments).flatMap((group) =>
    classify(drawing, group, withRegions),
  );
  if (visible.length === 0) {
    const last = drawing.shapes.findLastIndex(({ region }) => !region);
    const reason = "Nothing is left of the domain after the cuts. Move, shrink or delete a cut.";
    const point = pointOfShape(drawing.shapes[last]);
    throw new InputError(`domain.shapes[${last}]`, reason, { point });
  }
  visible.sort((a, b) => a.side - b.side || a.from - b.from);

  const degree = new Int32Array(nodes.length);
  const arrivalsLessDepartures = new Int32Array(nodes.length);
  for (const { fromNode, toNode, domainOnLeft, isInner } of visible) {
    degree[fromNode]++;
    degree[toNode]++;
    if (isInner) continue;
    arrivalsLessDepartures[domainOnLeft ? toNode : fromNode]++;
    arrivalsLessDepartures[domainOnLeft ? fromNode : toNode]--;
  }
  // Only details about as small as the tolerance can leave the outline open.
  const looseEnd = arrivalsLessDepartures.findIndex(
    (balance, node) => balance !== 0 || degree[node] === 1,
  );
  if (looseEnd >= 0) throw tooFineError(nodes[looseEnd]);

  const { extent, tolerance } = drawing;
  return { curves: joinFragments(visible, degree), nodes, degree, extent, tolerance };
}

function midpoint({ sides }: Drawing, { side, from, to }: Fragment): Point {
  return pointAt(sides[side], (from + to) / 2);
}

/** Fragments coincide when they share their ends and their midpoint. Groups are in drawing order. */
function coincidentGroups(drawing: Drawing, fragments: readonly Fragment[]): Fragment[][] {
  const groupsByEnds = new Map<number, Fragment[][]>();
  for (const fragment of fragments) {
    const { fromNode, toNode } = fragment;
    const key = Math.min(fromNode, toNode) + 2 * fragments.length * Math.max(fromNode, toNode);
    const groups = groupsByEnds.get(key) ?? [];
    groupsByEnds.set(key, groups);
    const match = groups.find(([first]) => {
      const gap = distance(midpoint(drawing, first), midpoint(drawing, fragment));
      return gap <= 4 * drawing.tolerance;
    });
    if (match) match.push(fragment);
    else groups.push([fragment]);
  }
  return [...groupsByEnds.values()].flat();
}

/** Whether a shape covers the left and the right of `along`, which is one of the group. */
function handsCovered(
  drawing: Drawing,
  group: readonly Fragment[],
  along: Fragment,
  shape: number,
  middle: Point,
): [left: boolean, right: boolean] {
  const own = group.find(({ side }) => drawing.shapeOfSide[side] === shape);
  if (!own) {
    const isInside = shapeContains(drawing.shapes[shape], middle);
    return [isInside, isInside];
  }
  const runsAlong = own.fromNode === along.fromNode;
  const isOnLeft = drawing.insideOnLeft[own.side] === runsAlong;
  return [isOnLeft, !isOnLeft];
}

/** Whether the domain lies on the left and on the right. The last shape to cover a point decides it. */
function handsFilled(
  drawing: Drawing,
  group: readonly Fragment[],
  along: Fragment,
): [left: boolean, right: boolean] {
  const middle = midpoint(drawing, along);
  let isLeftFilled: boolean | undefined;
  let isRightFilled: boolean | undefined;
  for (let index = drawing.shapes.length - 1; index >= 0; index--) {
    const { subtract, region } = drawing.shapes[index];
    if (region) continue;
    const [left, right] = handsCovered(drawing, group, along, index, middle);
    if (left) isLeftFilled ??= !subtract;
    if (right) isRightFilled ??= !subtract;
    if (left && right) break;
  }
  return [isLeftFilled ?? false, isRightFilled ?? false];
}

/** The group's latest fragment that bounds the domain, or else its latest that bounds a region there. */
function classify(drawing: Drawing, group: readonly Fragment[], withRegions: boolean): Curve[] {
  const { shapes, sides } = drawing;
  const ofRegions = group.filter(({ side }) => sides[side].isInner);
  const latest = group.findLast(({ side }) => !sides[side].isInner) ?? group[group.length - 1];
  const [domainOnLeft, domainOnRight] = handsFilled(drawing, group, latest);
  const isInner = domainOnLeft && domainOnRight;
  const chosen = isInner ? ofRegions.at(-1) : latest;
  if (!chosen || !(domainOnLeft || domainOnRight)) return [];

  const middle = midpoint(drawing, chosen);
  const regionsOnLeft: string[] = [];
  const regionsOnRight: string[] = [];
  shapes.forEach(({ name, region }, index) => {
    if (!region || !withRegions) return;
    const [left, right] = handsCovered(drawing, group, chosen, index, middle);
    if (left) regionsOnLeft.push(name);
    if (right) regionsOnRight.push(name);
  });
  const { side, from, to, fromNode, toNode } = chosen;
  const regionSides = ofRegions.map((fragment) => fragment.side);
  const geometry = sides[side];
  return [
    {
      side,
      from,
      to,
      fromNode,
      toNode,
      geometry,
      domainOnLeft,
      isInner,
      regionSides,
      regionsOnLeft,
      regionsOnRight,
    },
  ];
}

/** Whether a curve lies on any of these sides. */
export function liesOn(curve: Curve, sides: ReadonlySet<number>): boolean {
  return sides.has(curve.side) || curve.regionSides.some((side) => sides.has(side));
}

/** Undoes the cuts that hidden sides made, which would only put needless vertices in the mesh. */
function joinFragments(fragments: readonly Curve[], degree: Int32Array): Curve[] {
  const continues = (a: Curve, b: Curve) =>
    a.side === b.side &&
    a.toNode === b.fromNode &&
    degree[a.toNode] === 2 &&
    a.regionSides.join() === b.regionSides.join();
  const curves: Curve[] = [];
  let firstOfSide = 0;
  fragments.forEach((fragment, index) => {
    const previous = curves.at(-1);
    if (previous?.side !== fragment.side) firstOfSide = curves.length;
    if (previous && continues(previous, fragment)) {
      curves[curves.length - 1] = { ...previous, to: fragment.to, toNode: fragment.toNode };
    } else {
      curves.push(fragment);
    }
    // A circle's last curve may run on into its first.
    const first = curves[firstOfSide];
    const last = curves[curves.length - 1];
    const isLastOfSide = fragments[index + 1]?.side !== fragment.side;
    if (isLastOfSide && first !== last && continues(last, first)) {
      curves[firstOfSide] = { ...last, to: first.to + 1, toNode: first.toNode };
      curves.pop();
    }
  });
  return curves;
}
