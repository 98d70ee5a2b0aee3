/**
 * Delaunay refinement (Ruppert 1995) in the order of an advancing front (Rebay 1993). A triangle
 * that is too large or too skinny waits until it borders the boundary or a good triangle. It then
 * gets a vertex that makes a near-equilateral triangle on that edge, unless the vertex would
 * encroach on a boundary edge, which is halved instead.
 */
import type { Steps } from "../../core/steps.ts";
import { tooFineError } from "../outline/drawing.ts";
import { pointAt } from "../outline/side-geometry.ts";
import type { BoundaryEdge } from "./boundary-polygon.ts";
import type { Budget } from "./budget.ts";
import { Cavity } from "./cavity.ts";
import { MaxHeap } from "./max-heap.ts";
import { pointOnBisector, squareCorners } from "./placement.ts";
import type { SizeField } from "./size-field.ts";
import {
  circumcenterHeight,
  circumradius,
  finestPoint,
  GOOD_SINE,
  isCornerWedge,
  shortestEdge,
} from "./triangle-shape.ts";
import { copyInto, next, triangleOf, type Triangulation } from "./triangulation.ts";

/** The largest circumradius, in sizes. An equilateral triangle has 0.577 and half a square 0.707. */
const LARGEST_RADIUS = { triangle: 0.73, quad: 0.88 };
/** A square's corner keeps this many sizes away from other vertices. */
const SQUARE_CLEARANCE = 0.7;
/** The part of the mesher's progress that refinement makes. */
const PROGRESS_SHARE = 0.7;

export class Refinement {
  private readonly mesh: Triangulation;
  private readonly edges: BoundaryEdge[];
  private readonly size: SizeField;
  private readonly budget: Budget;
  private readonly isForQuads: boolean;
  private readonly largestRadius: number;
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
    shape: "triangle" | "quad",
  ) {
    this.mesh = mesh;
    this.edges = edges;
    this.size = size;
    this.budget = budget;
    this.isForQuads = shape === "quad";
    this.largestRadius = LARGEST_RADIUS[shape];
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
      // Splitting into quadrilaterals will more than double the vertices.
      const leastCount = (this.isForQuads ? 2 : 1) * this.mesh.vertexCount;
      if (budget.isExceededBy(leastCount)) throw budget.limitError(finestPoint(this.mesh));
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
    let isBad = radiusInSizes > this.largestRadius;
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
        isBad = radiusInSizes > this.largestRadius;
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
    const { mesh, cavity, budget } = this;
    let base = this.frontEdge(triangle);
    const isOnlySkinny = this.badness[triangle] <= this.largestRadius;
    if (isOnlySkinny || circumcenterHeight(mesh, base) <= 0) base = shortestEdge(mesh, triangle);
    const a = mesh.origin[base];
    const size = (this.vertexSize[a] + this.vertexSize[mesh.origin[next(base)]]) / 2;
    if (Math.sqrt(mesh.lengthSquared(base)) < budget.smallestSize / 8) {
      const point = mesh.point(a);
      throw size < budget.smallestSize ? budget.sizeError(point) : tooFineError(point);
    }
    if (this.isForQuads && !isOnlySkinny && this.insertAtRightAngle(base, size)) return;

    const [x, y] = pointOnBisector(mesh, base, size, isOnlySkinny);
    if (!mesh.circleContains(triangle, x, y)) throw tooFineError(mesh.point(a));
    cavity.find(base, x, y, false);
    const obstacle = cavity.obstacle(x, y, true);
    if (obstacle < 0) {
      this.insert(x, y);
    } else {
      this.splitBoundaryEdge(obstacle);
      this.offer(triangle);
    }
  }

  /** Right triangles pair up into squares (Remacle et al. 2013). Tells whether one fitted. */
  private insertAtRightAngle(base: number, size: number): boolean {
    const { mesh, cavity } = this;
    for (const [x, y] of squareCorners(mesh, base, size)) {
      if (!mesh.circleContains(triangleOf(base), x, y)) continue;
      cavity.find(base, x, y, false);
      if (cavity.clearance(x, y) < SQUARE_CLEARANCE * size) continue;
      if (cavity.obstacle(x, y, true) >= 0) continue;
      this.insert(x, y);
      return true;
    }
    return false;
  }

  private insert(x: number, y: number): void {
    this.cavity.fill(this.addVertex(x, y, this.size.inside(x, y)));
    this.assessFan();
  }

  /** Puts a vertex on the true curve, halfway along the edge. */
  private splitBoundaryEdge(edge: number, mayDefer = true): void {
    const { mesh, cavity, edges } = this;
    const label = mesh.twin[edge];
    const { curve, start, end } = edges[~label];
    const middle = (start + end) / 2;
    const [x, y] = pointAt(curve.geometry, middle);
    const hasCavity = mesh.circleContains(triangleOf(edge), x, y);
    if (hasCavity) {
      cavity.find(edge, x, y, true);
      // In a thin ring the inner arc can bulge past a chord of the outer one, which must go first.
      const obstacle = cavity.obstacle(x, y, false);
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
}
