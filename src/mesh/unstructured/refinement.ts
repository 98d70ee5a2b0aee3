/**
 * Delaunay refinement (Ruppert 1995) in the order of an advancing front (Rebay 1993). A triangle
 * that is too large or too skinny waits until it borders the boundary or a good triangle. It then
 * gets a vertex that makes a near-equilateral triangle on that edge, unless the vertex would
 * encroach on a boundary edge, which is halved instead.
 */
import type { Steps } from "../../core/steps.ts";
import { tooFineError } from "../outline/drawing.ts";
import { pointAt } from "../outline/side-geometry.ts";
import type { Seam } from "../periodic.ts";
import type { BoundaryEdge } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { Cavity } from "./cavity.ts";
import { edgesToHalve } from "./matching-seams.ts";
import { MaxHeap } from "./max-heap.ts";
import type { SizeField } from "./size-field.ts";
import {
  circumcenterHeight,
  circumradius,
  finestPoint,
  GOOD_SINE,
  isCornerWedge,
  pointOnBisector,
  shortestEdge,
  squareCorners,
} from "./triangle-shape.ts";
import { copyInto, next, triangleOf, type Triangulation } from "./triangulation.ts";

/** The largest circumradius, in sizes. An equilateral triangle has 0.577 and half a square 0.707. */
const LARGEST_RADIUS = { triangle: 0.73, quad: 0.88 };
/** A square's corner keeps this many sizes away from other vertices. */
const SQUARE_CLEARANCE = 0.7;
/** Among nested rings, an arc may have to wait for this many others to be split. */
const MAX_DEFERRALS = 8;
/** The part of the mesher's progress that refinement makes. */
const PROGRESS_SHARE = 0.7;

/** `edges` gains an entry for each boundary edge that is split. */
export function* refineTriangulation(
  mesh: Triangulation,
  edges: BoundaryEdge[],
  sizeField: SizeField,
  budget: Budget,
  shape: "triangle" | "quad",
  seams: readonly Seam[] = [],
): Steps<void> {
  const isForQuads = shape === "quad";
  const largestRadius = LARGEST_RADIUS[shape];
  const cavity = new Cavity(mesh);
  const front = new MaxHeap<number>();
  let vertexSize = new Float64Array(mesh.vertexCount);
  /** Circumradius over size for a bad triangle; 0 for a good one. */
  let badness = new Float64Array(2 * mesh.vertexCount);

  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.twin[edge] >= 0) continue;
    const { curve, start } = edges[~mesh.twin[edge]];
    vertexSize[mesh.origin[edge]] = sizeField.onCurve(curve, start);
    if (budget.isPauseDue(1)) yield budget.progress(0);
  }
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) assess(triangle);
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) offer(triangle);
  while (front.size > 0 || halveFacingEdges()) {
    advance();
    yield budget.progress(PROGRESS_SHARE * Math.min(1, mesh.vertexCount / budget.expectedCount));
  }

  /** An edge that was halved on a periodic side takes the one it faces along. Tells if any did. */
  function halveFacingEdges(): boolean {
    const lagging = seams.flatMap((seam) => edgesToHalve(edges, seam));
    for (const label of lagging) splitBoundaryEdge(mesh.twin.indexOf(~label));
    return lagging.length > 0;
  }

  /** Refines until a pause is due. */
  function advance(): void {
    while (front.size > 0) {
      const queuedBadness = front.topPriority;
      const triangle = front.pop();
      // The triangle may have been replaced while it waited.
      if (badness[triangle] !== queuedBadness || frontEdge(triangle) < 0) continue;
      refine(triangle);
      // Splitting into quadrilaterals will more than double the vertices.
      const leastCount = (isForQuads ? 2 : 1) * mesh.vertexCount;
      if (budget.isExceededBy(leastCount)) throw budget.limitError(finestPoint(mesh));
      if (budget.isPauseDue(cavity.rimCount)) return;
    }
  }

  function assess(triangle: number): void {
    const a = mesh.origin[3 * triangle];
    const b = mesh.origin[3 * triangle + 1];
    const c = mesh.origin[3 * triangle + 2];
    const radius = circumradius(mesh, triangle);
    let radiusInSizes = (3 * radius) / (vertexSize[a] + vertexSize[b] + vertexSize[c]);
    let isBad = radiusInSizes > largestRadius;
    if (!isBad) {
      const shortest = shortestEdge(mesh, triangle);
      // By the law of sines, the least angle's sine is the shortest edge over the diameter.
      if (Math.sqrt(mesh.lengthSquared(shortest)) < 2 * radius * GOOD_SINE) {
        isBad = !isCornerWedge(mesh, shortest);
      } else {
        // A valley of the size may run between the corners.
        const centerX = (mesh.x[a] + mesh.x[b] + mesh.x[c]) / 3;
        const centerY = (mesh.y[a] + mesh.y[b] + mesh.y[c]) / 3;
        radiusInSizes = radius / sizeField.inside(centerX, centerY);
        isBad = radiusInSizes > largestRadius;
      }
    }
    badness[triangle] = isBad ? radiusInSizes : 0;
  }

  function offer(triangle: number): void {
    if (badness[triangle] > 0 && frontEdge(triangle) >= 0) front.push(triangle, badness[triangle]);
  }

  /** The triangle's shortest half-edge on the boundary or on a good triangle, or −1. */
  function frontEdge(triangle: number): number {
    let best = -1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = mesh.twin[edge];
      if (twin >= 0 && badness[triangleOf(twin)] > 0) continue;
      if (best < 0 || mesh.lengthSquared(edge) < mesh.lengthSquared(best)) best = edge;
    }
    return best;
  }

  function refine(triangle: number): void {
    let base = frontEdge(triangle);
    const isOnlySkinny = badness[triangle] <= largestRadius;
    if (isOnlySkinny || circumcenterHeight(mesh, base) <= 0) base = shortestEdge(mesh, triangle);
    const a = mesh.origin[base];
    const size = (vertexSize[a] + vertexSize[mesh.origin[next(base)]]) / 2;
    if (Math.sqrt(mesh.lengthSquared(base)) < budget.smallestSize / 8) {
      const point = mesh.point(a);
      throw size < budget.smallestSize ? budget.sizeError(point) : tooFineError(point);
    }
    if (isForQuads && !isOnlySkinny && insertAtRightAngle(base, size)) return;

    const [x, y] = pointOnBisector(mesh, base, size, isOnlySkinny);
    if (!mesh.circleContains(triangle, x, y)) throw tooFineError(mesh.point(a));
    cavity.find(base, x, y, false);
    const obstacle = cavity.obstacle(x, y, true);
    if (obstacle < 0) {
      insert(x, y);
    } else if (edges[~mesh.twin[obstacle]].isInWedge) {
      accept(triangle);
    } else {
      splitBoundaryEdge(obstacle);
      offer(triangle);
    }
  }

  /** Leaves a bad triangle as it is, and lets the front pass over it. */
  function accept(triangle: number): void {
    badness[triangle] = 0;
    for (const twin of mesh.twin.subarray(3 * triangle, 3 * triangle + 3)) {
      if (twin >= 0) offer(triangleOf(twin));
    }
  }

  /** Right triangles pair up into squares (Remacle et al. 2013). Tells whether one fitted. */
  function insertAtRightAngle(base: number, size: number): boolean {
    for (const [x, y] of squareCorners(mesh, base, size)) {
      if (!mesh.circleContains(triangleOf(base), x, y)) continue;
      cavity.find(base, x, y, false);
      if (cavity.clearance(x, y) < SQUARE_CLEARANCE * size) continue;
      if (cavity.obstacle(x, y, true) >= 0) continue;
      insert(x, y);
      return true;
    }
    return false;
  }

  function insert(x: number, y: number): void {
    cavity.fill(addVertex(x, y, sizeField.inside(x, y)));
    assessFan();
  }

  /** Puts a vertex on the true curve, halfway along the edge. On an inner line both lips get it. */
  function splitBoundaryEdge(edge: number, deferrals = 0): void {
    const number = ~mesh.twin[edge];
    const { curve, start, end, opposite } = edges[number];
    const middle = (start + end) / 2;
    const [x, y] = pointAt(curve.geometry, middle);
    const lips = opposite === undefined ? [number] : [number, opposite];
    for (const lip of lips) {
      const obstacle = obstacleToSplitting(mesh.halfEdgeOn(lip), x, y);
      if (obstacle >= 0 && deferrals === MAX_DEFERRALS) throw tooFineError([x, y]);
      if (obstacle >= 0) return splitBoundaryEdge(obstacle, deferrals + 1);
    }
    const vertex = addVertex(x, y, sizeField.onCurve(curve, middle));
    // A lip keeps its number for its first half, which faces the second half of the other.
    const secondHalves = lips.map((_, i) => edges.length + i);
    lips.forEach((lip, i) => {
      const whole = edges[lip];
      const facing = (numbers: number[]) => (curve.isInner ? numbers[1 - i] : undefined);
      edges[lip] = { ...whole, end: middle, opposite: facing(secondHalves) };
      edges.push({ ...whole, start: middle, opposite: facing(lips) });
      splitLip(mesh.halfEdgeOn(lip), vertex, ~secondHalves[i]);
    });
  }

  /** In a thin ring the inner arc can bulge past a chord of the outer one, which must go first. */
  function obstacleToSplitting(edge: number, x: number, y: number): number {
    if (mesh.circleContains(triangleOf(edge), x, y)) {
      cavity.find(edge, x, y, true);
      return cavity.obstacle(x, y, false);
    }
    if (mesh.leftness(mesh.origin[edge], mesh.origin[next(edge)], x, y) < 0) return -1;
    throw tooFineError([x, y]);
  }

  function splitLip(edge: number, vertex: number, secondLabel: number): void {
    const label = mesh.twin[edge];
    const [x, y] = mesh.point(vertex);
    if (mesh.circleContains(triangleOf(edge), x, y)) {
      cavity.find(edge, x, y, true);
      cavity.fillOpen(vertex, label, secondLabel);
    } else {
      cavity.attach(edge, vertex, label, secondLabel);
    }
    assessFan();
  }

  function addVertex(x: number, y: number, size: number): number {
    const vertex = mesh.addVertex(x, y);
    if (vertex === vertexSize.length) {
      vertexSize = copyInto(new Float64Array(mesh.x.length), vertexSize);
      badness = copyInto(new Float64Array(2 * mesh.x.length), badness);
    }
    vertexSize[vertex] = size;
    return vertex;
  }

  /** Assesses the new triangles. A good one brings its neighbor outside the fan to the front. */
  function assessFan(): void {
    const { triangles, triangleCount } = cavity;
    for (let i = 0; i < triangleCount; i++) assess(triangles[i]);
    for (let i = 0; i < triangleCount; i++) {
      const outer = mesh.twin[3 * triangles[i]];
      if (badness[triangles[i]] > 0) offer(triangles[i]);
      else if (outer >= 0) offer(triangleOf(outer));
    }
  }
}
