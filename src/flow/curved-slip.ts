import { AXES, dotAt } from "../fem/nodal-vectors.ts";
import { subtractFlux } from "./continuity.ts";
import type { Fluid } from "./fluid.ts";

// Each stabilization sees one half of the residual: ρ v·∇u + c, or ∇p + π. At a wall the projections
// c and π are one-sided, so each half is wrong to first order in h, and on a curved slip wall that
// would brake the fluid as friction does. But the pressure there balances the centrifugal force, so
// the two errors cancel. In the cells along such a wall, each equation therefore gets the other half.

/** v·g in a cell, for the gradient g at `index`. */
function alongFlow(
  { momentum }: Fluid,
  cell: number,
  gradients: Float64Array,
  index: number,
): number {
  const { carrier } = momentum.convection;
  const at = AXES * cell;
  return dotAt(gradients, index, carrier[at], carrier[at + 1], carrier[at + 2]);
}

/** Subtracts ∫ τρ (v·∇w)·(∇p + π), with the pressure of the last mass residual. */
export function subtractPressureRest(fluid: Fluid, forces: Float64Array): void {
  const { simplices, equation } = fluid;
  const { mesh, corners, volume, gradients } = simplices;
  const { tau, pressureGradient, projection } = fluid.stabilization;
  for (const cell of fluid.curvedSlipCells) {
    const weight = equation.material.density * tau[cell] * volume[cell];
    for (let axis = 0; axis < mesh.dimension; axis++) {
      const rest =
        pressureGradient[AXES * cell + axis] + simplices.meanIn(cell, projection, AXES, axis);
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const test = alongFlow(fluid, cell, gradients, slot);
        forces[AXES * mesh.cellVertices[slot] + axis] -= weight * rest * test;
      }
    }
  }
}

/** Subtracts ∫ τ ∇q·(ρ v·∇u + c), with the velocity of the last forces. */
export function subtractConvectiveRest(fluid: Fluid, residual: Float64Array): void {
  const { simplices, stabilization, equation } = fluid;
  const { velocityGradient, convection } = fluid.momentum;
  for (const cell of fluid.curvedSlipCells) {
    const rest = (axis: number): number =>
      equation.material.density * alongFlow(fluid, cell, velocityGradient, AXES * cell + axis) +
      simplices.meanIn(cell, convection.projection, AXES, axis);
    subtractFlux(simplices, residual, cell, stabilization.tau[cell], rest(0), rest(1), rest(2));
  }
}
