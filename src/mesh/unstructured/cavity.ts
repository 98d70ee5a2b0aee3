import { length } from "../../core/vectors.ts";
import { next, previous, triangleOf, type Triangulation } from "./triangulation.ts";

/** A point encroaches on an edge that it sees under more than 100°: cos² 100°. */
const ENCROACHING_COSINE_SQUARED = 0.03;

/**
 * Inserts a vertex as Bowyer (1981) and Watson (1981) do: the triangles whose circumcircles contain
 * it make way for a fan around it. Finding the cavity changes nothing, so it can be inspected first.
 */
export class Cavity {
  /** The triangles to remove; after `fill`, the fan that replaced them. */
  readonly triangles: number[] = [];
  triangleCount = 0;
  /** The half-edges around the cavity, counterclockwise. */
  readonly rim: number[] = [];
  rimCount = 0;
  private readonly mesh: Triangulation;
  private readonly pending: number[] = [];
  private readonly rimVertices: number[] = [];
  private readonly rimTwins: number[] = [];

  constructor(mesh: Triangulation) {
    this.mesh = mesh;
  }

  /**
   * Finds the cavity from a triangle whose circumcircle contains the point, and whose half-edge
   * `first` starts the rim. With `isOpen`, that edge is left out of the rim, to be split.
   */
  find(first: number, x: number, y: number, isOpen: boolean): void {
    const { mesh, pending } = this;
    this.triangles[0] = triangleOf(first);
    this.triangleCount = 1;
    this.rimCount = 0;
    pending[0] = previous(first);
    pending[1] = next(first);
    pending[2] = first;
    // No vertex is inside the cavity, so its triangles form a tree, walked here depth first.
    let pendingCount = isOpen ? 2 : 3;
    while (pendingCount > 0) {
      const edge = pending[--pendingCount];
      const twin = mesh.twin[edge];
      if (twin >= 0 && mesh.circleContains(triangleOf(twin), x, y)) {
        this.triangles[this.triangleCount++] = triangleOf(twin);
        pending[pendingCount++] = previous(twin);
        pending[pendingCount++] = next(twin);
      } else {
        this.rim[this.rimCount++] = edge;
      }
    }
  }

  /** The longest boundary half-edge on the rim that hides the point or is encroached on, or −1. */
  obstacle(x: number, y: number, countsEncroached: boolean): number {
    const { mesh } = this;
    let longest = -1;
    for (let i = 0; i < this.rimCount; i++) {
      const edge = this.rim[i];
      if (mesh.twin[edge] >= 0) continue;
      const a = mesh.origin[edge];
      const b = mesh.origin[next(edge)];
      const isHiding = mesh.leftness(a, b, x, y) <= 0;
      const isEncroached = isWideAngle(mesh.x[a] - x, mesh.y[a] - y, mesh.x[b] - x, mesh.y[b] - y);
      if (!isHiding && !(countsEncroached && isEncroached)) continue;
      if (longest < 0 || mesh.lengthSquared(edge) > mesh.lengthSquared(longest)) longest = edge;
    }
    return longest;
  }

  /** The distance from the point to the nearest vertex of the rim. */
  clearance(x: number, y: number): number {
    const { mesh } = this;
    let nearest = Infinity;
    for (let i = 0; i < this.rimCount; i++) {
      const vertex = mesh.origin[this.rim[i]];
      nearest = Math.min(nearest, length(mesh.x[vertex] - x, mesh.y[vertex] - y));
    }
    return nearest;
  }

  /** Fills a closed cavity. */
  fill(vertex: number): void {
    this.buildFan(vertex);
    this.mesh.link(3 * this.triangles[0] + 2, 3 * this.triangles[this.triangleCount - 1] + 1);
  }

  /** Fills an open cavity, and labels the boundary edges into and out of the vertex. */
  fillOpen(vertex: number, labelIn: number, labelOut: number): void {
    this.buildFan(vertex);
    this.mesh.link(3 * this.triangles[this.triangleCount - 1] + 1, labelIn);
    this.mesh.link(3 * this.triangles[0] + 2, labelOut);
  }

  /** Adds one triangle outside a boundary edge, for a vertex too far out to have a cavity. */
  attach(edge: number, vertex: number, labelIn: number, labelOut: number): void {
    const { mesh } = this;
    const triangle = mesh.triangleCount++;
    mesh.setTriangle(triangle, mesh.origin[next(edge)], mesh.origin[edge], vertex);
    mesh.link(3 * triangle, edge);
    mesh.link(3 * triangle + 1, labelIn);
    mesh.link(3 * triangle + 2, labelOut);
    this.triangles[0] = triangle;
    this.triangles[1] = triangleOf(edge);
    this.triangleCount = 2;
  }

  private buildFan(vertex: number): void {
    const { mesh, rim, rimCount, rimVertices, rimTwins, triangles } = this;
    for (let i = 0; i < rimCount; i++) {
      rimVertices[i] = mesh.origin[rim[i]];
      rimTwins[i] = mesh.twin[rim[i]];
    }
    rimVertices[rimCount] = mesh.origin[next(rim[rimCount - 1])];
    while (this.triangleCount < rimCount) triangles[this.triangleCount++] = mesh.triangleCount++;
    for (let i = 0; i < rimCount; i++) {
      mesh.setTriangle(triangles[i], rimVertices[i], rimVertices[i + 1], vertex);
      mesh.link(3 * triangles[i], rimTwins[i]);
      if (i > 0) mesh.link(3 * triangles[i] + 2, 3 * triangles[i - 1] + 1);
    }
  }
}

function isWideAngle(ux: number, uy: number, vx: number, vy: number): boolean {
  const dot = ux * vx + uy * vy;
  const lengthsSquared = (ux * ux + uy * uy) * (vx * vx + vy * vy);
  return dot < 0 && dot * dot > ENCROACHING_COSINE_SQUARED * lengthsSquared;
}
