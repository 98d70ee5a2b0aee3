/**
 * Refinement needs insertion and flips on a triangulation that changes, and with those at hand the
 * first triangulation takes less code than a library for it would add to the worker.
 */
import type { Steps } from "../../core/steps.ts";
import { tooFineError } from "../outline/drawing.ts";
import type { BoundaryPolygon } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { Cavity } from "./cavity.ts";
import { next, previous, triangleOf, Triangulation } from "./triangulation.ts";

/** The constrained Delaunay triangulation of the polygon's inside. Its points keep their numbers. */
export function* constrainedDelaunay(
  polygon: BoundaryPolygon,
  extent: number,
  budget: Budget,
): Steps<Triangulation> {
  const { points, edges, edgePoints } = polygon;
  const whole = new Triangulation(points.length + 3);
  for (const [x, y] of points) whole.addVertex(x, y);
  yield* insertPoints(whole, extent, budget);

  const labelOfPair = new Map<number, number>();
  const pairKey = (a: number, b: number) => a * whole.vertexCount + b;
  for (let index = 0; index < edges.length; index++) {
    const a = edgePoints[2 * index];
    const b = edgePoints[2 * index + 1];
    const work = recoverEdge(whole, a, b);
    labelOfPair.set(pairKey(a, b), ~index);
    if (budget.isPauseDue(work)) yield budget.progress(0);
  }
  const labels = whole.origin.subarray(0, 3 * whole.triangleCount).map((start, edge) => {
    return labelOfPair.get(pairKey(start, whole.origin[next(edge)])) ?? 0;
  });
  // An edge is missing if recovering another one, which crosses it, flipped it away.
  const present = new Set(labels);
  const missing = edges.findIndex((_, index) => !present.has(~index));
  if (missing >= 0) throw tooFineError(points[edgePoints[2 * missing]]);

  const inside = keepInside(whole, labels, points.length);
  yield* makeDelaunay(inside, budget);
  return inside;
}

export function* makeDelaunay(mesh: Triangulation, budget: Budget): Steps<void> {
  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.twin[edge] < edge) continue;
    const flipCount = mesh.legalize(edge);
    if (budget.isPauseDue(1 + flipCount)) yield budget.progress(0);
  }
}

/** Triangulates the vertices inside one large triangle, whose three corners are added last. */
function* insertPoints(mesh: Triangulation, extent: number, budget: Budget): Steps<void> {
  const count = mesh.vertexCount;
  const [x, y] = mesh.point(0);
  mesh.addVertex(x - 8 * extent, y - 4 * extent);
  mesh.addVertex(x + 8 * extent, y - 4 * extent);
  mesh.addVertex(x, y + 8 * extent);
  mesh.setTriangle(mesh.triangleCount++, count, count + 1, count + 2);
  mesh.twin.fill(-1, 0, 3);

  const cavity = new Cavity(mesh);
  function insert(vertex: number, neighbor: number): void {
    const edge = walkTo(mesh, mesh.edgeFrom[neighbor], vertex);
    if (!mesh.circleContains(triangleOf(edge), mesh.x[vertex], mesh.y[vertex])) {
      throw tooFineError(mesh.point(vertex));
    }
    cavity.find(edge, mesh.x[vertex], mesh.y[vertex], false);
    cavity.fill(vertex);
  }
  // Going from coarse to fine along the outline keeps both the walks and the cavities short.
  insert(0, count);
  for (let stride = 1 << (31 - Math.clz32(count)); stride >= 1; stride >>= 1) {
    for (let vertex = stride; vertex < count; vertex += 2 * stride) {
      insert(vertex, vertex - stride);
      if (budget.isPauseDue(2 * cavity.rimCount)) yield budget.progress(0);
    }
  }
}

/** A half-edge of the triangle that holds the vertex. Such a walk ends in a Delaunay triangulation. */
function walkTo(mesh: Triangulation, start: number, vertex: number): number {
  let edge = start;
  let edgesPassed = 0;
  while (edgesPassed < 3) {
    if (mesh.turn(mesh.origin[edge], mesh.origin[next(edge)], vertex) < 0) {
      edge = mesh.twin[edge];
      edgesPassed = 0;
    }
    edge = next(edge);
    edgesPassed++;
  }
  return edge;
}

/** Flips away the edges that cross a → b (Sloan 1993). Returns the number of attempts. */
function recoverEdge(mesh: Triangulation, a: number, b: number): number {
  const queue = crossingEdges(mesh, a, b);
  for (const [u, v] of queue) {
    let edge = mesh.edgeFrom[u];
    while (mesh.origin[next(edge)] !== v) edge = mesh.twin[previous(edge)];
    const left = mesh.origin[previous(edge)];
    const right = mesh.origin[previous(mesh.twin[edge])];
    const isConvex = mesh.turn(left, u, right) > 0 && mesh.turn(right, v, left) > 0;
    if (!isConvex) {
      queue.push([u, v]);
      continue;
    }
    mesh.flip(edge);
    const stillCrosses = Math.sign(mesh.turn(a, b, left)) * Math.sign(mesh.turn(a, b, right)) < 0;
    // An edge is named from a vertex of the polygon, around which the triangles close up.
    if (stillCrosses) queue.push([Math.min(left, right), Math.max(left, right)]);
  }
  return 1 + queue.length;
}

function crossingEdges(mesh: Triangulation, a: number, b: number): [number, number][] {
  const { origin, twin } = mesh;
  let spoke = mesh.edgeFrom[a];
  for (; ; spoke = twin[previous(spoke)]) {
    const right = origin[next(spoke)];
    const left = origin[previous(spoke)];
    if (right === b || left === b) return [];
    if (mesh.turn(a, b, right) <= 0 && mesh.turn(a, b, left) > 0) break;
  }
  const crossing: [number, number][] = [];
  for (let edge = next(spoke); ;) {
    const right = origin[edge];
    const left = origin[next(edge)];
    if (mesh.turn(a, b, right) === 0) throw tooFineError(mesh.point(right));
    crossing.push([Math.min(left, right), Math.max(left, right)]);
    const apex = origin[previous(twin[edge])];
    if (apex === b) return crossing;
    edge = mesh.turn(a, b, apex) > 0 ? next(twin[edge]) : previous(twin[edge]);
  }
}

/** Floods inward from the half-edges with a label, and copies the triangles that are reached. */
function keepInside(whole: Triangulation, labels: Int32Array, pointCount: number): Triangulation {
  const reached: number[] = [];
  const newNumber = new Int32Array(whole.triangleCount).fill(-1);
  function reach(edge: number): void {
    const triangle = triangleOf(edge);
    if (newNumber[triangle] < 0) newNumber[triangle] = reached.push(triangle) - 1;
  }
  labels.forEach((label, edge) => {
    if (label < 0) reach(edge);
  });

  const inside = new Triangulation(pointCount);
  for (let vertex = 0; vertex < pointCount; vertex++) inside.addVertex(...whole.point(vertex));
  for (const triangle of reached) {
    const [a, b, c] = whole.origin.subarray(3 * triangle, 3 * triangle + 3);
    if (Math.max(a, b, c) >= pointCount) throw tooFineError(whole.point(Math.min(a, b, c)));
    const copy = inside.triangleCount++;
    inside.setTriangle(copy, a, b, c);
    for (let corner = 0; corner < 3; corner++) {
      const label = labels[3 * triangle + corner];
      const twin = whole.twin[3 * triangle + corner];
      if (label === 0) reach(twin);
      inside.link(
        3 * copy + corner,
        label < 0 ? label : 3 * newNumber[triangleOf(twin)] + (twin % 3),
      );
    }
  }
  return inside;
}
