import { incircle, orient2d } from "robust-predicates";
import type { Point } from "../domain.ts";

/** The next half-edge counterclockwise in the same triangle. */
export function next(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previous(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return (edge / 3) | 0;
}

/** A copy of `values` at the start of the longer array `target`. */
export function copyInto<Values extends Int32Array | Float64Array>(
  target: Values,
  values: Values,
): Values {
  target.set(values);
  return target;
}

/** Counterclockwise triangles. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2. */
export class Triangulation {
  vertexCount = 0;
  triangleCount = 0;
  x: Float64Array;
  y: Float64Array;
  /** One half-edge that starts at each vertex. */
  edgeFrom: Int32Array;
  /** The vertex that each half-edge starts at. */
  origin: Int32Array;
  /** The opposite half-edge; on the boundary, the negative number ~b for boundary edge b. */
  twin: Int32Array;
  /** The half-edge on each boundary edge. */
  private readonly onBoundaryEdge = new Map<number, number>();

  constructor(vertexCapacity: number) {
    this.x = new Float64Array(vertexCapacity);
    this.y = new Float64Array(vertexCapacity);
    this.edgeFrom = new Int32Array(vertexCapacity);
    this.origin = new Int32Array(6 * vertexCapacity);
    this.twin = new Int32Array(6 * vertexCapacity);
  }

  addVertex(x: number, y: number): number {
    if (this.vertexCount === this.x.length) {
      // A plane triangulation has fewer than two triangles for each vertex.
      const capacity = Math.ceil(1.5 * this.vertexCount);
      this.x = copyInto(new Float64Array(capacity), this.x);
      this.y = copyInto(new Float64Array(capacity), this.y);
      this.edgeFrom = copyInto(new Int32Array(capacity), this.edgeFrom);
      this.origin = copyInto(new Int32Array(6 * capacity), this.origin);
      this.twin = copyInto(new Int32Array(6 * capacity), this.twin);
    }
    this.x[this.vertexCount] = x;
    this.y[this.vertexCount] = y;
    return this.vertexCount++;
  }

  point(vertex: number): Point {
    return [this.x[vertex], this.y[vertex]];
  }

  setTriangle(triangle: number, a: number, b: number, c: number): void {
    const edge = 3 * triangle;
    this.origin[edge] = a;
    this.origin[edge + 1] = b;
    this.origin[edge + 2] = c;
    this.edgeFrom[a] = edge;
    this.edgeFrom[b] = edge + 1;
    this.edgeFrom[c] = edge + 2;
  }

  link(edge: number, twin: number): void {
    this.twin[edge] = twin;
    if (twin >= 0) this.twin[twin] = edge;
    else this.onBoundaryEdge.set(~twin, edge);
  }

  halfEdgeOn(boundaryEdge: number): number {
    const edge = this.onBoundaryEdge.get(boundaryEdge);
    if (edge === undefined) throw new Error("Every boundary edge belongs to a triangle");
    return edge;
  }

  lengthSquared(edge: number): number {
    const a = this.origin[edge];
    const b = this.origin[next(edge)];
    const dx = this.x[b] - this.x[a];
    const dy = this.y[b] - this.y[a];
    return dx * dx + dy * dy;
  }

  /** Positive when the point is on the left of a → b, with an exact sign (Shewchuk 1997). */
  leftness(a: number, b: number, px: number, py: number): number {
    // The predicates take y to point down.
    return -orient2d(this.x[a], this.y[a], this.x[b], this.y[b], px, py);
  }

  turn(a: number, b: number, c: number): number {
    return this.leftness(a, b, this.x[c], this.y[c]);
  }

  /** Whether the point is strictly inside the triangle's circumcircle; exact. */
  circleContains(triangle: number, px: number, py: number): boolean {
    const { x, y, origin } = this;
    const a = origin[3 * triangle];
    const b = origin[3 * triangle + 1];
    const c = origin[3 * triangle + 2];
    return incircle(x[a], y[a], x[b], y[b], x[c], y[c], px, py) > 0;
  }

  /** Turns the triangles abc and bad, which share `edge` = ab, into cad and dbc. */
  flip(edge: number): void {
    const { origin, twin } = this;
    const opposite = twin[edge];
    const a = origin[edge];
    const b = origin[opposite];
    const c = origin[previous(edge)];
    const d = origin[previous(opposite)];
    const beyondBC = twin[next(edge)];
    const beyondCA = twin[previous(edge)];
    const beyondAD = twin[next(opposite)];
    const beyondDB = twin[previous(opposite)];
    const first = triangleOf(edge);
    const second = triangleOf(opposite);
    this.setTriangle(first, c, a, d);
    this.setTriangle(second, d, b, c);
    this.link(3 * first, beyondCA);
    this.link(3 * first + 1, beyondAD);
    this.link(3 * second, beyondDB);
    this.link(3 * second + 1, beyondBC);
    this.link(3 * first + 2, 3 * second + 2);
  }

  /** Flips from an edge outward until all it meets are Delaunay (Lawson 1977). Counts the flips. */
  legalize(start: number): number {
    if (this.isDelaunay(start)) return 0;
    let flipCount = 0;
    const pending = [start];
    for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
      if (this.isDelaunay(edge)) continue;
      const first = 3 * triangleOf(edge);
      const second = 3 * triangleOf(this.twin[edge]);
      this.flip(edge);
      flipCount++;
      pending.push(first, first + 1, second, second + 1);
    }
    return flipCount;
  }

  private isDelaunay(edge: number): boolean {
    const opposite = this.twin[edge];
    if (opposite < 0) return true;
    const apex = this.origin[previous(opposite)];
    return !this.circleContains(triangleOf(edge), this.x[apex], this.y[apex]);
  }
}
