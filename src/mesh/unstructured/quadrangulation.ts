import type { Steps } from "../../core/steps.ts";
import type { Mesh } from "../mesh.ts";
import { pointAt } from "../outline/side-geometry.ts";
import type { BoundaryEdge } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { isCornerWedge } from "./triangle-shape.ts";
import { next, previous, triangleOf, type Triangulation } from "./triangulation.ts";

/** Two triangles are paired only if every corner's sine exceeds this: 37° to 143°. */
const MIN_PAIR_SINE = 0.6;
const QUALITY_CLASSES = 16;

/**
 * Pairs triangles into quadrilaterals where they fit, then joins each cell's center to the middles
 * of its edges. A pair gives four quadrilaterals and a lone triangle three, and all conform.
 */
export function* quadrangulate(
  mesh: Triangulation,
  edges: readonly BoundaryEdge[],
  budget: Budget,
  triangleRegion?: Int32Array,
  keepsWedgesStraight = false,
): Steps<Mesh> {
  const { origin, twin, triangleCount } = mesh;
  const { diagonal, pairCount } = yield* pairTriangles(mesh, budget);
  // Each edge that is not a diagonal gains a vertex, and so does each pair and each lone triangle.
  const outerCount = edges.filter(({ curve }) => !curve.isInner).length;
  const edgeCount = (3 * triangleCount + outerCount) / 2;
  const vertexCount = mesh.vertexCount + edgeCount + triangleCount - 2 * pairCount;
  budget.checkCount(vertexCount);
  const cellCount = 3 * triangleCount - 2 * pairCount;
  const x = new Float64Array(vertexCount);
  const y = new Float64Array(vertexCount);
  x.set(mesh.x.subarray(0, mesh.vertexCount));
  y.set(mesh.y.subarray(0, mesh.vertexCount));
  const cellVertices = new Int32Array(4 * cellCount);
  const cellRegion = triangleRegion && new Int32Array(cellCount);
  const count = 2 * edges.length;
  const boundary = {
    count,
    vertices: new Int32Array(2 * count),
    cell: new Int32Array(count),
    side: new Int32Array(count),
  };
  let nextVertex = mesh.vertexCount;
  let nextCell = 0;

  const middles = new Int32Array(3 * triangleCount).fill(-1);
  function middleOf(edge: number): number {
    if (middles[edge] >= 0) return middles[edge];
    const middle = nextVertex++;
    middles[edge] = middle;
    x[middle] = (x[origin[edge]] + x[origin[next(edge)]]) / 2;
    y[middle] = (y[origin[edge]] + y[origin[next(edge)]]) / 2;
    if (twin[edge] < 0) {
      const { curve, start, end, opposite, isInWedge } = edges[~twin[edge]];
      // Legs with cells on both hands are halved, since no other share suits both.
      const share = curve.isInner || isInWedge ? 0.5 : splitShare(mesh, edge);
      if (!(isInWedge && keepsWedgesStraight))
        [x[middle], y[middle]] = pointAt(curve.geometry, start + share * (end - start));
      if (opposite !== undefined) middles[mesh.halfEdgeOn(opposite)] = middle;
    } else {
      middles[twin[edge]] = middle;
    }
    return middle;
  }

  function subdivide(rim: readonly number[]): void {
    const center = nextVertex++;
    for (let i = 0; i < rim.length; i++) {
      const edge = rim[i];
      const corner = origin[edge];
      const middle = middleOf(edge);
      x[center] += x[middle] / rim.length;
      y[center] += y[middle] / rim.length;
      const cell = nextCell + i;
      cellVertices[4 * cell] = corner;
      cellVertices[4 * cell + 1] = middle;
      cellVertices[4 * cell + 2] = center;
      cellVertices[4 * cell + 3] = middleOf(rim[(i + rim.length - 1) % rim.length]);
      if (twin[edge] >= 0) continue;
      const facet = 2 * ~twin[edge];
      boundary.vertices.set([corner, middle, middle, origin[next(edge)]], 2 * facet);
      boundary.cell.set([cell, nextCell + ((i + 1) % rim.length)], facet);
      boundary.side.fill(edges[~twin[edge]].curve.side, facet, facet + 2);
    }
    if (triangleRegion)
      cellRegion?.fill(triangleRegion[triangleOf(rim[0])], nextCell, nextCell + rim.length);
    nextCell += rim.length;
  }

  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const shared = diagonal[triangle];
    if (shared < 0) subdivide([3 * triangle, 3 * triangle + 1, 3 * triangle + 2]);
    else if (shared < twin[shared]) subdivide(rimOfPair(mesh, shared));
    if (budget.isPauseDue(1)) yield budget.progress(0.75);
  }
  return {
    dimension: 2,
    cellShape: "quad",
    vertexCount,
    cellCount,
    coordinates: [x, y],
    cellVertices,
    ...(cellRegion && { cellRegion }),
    boundary,
  };
}

/**
 * How far along a boundary half-edge its new vertex goes: halfway, except in a sharp corner. There
 * it goes one base length from the base, so that only the cell at the tip is thin.
 */
function splitShare(mesh: Triangulation, edge: number): number {
  const shareOf = (base: number) => Math.sqrt(mesh.lengthSquared(base) / mesh.lengthSquared(edge));
  if (isCornerWedge(mesh, previous(edge))) return Math.min(0.5, shareOf(previous(edge)));
  if (isCornerWedge(mesh, next(edge))) return Math.max(0.5, 1 - shareOf(next(edge)));
  return 0.5;
}

function rimOfPair({ twin }: Triangulation, shared: number): number[] {
  return [next(shared), previous(shared), next(twin[shared]), previous(twin[shared])];
}

/** Greedily, the squarest pairs first. `diagonal` is each triangle's shared half-edge, or −1. */
function* pairTriangles(
  mesh: Triangulation,
  budget: Budget,
): Steps<{ diagonal: Int32Array; pairCount: number }> {
  const classes = Array.from({ length: QUALITY_CLASSES }, (): number[] => []);
  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.twin[edge] < edge) continue;
    const shortfall = (1 - leastSine(mesh, rimOfPair(mesh, edge))) / (1 - MIN_PAIR_SINE);
    if (shortfall < 1) classes[Math.floor(Math.max(0, shortfall) * QUALITY_CLASSES)].push(edge);
    if (budget.isPauseDue(1)) yield budget.progress(0.7);
  }
  const diagonal = new Int32Array(mesh.triangleCount).fill(-1);
  let pairCount = 0;
  for (const candidates of classes) {
    for (const edge of candidates) {
      const twin = mesh.twin[edge];
      if (diagonal[triangleOf(edge)] >= 0 || diagonal[triangleOf(twin)] >= 0) continue;
      diagonal[triangleOf(edge)] = edge;
      diagonal[triangleOf(twin)] = twin;
      pairCount++;
    }
  }
  return { diagonal, pairCount };
}

function leastSine(mesh: Triangulation, rim: readonly number[]): number {
  const { origin } = mesh;
  let least = 1;
  let before = rim[rim.length - 1];
  for (const edge of rim) {
    const lengths = Math.sqrt(mesh.lengthSquared(before) * mesh.lengthSquared(edge));
    least = Math.min(least, mesh.turn(origin[before], origin[edge], origin[next(edge)]) / lengths);
    before = edge;
  }
  return least;
}
