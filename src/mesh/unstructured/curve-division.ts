import { groupBy } from "../../core/group-by.ts";
import type { Steps } from "../../core/steps.ts";
import { sideLength, tangentAt } from "../outline/side-geometry.ts";
import type { Curve, Outline } from "../outline/visible-curves.ts";
import type { Mark } from "./options.ts";
import type { SizeField } from "./size-field.ts";
import type { Budget } from "./budget.ts";

export const EDGES_PER_CIRCLE = 16;
/** A region counts by its area, of which a polygon misses four times the share that it misses of the length. */
const EDGES_PER_ROUND_REGION = 2 * EDGES_PER_CIRCLE;
/** A mark is dropped within this many local edge lengths of a corner or of another mark. */
const MARK_CLEARANCE = 0.02;
/** Corners under about 60° are sharp. */
const SHARP_COSINE = 0.51;

/** A curve and the increasing fractions of its vertices, both ends included. */
export interface DividedCurve {
  readonly curve: Curve;
  fractions: number[];
  /** Whether its first and its last edge lie in a sharp corner with an inner line. */
  startsInWedge?: boolean;
  endsInWedge?: boolean;
}

/** Places vertices on the curves: at corners, marks and shells, and evenly by size between. */
export function* divideCurves(
  outline: Outline,
  marks: readonly Mark[],
  size: SizeField,
  budget: Budget,
): Steps<DividedCurve[]> {
  const marksOfSide = groupBy(marks, ({ side }) => side);
  const divided = outline.curves.map((curve) => {
    const fractions = marksOfSide.get(curve.side)?.map(({ fraction }) => fraction) ?? [];
    return divideAtMarks(outline, curve, fractions, size);
  });
  addShells(outline, divided, size);

  let vertexCount = 0;
  for (const entry of divided) {
    const stops = entry.fractions;
    entry.fractions = [stops[0]];
    for (let i = 1; i < stops.length; i++) {
      const span = { curve: entry.curve, from: stops[i - 1], to: stops[i] };
      const table = yield* tabulateEdgeCount(outline, span, size, budget);
      // Two edges keep an arc apart from a straight side with the same ends.
      const isWholeArc = entry.curve.geometry.kind === "circle" && stops.length === 2;
      appendEvenly(entry.fractions, table, isWholeArc ? 2 : 1);
    }
    vertexCount += entry.fractions.length - 1;
    budget.checkCount(vertexCount);
  }
  return divided;
}

/** A circle that nothing touches has no corner, so its vertices may start anywhere. */
export function isFreeCircle(outline: Outline, { fromNode, toNode }: Curve): boolean {
  return fromNode === toNode && outline.degree[toNode] === 2;
}

function divideAtMarks(
  outline: Outline,
  curve: Curve,
  marks: readonly number[],
  size: SizeField,
): DividedCurve {
  const { from, to, geometry } = curve;
  const isFree = isFreeCircle(outline, curve);
  const start = isFree ? (marks[0] ?? 0) : from;
  const end = isFree ? start + 1 : to;
  const moved = { ...curve, from: start, to: end };
  const isCircle = geometry.kind === "circle";
  const unwrapped = marks.map((mark) => (isCircle && mark < start ? mark + 1 : mark));
  const longestEdge = Math.min(end - start, isCircle ? 1 / EDGES_PER_CIRCLE : 1);
  const length = sideLength(geometry);
  const fractions = [start];
  for (const mark of unwrapped.sort((a, b) => a - b)) {
    const gap = Math.min(mark - fractions[fractions.length - 1], end - mark);
    if (!(gap * length > 100 * outline.tolerance)) continue;
    const edge = Math.min(size.onCurve(moved, mark) / length, longestEdge);
    if (gap >= MARK_CLEARANCE * edge) fractions.push(mark);
  }
  fractions.push(end);
  return { curve: moved, fractions };
}

/**
 * Gives the edges at a sharp corner one length. Halving them then puts vertices on concentric
 * shells, where they cannot drive each other ever deeper into the corner (Ruppert 1995).
 */
function addShells(outline: Outline, divided: readonly DividedCurve[], size: SizeField): void {
  const endsOfNode = outline.nodes.map((): { entry: DividedCurve; isStart: boolean }[] => []);
  for (const entry of divided) {
    endsOfNode[entry.curve.fromNode].push({ entry, isStart: true });
    endsOfNode[entry.curve.toNode].push({ entry, isStart: false });
  }
  const shells: { entry: DividedCurve; fraction: number }[] = [];
  for (const ends of endsOfNode) {
    if (ends.length === 0) continue;
    const legs = ends.map(({ entry, isStart }) => {
      const { curve, fractions } = entry;
      const corner = isStart ? curve.from : curve.to;
      const span = Math.abs(fractions[isStart ? 1 : fractions.length - 2] - corner);
      const [tx, ty] = tangentAt(curve.geometry, corner);
      const sign = isStart ? 1 : -1;
      return { entry, isStart, corner, span, sign, dx: sign * tx, dy: sign * ty };
    });
    // A chord can lean toward the other leg by 11°, so corners with arcs count as sharp sooner.
    const hasArc = legs.some(({ entry }) => entry.curve.geometry.kind === "circle");
    const sharpCosine = hasArc ? SHARP_COSINE / 2 : SHARP_COSINE;
    const isSharp = legs.some((a, i) =>
      legs.slice(0, i).some((b) => a.dx * b.dx + a.dy * b.dy >= sharpCosine),
    );
    const innerCount = legs.filter(({ entry }) => entry.curve.isInner).length;
    const isPinched = legs.length - innerCount > 2;
    if (!isSharp && !isPinched) continue;
    let radius = Infinity;
    for (const { entry, corner, span } of legs) {
      const { geometry } = entry.curve;
      const longest = Math.min(span / 3, geometry.kind === "circle" ? 1 / EDGES_PER_CIRCLE : 1);
      radius = Math.min(radius, longest * sideLength(geometry), size.onCurve(entry.curve, corner));
    }
    for (const { entry, isStart, corner, sign } of legs) {
      if (isSharp && innerCount > 0) entry[isStart ? "startsInWedge" : "endsInWedge"] = true;
      shells.push({ entry, fraction: corner + (sign * radius) / sideLength(entry.curve.geometry) });
    }
  }
  for (const { entry, fraction } of shells) {
    entry.fractions = [...entry.fractions, fraction].sort((a, b) => a - b);
  }
}

/** The running integral ∫ ds / size, which counts edges, at increasing fractions. */
interface EdgeCountTable {
  readonly fractions: number[];
  readonly counts: number[];
  /** The fewest edges that follow the curve closely enough. */
  readonly fewest: number;
}

function* tabulateEdgeCount(
  outline: Outline,
  { curve, from, to }: { curve: Curve; from: number; to: number },
  size: SizeField,
  budget: Budget,
): Steps<EdgeCountTable> {
  const length = sideLength(curve.geometry);
  const edgesPerTurn = curve.isInner ? EDGES_PER_ROUND_REGION : EDGES_PER_CIRCLE;
  const leastDensity = curve.geometry.kind === "circle" ? edgesPerTurn : 0;
  const fractions = [from];
  const counts = [0];
  const pendingEnds = [to];
  while (pendingEnds.length > 0) {
    const start = fractions[fractions.length - 1];
    const end = pendingEnds[pendingEnds.length - 1];
    const middle = (start + end) / 2;
    const localSize = size.onCurve(curve, middle);
    budget.checkSize(localSize, curve, middle);
    const count = (end - start) * Math.max(length / localSize, leastDensity);
    if (count > 0.5 || (end - start) * length > outline.extent / 64) {
      pendingEnds.push(middle);
      continue;
    }
    pendingEnds.pop();
    fractions.push(end);
    counts.push(counts[counts.length - 1] + count);
    budget.checkCount(counts[counts.length - 1]);
    if (budget.isPauseDue(1)) yield budget.progress(0);
  }
  return { fractions, counts, fewest: Math.ceil((to - from) * leastDensity - 1e-6) };
}

/** Appends the fractions at which the edge count takes equal steps, and the last fraction. */
function appendEvenly(result: number[], table: EdgeCountTable, fewest: number): void {
  const { fractions, counts } = table;
  const total = counts[counts.length - 1];
  // Rounding up from 0.3 keeps every edge under 1.3 sizes.
  const edgeCount = Math.max(Math.ceil(total - 0.3), fewest, table.fewest);
  let row = 1;
  for (let edge = 1; edge < edgeCount; edge++) {
    const count = (total * edge) / edgeCount;
    while (counts[row] < count) row++;
    const share = (count - counts[row - 1]) / (counts[row] - counts[row - 1]);
    result.push(fractions[row - 1] + share * (fractions[row] - fractions[row - 1]));
  }
  result.push(fractions[fractions.length - 1]);
}
