import { AXES } from "../../fem/nodal-vectors.ts";
import { edgeEnds, edgeNormal } from "../../mesh/boundary-edges.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import { FREE_SURFACE } from "../../problem/moving-parts.ts";
import { nextSlot } from "./delaunay.ts";
import type { Edges, WaterMesh } from "./water-mesh.ts";

/** What a unit of pressure at a node of the boundary does to a particle or to a body. */
interface Load {
  readonly node: number;
  /** Where the entries of that particle or body start. */
  readonly at: number;
  readonly x: number;
  readonly y: number;
  readonly torque: number;
}

/**
 * L and G, assembled, because each step applies them many times. Neither answers to a constant
 * inside the water, so both are stored by edge and act on the difference between its two ends.
 * The mesh is new in each step, and the assembler's map and matrices would cost eight times as much.
 *
 * G p = ∫ p ∇·w is written as −∫ w·∇p + ∮ p w·n, and the part of ∮ that lies on a wall goes to
 * that wall and not to the particles. So water at rest feels no force along a curved wall either,
 * and a body gets the lift of Archimedes.
 */
export class PressureMatrices {
  /** ∫ ∇Nₐ·∇N_b for the ends of each edge. */
  readonly laplacian: Float64Array;
  /** For each edge, x and y of the force on its lower end and then on its higher, if p rises by 1. */
  private readonly pushes: Float64Array;
  private readonly loads: Load[] = [];
  private readonly edges: Edges;

  constructor(water: WaterMesh, bodies: readonly RigidBody[]) {
    this.edges = water.edges;
    this.laplacian = new Float64Array(water.edges.count);
    this.pushes = new Float64Array(4 * water.edges.count);
    this.addCells(water);
    this.addBoundary(water, bodies);
  }

  /** result += scale L p */
  addLaplacian(pressure: Float64Array, scale: number, result: Float64Array): void {
    const { count, low, high } = this.edges;
    const { laplacian } = this;
    for (let edge = 0; edge < count; edge++) {
      const flux = scale * laplacian[edge] * (pressure[high[edge]] - pressure[low[edge]]);
      result[low[edge]] += flux;
      result[high[edge]] -= flux;
    }
  }

  /** forces = G p */
  findForces(pressure: Float64Array, forces: Float64Array): void {
    const { count, low, high } = this.edges;
    const { pushes } = this;
    forces.fill(0);
    for (let edge = 0; edge < count; edge++) {
      const a = low[edge];
      const b = high[edge];
      const rise = pressure[b] - pressure[a];
      forces[AXES * a] += pushes[4 * edge] * rise;
      forces[AXES * a + 1] += pushes[4 * edge + 1] * rise;
      forces[AXES * b] += pushes[4 * edge + 2] * rise;
      forces[AXES * b + 1] += pushes[4 * edge + 3] * rise;
    }
    for (const { node, at, x, y, torque } of this.loads) {
      forces[at] += x * pressure[node];
      forces[at + 1] += y * pressure[node];
      forces[at + 2] += torque * pressure[node];
    }
  }

  /** result += scale Gᵀu */
  addDivergence(velocity: Float64Array, scale: number, result: Float64Array): void {
    const { count, low, high } = this.edges;
    const { pushes } = this;
    for (let edge = 0; edge < count; edge++) {
      const a = low[edge];
      const b = high[edge];
      const flux =
        pushes[4 * edge] * velocity[AXES * a] +
        pushes[4 * edge + 1] * velocity[AXES * a + 1] +
        pushes[4 * edge + 2] * velocity[AXES * b] +
        pushes[4 * edge + 3] * velocity[AXES * b + 1];
      result[a] -= scale * flux;
      result[b] += scale * flux;
    }
    for (const { node, at, x, y, torque } of this.loads) {
      result[node] += scale * (x * velocity[at] + y * velocity[at + 1] + torque * velocity[at + 2]);
    }
  }

  /** In a cell, −∫ Nₐ ∇p = −(V/3) Σ ∇N_b (p_b − pₐ). */
  private addCells({ mesh: { cellVertices, cellCount }, simplices }: WaterMesh): void {
    const { gradients, volume } = simplices;
    const { laplacian, pushes } = this;
    const { ofSlot } = this.edges;
    for (let cell = 0; cell < cellCount; cell++) {
      const third = volume[cell] / 3;
      for (let slot = 3 * cell; slot < 3 * cell + 3; slot++) {
        const next = nextSlot(slot);
        const rises = cellVertices[slot] < cellVertices[next];
        const a = AXES * (rises ? slot : next);
        const b = AXES * (rises ? next : slot);
        const edge = ofSlot[slot];
        laplacian[edge] +=
          volume[cell] * (gradients[a] * gradients[b] + gradients[a + 1] * gradients[b + 1]);
        pushes[4 * edge] -= third * gradients[b];
        pushes[4 * edge + 1] -= third * gradients[b + 1];
        pushes[4 * edge + 2] += third * gradients[a];
        pushes[4 * edge + 3] += third * gradients[a + 1];
      }
    }
  }

  /** Along an edge, ∫ Nₐ N_b is a third of its length if a = b, and otherwise a sixth. */
  private addBoundary({ mesh, particles }: WaterMesh, bodies: readonly RigidBody[]): void {
    const { boundary, vertexCount } = mesh;
    for (let edge = 0; edge < boundary.count; edge++) {
      const ends = edgeEnds(mesh, edge);
      const isFree = boundary.side[edge] === FREE_SURFACE;
      const body = isFree ? undefined : particles[ends[0]].contact?.solid.body;
      if (!isFree && !body) continue;
      const normal = edgeNormal(mesh, edge);
      for (const pushed of ends) {
        const at = AXES * (body ? vertexCount + bodies.indexOf(body) : pushed);
        const armX = body ? mesh.coordinates[0][pushed] - body.position[0] : 0;
        const armY = body ? mesh.coordinates[1][pushed] - body.position[1] : 0;
        for (const node of ends) {
          const share = node === pushed ? 1 / 3 : 1 / 6;
          const x = share * normal[0];
          const y = share * normal[1];
          this.loads.push({ node, at, x, y, torque: armX * y - armY * x });
        }
      }
    }
  }
}
