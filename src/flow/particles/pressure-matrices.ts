import { equalGroups, patternOfGroups } from "../../fem/layout.ts";
import { entryIndex, type SparseMatrix, zeroMatrix } from "../../linalg/sparse.ts";
import { AXES } from "../../mesh/simplex-mesh.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import { FREE_SURFACE } from "../scene.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** What a unit of pressure at one node does to a body: the force along x and y, and the torque. */
interface BodyLoad {
  readonly node: number;
  /** Where the body's entries start. */
  readonly at: number;
  readonly load: readonly number[];
}

/**
 * L and G, assembled, because each step applies them dozens of times.
 *
 * G p = ∫ p ∇·w is written as −∫ w·∇p + ∮ p w·n, and the part of ∮ that lies on a wall goes to
 * that wall and not to the particles. So water at rest feels no force along a curved wall either,
 * and a body gets exactly Archimedes' lift.
 */
export class PressureMatrices {
  readonly laplacian: SparseMatrix;
  /** The force on the row's node for a unit of pressure at the column's, in the pattern of L. */
  private readonly forceX: Float64Array;
  private readonly forceY: Float64Array;
  private readonly bodyLoads: BodyLoad[] = [];

  constructor(water: WaterMesh, bodies: readonly RigidBody[]) {
    const { cellVertices, vertexCount } = water.mesh;
    this.laplacian = zeroMatrix(patternOfGroups(equalGroups(cellVertices, 3), vertexCount));
    this.forceX = new Float64Array(this.laplacian.values.length);
    this.forceY = new Float64Array(this.laplacian.values.length);
    this.addCells(water);
    this.addBoundary(water, bodies);
  }

  /** forces = G p */
  findForces(pressure: Float64Array, forces: Float64Array): void {
    const { size, rowStart, columns } = this.laplacian.pattern;
    const { forceX, forceY } = this;
    for (let node = 0; node < size; node++) {
      let x = 0;
      let y = 0;
      const rowEnd = rowStart[node + 1];
      for (let entry = rowStart[node]; entry < rowEnd; entry++) {
        const p = pressure[columns[entry]];
        x += forceX[entry] * p;
        y += forceY[entry] * p;
      }
      forces[AXES * node] = x;
      forces[AXES * node + 1] = y;
    }
    forces.fill(0, AXES * size);
    for (const { node, at, load } of this.bodyLoads) {
      for (let k = 0; k < AXES; k++) forces[at + k] += load[k] * pressure[node];
    }
  }

  /** result += scale Gᵀu */
  addDivergence(velocity: Float64Array, scale: number, result: Float64Array): void {
    const { size, rowStart, columns } = this.laplacian.pattern;
    const { forceX, forceY } = this;
    for (let node = 0; node < size; node++) {
      const x = scale * velocity[AXES * node];
      const y = scale * velocity[AXES * node + 1];
      const rowEnd = rowStart[node + 1];
      for (let entry = rowStart[node]; entry < rowEnd; entry++) {
        result[columns[entry]] += forceX[entry] * x + forceY[entry] * y;
      }
    }
    for (const { node, at, load } of this.bodyLoads) {
      for (let k = 0; k < AXES; k++) result[node] += scale * load[k] * velocity[at + k];
    }
  }

  private addCells({ mesh, simplices }: WaterMesh): void {
    const { cellVertices, cellCount } = mesh;
    const { gradients, volume } = simplices;
    const { pattern, values } = this.laplacian;
    for (let cell = 0; cell < cellCount; cell++) {
      for (let a = 3 * cell; a < 3 * cell + 3; a++) {
        for (let b = 3 * cell; b < 3 * cell + 3; b++) {
          const entry = entryIndex(pattern, cellVertices[a], cellVertices[b]);
          const x = volume[cell] * gradients[AXES * b];
          const y = volume[cell] * gradients[AXES * b + 1];
          values[entry] += gradients[AXES * a] * x + gradients[AXES * a + 1] * y;
          this.forceX[entry] -= x / 3;
          this.forceY[entry] -= y / 3;
        }
      }
    }
  }

  /** Along an edge, ∫ Nₐ N_b is a third of its length if a = b, and otherwise a sixth. */
  private addBoundary({ mesh, particles }: WaterMesh, bodies: readonly RigidBody[]): void {
    const { x, y, boundary, vertexCount } = mesh;
    for (let edge = 0; edge < boundary.count; edge++) {
      const ends = [boundary.vertices[2 * edge], boundary.vertices[2 * edge + 1]];
      const isFree = boundary.side[edge] === FREE_SURFACE;
      const body = isFree ? undefined : particles[ends[0]].contact?.solid.body;
      if (!isFree && !body) continue;
      for (const a of ends) {
        for (const b of ends) {
          const share = a === b ? 1 / 3 : 1 / 6;
          const pushX = share * (y[ends[1]] - y[ends[0]]);
          const pushY = share * (x[ends[0]] - x[ends[1]]);
          if (body) {
            const torque = (x[a] - body.position[0]) * pushY - (y[a] - body.position[1]) * pushX;
            const at = AXES * (vertexCount + bodies.indexOf(body));
            this.bodyLoads.push({ node: b, at, load: [pushX, pushY, torque] });
          } else {
            const entry = entryIndex(this.laplacian.pattern, a, b);
            this.forceX[entry] += pushX;
            this.forceY[entry] += pushY;
          }
        }
      }
    }
  }
}
