import type { Simplices } from "../fem/simplices.ts";
import { AXES, dotAt } from "../fem/nodal-vectors.ts";
import type { PressureStabilization } from "./continuity.ts";
import type { Momentum } from "./momentum.ts";

/**
 * Each stabilization sees one half of the residual: ρ v·∇u + c, or ∇p + π. At a wall the projections
 * c and π are one-sided, so each half is wrong to first order in h, and on a curved slip wall that
 * would brake the fluid as friction does. But the pressure there balances the centrifugal force, so
 * the two errors cancel. In the cells along such a wall, each equation therefore gets the other half.
 */
export class CurvedSlip {
  private readonly cells: readonly number[];
  private readonly simplices: Simplices;
  private readonly momentum: Momentum;
  private readonly stabilization: PressureStabilization;

  constructor(
    simplices: Simplices,
    nodes: ReadonlySet<number>,
    momentum: Momentum,
    stabilization: PressureStabilization,
  ) {
    const cells = new Set<number>();
    simplices.mesh.cellVertices.forEach((node, slot) => {
      if (nodes.has(node)) cells.add(Math.floor(slot / simplices.corners));
    });
    this.cells = [...cells];
    this.simplices = simplices;
    this.momentum = momentum;
    this.stabilization = stabilization;
  }

  /** Subtracts ∫ τρ (v·∇w)·(∇p + π), with the pressure of the last mass residual. */
  subtractFromForces(density: number, forces: Float64Array): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    const { tau, pressureGradient, projection } = this.stabilization;
    for (const cell of this.cells) {
      const weight = density * tau[cell] * volume[cell];
      for (let axis = 0; axis < mesh.dimension; axis++) {
        const rest = pressureGradient[AXES * cell + axis] + this.meanOf(projection, cell, axis);
        for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
          const test = this.alongFlow(cell, gradients, slot);
          forces[AXES * mesh.cellVertices[slot] + axis] -= weight * rest * test;
        }
      }
    }
  }

  /** Subtracts ∫ τ ∇q·(ρ v·∇u + c), with the velocity of the last forces. */
  subtractFromMass(density: number, residual: Float64Array): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    const { velocityGradient, convection } = this.momentum;
    for (const cell of this.cells) {
      const weight = this.stabilization.tau[cell] * volume[cell];
      for (let axis = 0; axis < mesh.dimension; axis++) {
        const convected = density * this.alongFlow(cell, velocityGradient, AXES * cell + axis);
        const rest = convected + this.meanOf(convection.projection, cell, axis);
        for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
          residual[mesh.cellVertices[slot]] -= weight * rest * gradients[AXES * slot + axis];
        }
      }
    }
  }

  /** v·g in a cell, for the gradient g at `index`. */
  private alongFlow(cell: number, gradients: Float64Array, index: number): number {
    const { carrier } = this.momentum.convection;
    const at = AXES * cell;
    return dotAt(gradients, index, carrier[at], carrier[at + 1], carrier[at + 2]);
  }

  /** One component of nodal vectors at a cell's centroid. */
  private meanOf(vectors: Float64Array, cell: number, axis: number): number {
    const { mesh, corners } = this.simplices;
    let sum = 0;
    for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
      sum += vectors[AXES * mesh.cellVertices[slot] + axis];
    }
    return sum / corners;
  }
}
