/**
 * Delaunay refinement (Ruppert 1995) in the order of an advancing front (Rebay 1993). A triangle
 * that is too large or too skinny waits until it borders the boundary or a good triangle. It then
 * gets a vertex that makes a near-equilateral triangle on that edge, unless the vertex would
 * encroach on a boundary edge, which is halved instead.
 */
import type { Steps } from "../../core/steps.ts";
import type { Point } from "../domain.ts";
import { tooFineError } from "../outline/drawing.ts";
import { pointAt } from "../outline/side-geometry.ts";
import { edgeMiddle, type BoundaryEdge } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { Cavity } from "./cavity.ts";
import { MaxHeap } from "./max-heap.ts";
import type { SizeField } from "./size-field.ts";
import {
  circumcenterHeight,
  circumradius,
  GOOD_SINE,
  isCornerWedge,
  shortestEdge,
} from "./triangle-shape.ts";
import { copyInto, next, triangleOf, type Triangulation } from "./triangulation.ts";

/** The largest circumradius, in sizes. An equilateral triangle's is 0.577. */
const LARGEST_RADIUS = 0.73;
/** New edges are at most this many times longer than the front edge they stand on. */
const GROWTH = 1.3;
/** A point encroaches on an edge that it sees under more than 100°: cos² 100°. */
const ENCROACHING_COSINE_SQUARED = 0.03;
/** The part of the mesher's progress that refinement makes. */
const PROGRESS_SHARE = 0.7;

export class Refinement {
  private readonly mesh: Triangulation;
  private readonly edges: BoundaryEdge[];
  private readonly size: SizeField;
  private readonly budget: Budget;
  private readonly smallestEdge: number;
  private readonly cavity: Cavity;
  private readonly front = new MaxHeap<number>();
  private vertexSize: Float64Array;
  /** Circumradius over size for a bad triangle; 0 for a good one. */
  private badness: Float64Array;

  /** `edges` gains an entry for each boundary edge that is split. */
  constructor(
    mesh: Triangulation,
    edges: BoundaryEdge[],
    size: SizeField,
    budget: Budget,
    tolerance: number,
  ) {
    this.mesh = mesh;
    this.edges = edges;
    this.size = size;
    this.budget = budget;
    this.smallestEdge = tolerance / 8;
    this.cavity = new Cavity(mesh);
    this.vertexSize = new Float64Array(mesh.vertexCount);
    this.badness = new Float64Array(2 * mesh.vertexCount);
  }

  *run(): Steps<void> {
    const { mesh, front, budget } = this;
    for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
      if (mesh.twin[edge] >= 0) continue;
      const { curve, start } = this.edges[~mesh.twin[edge]];
      this.vertexSize[mesh.origin[edge]] = this.size.onCurve(curve, start);
      if (budget.isPauseDue(1)) yield budget.progress(0);
    }
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) this.assess(triangle);
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) this.offer(triangle);
    while (front.size > 0) {
      this.advance();
      yield budget.progress(PROGRESS_SHARE * Math.min(1, mesh.vertexCount / budget.expectedCount));
    }
  }

  /** Refines until a pause is due. */
  private advance(): void {
    const { front, budget } = this;
    while (front.size > 0) {
      const badness = front.topPriority;
      const triangle = front.pop();
      // The triangle may have been replaced while it waited.
      if (this.badness[triangle] !== badness || this.frontEdge(triangle) < 0) continue;
      this.refine(triangle);
      if (budget.isExceededBy(this.mesh.vertexCount)) throw budget.limitError(this.finestPoint());
      if (budget.isPauseDue(this.cavity.rimCount)) return;
    }
  }

  private assess(triangle: number): void {
    const { mesh, vertexSize } = this;
    const a = mesh.origin[3 * triangle];
    const b = mesh.origin[3 * triangle + 1];
    const c = mesh.origin[3 * triangle + 2];
    const radius = circumradius(mesh, triangle);
    let radiusInSizes = (3 * radius) / (vertexSize[a] + vertexSize[b] + vertexSize[c]);
    let isBad = radiusInSizes > LARGEST_RADIUS;
    if (!isBad) {
      const shortest = shortestEdge(mesh, triangle);
      // By the law of sines, the least angle's sine is the shortest edge over the diameter.
      if (Math.sqrt(mesh.lengthSquared(shortest)) < 2 * radius * GOOD_SINE) {
        isBad = !isCornerWedge(mesh, shortest);
      } else {
        // A valley of the size may run between the corners.
        const centerX = (mesh.x[a] + mesh.x[b] + mesh.x[c]) / 3;
        const centerY = (mesh.y[a] + mesh.y[b] + mesh.y[c]) / 3;
        radiusInSizes = radius / this.size.inside(centerX, centerY);
        isBad = radiusInSizes > LARGEST_RADIUS;
      }
    }
    this.badness[triangle] = isBad ? radiusInSizes : 0;
  }

  private offer(triangle: number): void {
    const badness = this.badness[triangle];
    if (badness > 0 && this.frontEdge(triangle) >= 0) this.front.push(triangle, badness);
  }

  /** The triangle's shortest half-edge on the boundary or on a good triangle, or −1. */
  private frontEdge(triangle: number): number {
    const { mesh } = this;
    let best = -1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = mesh.twin[edge];
      if (twin >= 0 && this.badness[triangleOf(twin)] > 0) continue;
      if (best < 0 || mesh.lengthSquared(edge) < mesh.lengthSquared(best)) best = edge;
    }
    return best;
  }

  private refine(triangle: number): void {
    const { mesh, cavity } = this;
    let base = this.frontEdge(triangle);
    const isOnlySkinny = this.badness[triangle] <= LARGEST_RADIUS;
    if (isOnlySkinny || circumcenterHeight(mesh, base) <= 0) base = shortestEdge(mesh, triangle);
    const a = mesh.origin[base];
    const b = mesh.origin[next(base)];
    const length = Math.sqrt(mesh.lengthSquared(base));
    const size = (this.vertexSize[a] + this.vertexSize[b]) / 2;
    if (length < this.smallestEdge) {
      const point = mesh.point(a);
      throw size < 8 * this.smallestEdge ? this.budget.sizeError(point) : tooFineError(point);
    }
    // On the base's bisector and no farther than the circumcenter, no vertex is nearer than a and b
    // (Üngör 2004). Legs and heights are in lengths of the base.
    const leg = Math.min(Math.max(size / length, isOnlySkinny ? 1 : 0.75), GROWTH);
    const height = Math.min(Math.sqrt(leg * leg - 0.25), circumcenterHeight(mesh, base));
    const x = (mesh.x[a] + mesh.x[b]) / 2 - height * (mesh.y[b] - mesh.y[a]);
    const y = (mesh.y[a] + mesh.y[b]) / 2 + height * (mesh.x[b] - mesh.x[a]);
    if (!mesh.circleContains(triangle, x, y)) throw tooFineError(mesh.point(a));

    cavity.find(base, x, y, false);
    const obstacle = this.obstacleOnRim(x, y, true);
    if (obstacle >= 0) {
      this.splitBoundaryEdge(obstacle);
      this.offer(triangle);
      return;
    }
    cavity.fill(this.addVertex(x, y, this.size.inside(x, y)));
    this.assessFan();
  }

  /** The longest boundary half-edge on the rim that hides the point or is encroached on, or −1. */
  private obstacleOnRim(px: number, py: number, countsEncroached: boolean): number {
    const { mesh, cavity } = this;
    let obstacle = -1;
    for (let i = 0; i < cavity.rimCount; i++) {
      const edge = cavity.rim[i];
      if (mesh.twin[edge] >= 0) continue;
      const a = mesh.origin[edge];
      const b = mesh.origin[next(edge)];
      const isObstacle =
        mesh.leftness(a, b, px, py) <= 0 ||
        (countsEncroached &&
          isWideAngle(mesh.x[a] - px, mesh.y[a] - py, mesh.x[b] - px, mesh.y[b] - py));
      if (!isObstacle) continue;
      if (obstacle < 0 || mesh.lengthSquared(edge) > mesh.lengthSquared(obstacle)) obstacle = edge;
    }
    return obstacle;
  }

  /** Puts a vertex on the true curve, halfway along the edge. */
  private splitBoundaryEdge(edge: number, mayDefer = true): void {
    const { mesh, cavity, edges } = this;
    const label = mesh.twin[edge];
    const { curve, start, end } = edges[~label];
    const middle = edgeMiddle(edges[~label]);
    const [x, y] = pointAt(curve.geometry, middle);
    const hasCavity = mesh.circleContains(triangleOf(edge), x, y);
    if (hasCavity) {
      cavity.find(edge, x, y, true);
      // In a thin ring the inner arc can bulge past a chord of the outer one, which must go first.
      const obstacle = this.obstacleOnRim(x, y, false);
      if (obstacle >= 0 && !mayDefer) throw tooFineError([x, y]);
      if (obstacle >= 0) return this.splitBoundaryEdge(obstacle, false);
    } else if (mesh.leftness(mesh.origin[edge], mesh.origin[next(edge)], x, y) >= 0) {
      throw tooFineError([x, y]);
    }
    edges[~label] = { curve, start, end: middle };
    const secondLabel = ~(edges.push({ curve, start: middle, end }) - 1);
    const vertex = this.addVertex(x, y, this.size.onCurve(curve, middle));
    if (hasCavity) cavity.fillOpen(vertex, label, secondLabel);
    else cavity.attach(edge, vertex, label, secondLabel);
    this.assessFan();
  }

  private addVertex(x: number, y: number, size: number): number {
    const vertex = this.mesh.addVertex(x, y);
    if (vertex === this.vertexSize.length) {
      this.vertexSize = copyInto(new Float64Array(this.mesh.x.length), this.vertexSize);
      this.badness = copyInto(new Float64Array(2 * this.mesh.x.length), this.badness);
    }
    this.vertexSize[vertex] = size;
    return vertex;
  }

  /** Assesses the new triangles. A good one brings its neighbor outside the fan to the front. */
  private assessFan(): void {
    const { triangles, triangleCount } = this.cavity;
    for (let i = 0; i < triangleCount; i++) this.assess(triangles[i]);
    for (let i = 0; i < triangleCount; i++) {
      const outer = this.mesh.twin[3 * triangles[i]];
      if (this.badness[triangles[i]] > 0) this.offer(triangles[i]);
      else if (outer >= 0) this.offer(triangleOf(outer));
    }
  }

  private finestPoint(): Point {
    const { mesh } = this;
    let finest = 0;
    for (let edge = 1; edge < 3 * mesh.triangleCount; edge++) {
      if (mesh.lengthSquared(edge) < mesh.lengthSquared(finest)) finest = edge;
    }
    return mesh.point(mesh.origin[finest]);
  }
}

function isWideAngle(ux: number, uy: number, vx: number, vy: number): boolean {
  const dot = ux * vx + uy * vy;
  const lengthsSquared = (ux * ux + uy * uy) * (vx * vx + vy * vy);
  return dot < 0 && dot * dot > ENCROACHING_COSINE_SQUARED * lengthsSquared;
}
