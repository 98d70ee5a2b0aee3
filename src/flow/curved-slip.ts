import type { Simplices } from "../fem/simplices.ts";
import { AXES } from "../mesh/simplex-mesh.ts";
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
    simplices.mesh.cellNodes.forEach((node, slot) => {
      if (nodes.has(node)) cells.add(Math.floor(slot / simplices.corners));
    });
    this.cells = [...cells];
    this.simplices = simplices;
    this.momentum = momentum;
    this.stabilization = stabilization;
  }

  /** Subtracts ∫ τρ (v·∇w)·(∇p + π), for the pressure that was last projected. */
  subtractFromForces(density: number, forces: Float64Array): void {
    const { mesh, corners, volume } = this.simplices;
    const { momentum, stabilization } = this;
    for (const cell of this.cells) {
      const weight = density * stabilization.tau[cell] * volume[cell];
      for (let axis = 0; axis < mesh.dimension; axis++) {
        const rest = weight * stabilization.unresolvedGradient(cell, axis);
        for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
          forces[AXES * mesh.cellNodes[slot] + axis] -= rest * momentum.slopeAlongFlow(cell, slot);
        }
      }
    }
  }

  /** Subtracts ∫ τ ∇q·(ρ v·∇u + c), for the velocity that was last convected. */
  subtractFromMass(residual: Float64Array): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    for (const cell of this.cells) {
      const weight = this.stabilization.tau[cell] * volume[cell];
      for (let axis = 0; axis < mesh.dimension; axis++) {
        const rest = weight * this.momentum.unresolvedConvection(cell, axis);
        for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
          residual[mesh.cellNodes[slot]] -= rest * gradients[AXES * slot + axis];
        }
      }
    }
  }
}
