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

/** A stretch of one side that bounds the domain and that no other curve meets between its ends. */
export interface Curve extends Fragment {
  readonly geometry: Side;
  readonly domainOnLeft: boolean;
}

export interface Outline {
  readonly curves: readonly Curve[];
  /** The curves' ends, among other points. */
  readonly nodes: readonly Point[];
  /** How many curve ends each node has: 2 at a corner, more where the domain is pinched. */
  readonly degree: Int32Array;
  readonly extent: number;
  readonly tolerance: number;
}

export function visibleCurves(domain: Domain): Outline {
  const drawing = readDrawing(domain);
  const { nodes, fragments } = arrange(drawing);
  const visible = coincidentGroups(drawing, fragments).flatMap((group) => classify(drawing, group));
  if (visible.length === 0) {
    const last = drawing.shapes.length - 1;
    const reason = "Nothing is left of the domain after the cuts. Move, shrink or delete a cut.";
    const point = pointOfShape(drawing.shapes[last]);
    throw new InputError(`domain.shapes[${last}]`, reason, { point });
  }
  visible.sort((a, b) => a.side - b.side || a.from - b.from);

  const degree = new Int32Array(nodes.length);
  const arrivalsLessDepartures = new Int32Array(nodes.length);
  for (const { fromNode, toNode, domainOnLeft } of visible) {
    degree[fromNode]++;
    degree[toNode]++;
    arrivalsLessDepartures[domainOnLeft ? toNode : fromNode]++;
    arrivalsLessDepartures[domainOnLeft ? fromNode : toNode]--;
  }
  // Only details about as small as the tolerance can leave the outline open.
  const looseEnd = arrivalsLessDepartures.findIndex((balance) => balance !== 0);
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

/** The group's latest fragment, if it bounds the domain. The last shape to cover a point decides it. */
function classify(drawing: Drawing, group: readonly Fragment[]): Curve[] {
  const { shapes, sides, shapeOfSide, insideOnLeft } = drawing;
  const latest = group[group.length - 1];
  const point = midpoint(drawing, latest);
  let isLeftFilled: boolean | undefined;
  let isRightFilled: boolean | undefined;
  let member = group.length - 1;
  for (let index = shapes.length - 1; index >= 0; index--) {
    const fills = !shapes[index].subtract;
    if (member >= 0 && shapeOfSide[group[member].side] === index) {
      const { side, fromNode } = group[member--];
      const runsAlong = fromNode === latest.fromNode;
      if (insideOnLeft[side] === runsAlong) isLeftFilled ??= fills;
      else isRightFilled ??= fills;
    } else if (shapeContains(shapes[index], point)) {
      isLeftFilled ??= fills;
      isRightFilled ??= fills;
      break;
    }
  }
  const domainOnLeft = isLeftFilled ?? false;
  if (domainOnLeft === (isRightFilled ?? false)) return [];
  const { side, from, to, fromNode, toNode } = latest;
  return [{ side, from, to, fromNode, toNode, geometry: sides[side], domainOnLeft }];
}

/** Undoes the cuts that hidden sides made, which would only put needless vertices in the mesh. */
function joinFragments(fragments: readonly Curve[], degree: Int32Array): Curve[] {
  const continues = (a: Curve, b: Curve) =>
    a.side === b.side && a.toNode === b.fromNode && degree[a.toNode] === 2;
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
