import { intervalAt } from "../../core/vectors.ts";
import type { Point } from "../domain.ts";
import { tooFineError } from "../outline/drawing.ts";
import { distance } from "../outline/portable-math.ts";
import { doubleArea, fractionAt, pointAt } from "../outline/side-geometry.ts";
import type { Curve, Outline } from "../outline/visible-curves.ts";
import { isFreeCircle, type DividedCurve } from "./curve-division.ts";

/** The stretch of a curve that a boundary edge stands for, walked with the domain on the left. */
export interface BoundaryEdge {
  readonly curve: Curve;
  readonly start: number;
  readonly end: number;
  /** On an inner line, the number of the edge that runs back along the same stretch. */
  readonly opposite?: number;
  /**
   * It ends in a sharp corner that has cells on both hands of a leg. Halving it for a better angle
   * on one hand spoils one on the other, without end (Shewchuk 2002), so it stays whole.
   */
  readonly isInWedge?: boolean;
}

export interface BoundaryPolygon {
  readonly points: Point[];
  readonly edges: BoundaryEdge[];
  /** The two points of each edge. */
  readonly edgePoints: number[];
}

const MAX_HALVINGS = 24;
/** The chord of a sixteenth of a circle stays beyond cos(π/16) = 0.981 radii from the center. */
export const CHORD_DEPTH = 0.975;

/**
 * Joins the divided curves into straight edges. The curves do not cross, so their chords can only
 * cross if a vertex lies between some chord and its arc; such arcs are halved until none does.
 */
export function boundaryPolygon(outline: Outline, divided: DividedCurve[]): BoundaryPolygon {
  for (let round = 0; ; round++) {
    const polygon = joinCurves(outline, divided);
    let intruder: Point | undefined;
    for (const entry of divided) {
      intruder = halveCrowdedArcs(entry, polygon.points, outline.tolerance) ?? intruder;
    }
    if (!intruder) return polygon;
    if (round === MAX_HALVINGS) throw tooFineError(intruder);
  }
}

function joinCurves(outline: Outline, divided: readonly DividedCurve[]): BoundaryPolygon {
  const polygon: BoundaryPolygon = { points: [], edges: [], edgePoints: [] };
  const addPoint = (point: Point) => polygon.points.push(point) - 1;
  const pointOfNode = new Int32Array(outline.nodes.length).fill(-1);
  for (const { curve, fractions, startsInWedge, endsInWedge } of divided) {
    const { fromNode, toNode, geometry } = curve;
    const indices = fractions.map((fraction, i) => {
      if (i > 0 && i < fractions.length - 1) return addPoint(pointAt(geometry, fraction));
      const node = i === 0 ? fromNode : toNode;
      if (pointOfNode[node] < 0) {
        pointOfNode[node] = addPoint(
          isFreeCircle(outline, curve) ? pointAt(geometry, fraction) : outline.nodes[node],
        );
      }
      return pointOfNode[node];
    });
    for (let i = 1; i < fractions.length; i++) {
      const isInWedge = (i === 1 && startsInWedge) || (i === fractions.length - 1 && endsInWedge);
      const addEdge = (first: number, second: number, opposite?: number): void => {
        const [start, end] = [fractions[first], fractions[second]];
        polygon.edges.push({ curve, start, end, opposite, isInWedge });
        polygon.edgePoints.push(indices[first], indices[second]);
      };
      const number = polygon.edges.length;
      if (curve.isInner) {
        addEdge(i - 1, i, number + 1);
        addEdge(i, i - 1, number);
      } else if (curve.domainOnLeft) addEdge(i - 1, i);
      else addEdge(i, i - 1);
    }
  }
  return polygon;
}

/** Halves the arcs that have a point between them and their chord, and returns one such point. */
function halveCrowdedArcs(
  entry: DividedCurve,
  points: readonly Point[],
  tolerance: number,
): Point | undefined {
  const { fractions } = entry;
  const circle = entry.curve.geometry;
  if (circle.kind !== "circle") return undefined;
  const middles = new Set<number>();
  let intruder: Point | undefined;
  for (const point of points) {
    const radius = distance(circle.center, point);
    if (radius < CHORD_DEPTH * circle.radius || radius > circle.radius + tolerance) continue;
    const turns = fractionAt(circle, point[0], point[1]);
    const fraction = turns < fractions[0] ? turns + 1 : turns;
    if (fraction < fractions[0] || fraction >= fractions[fractions.length - 1]) continue;
    const arc = intervalAt(fractions, fraction);
    const start = pointAt(circle, fractions[arc]);
    const end = pointAt(circle, fractions[arc + 1]);
    if (Math.min(distance(start, point), distance(end, point)) <= 2 * tolerance) continue;
    if (doubleArea(start, end, point) > (tolerance / 4) * distance(start, end)) continue;
    middles.add((fractions[arc] + fractions[arc + 1]) / 2);
    intruder = point;
  }
  if (intruder) entry.fractions = [...fractions, ...middles].sort((a, b) => a - b);
  return intruder;
}
