import type { Steps } from "../core/steps.ts";
import { assemble, overCells, type Term } from "../fem/assemble.ts";
import { CellValues } from "../fem/cell-values.ts";
import { type ConstrainedSolver, constrainedSolver } from "../fem/constrained-solver.ts";
import { quadratureRule } from "../fem/quadrature.ts";
import { createSpace } from "../fem/space.ts";
import type { Fluid } from "./fluid.ts";

/**
 * The factors serve while each cell's κ stays within these multiples of the one that was factored.
 * They only find a change of pressure, so stale ones slow that change but do not falsify it. It
 * would overshoot and grow if κ were to pass twice the factored one.
 */
const STALE = { below: 0.3, above: 1.6 };

/** ∫ κ ∇q·∇δp, where κ = τ + Δt/ρ in each cell. */
function pressureLaplacian(kappa: Float64Array): Term<CellValues> {
  return ({ index, measure, gradient }, local) =>
    local.addDot(kappa[index] * measure, gradient[0], gradient[0]);
}

/** The Poisson equation for the change of pressure δp. */
export class PressureEquation {
  factorizations = 0;
  /** It is no part of a saved state. */
  #solver: ConstrainedSolver | undefined;
  private readonly factoredWeights: Float64Array;
  private readonly fluid: Fluid;

  constructor(fluid: Fluid) {
    this.fluid = fluid;
    this.factoredWeights = new Float64Array(fluid.simplices.mesh.cellCount);
  }

  /** Whether the present factors serve for these κ. */
  serves(weights: Float64Array): boolean {
    for (let cell = 0; cell < weights.length; cell++) {
      const factored = this.factoredWeights[cell];
      if (weights[cell] > STALE.above * factored || weights[cell] < STALE.below * factored) {
        return false;
      }
    }
    return this.#solver !== undefined;
  }

  /** The greatest κ of a cell with which the present factors are stable. */
  greatestWeight(cell: number): number {
    return this.#solver ? STALE.above * this.factoredWeights[cell] : 0;
  }

  *factor(weights: Float64Array): Steps<void> {
    const { simplices, mesh, closed } = this.fluid;
    const space = createSpace(simplices.mesh, 1);
    const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, 1));
    this.release();
    this.factoredWeights.set(weights);
    const { matrix } = yield* assemble(mesh.map, overCells(cell, [pressureLaplacian(weights)]));
    this.#solver = yield* constrainedSolver(matrix, closed.isPinnedOrOpen, space.coordinates);
    this.factorizations++;
  }

  /** Makes the factors that go with a state that has been restored. */
  *factorAgain(): Steps<void> {
    yield* this.factor(this.factoredWeights);
    this.factorizations--;
  }

  /** `change` comes with δp at the open nodes and zero elsewhere, and leaves with all of δp. */
  solve(residual: Float64Array, change: Float64Array): void {
    if (!this.#solver) throw new Error("The pressure matrix has not been factored");
    this.fluid.closed.balance(residual);
    this.#solver.solveInPlace(residual, change);
    this.fluid.closed.center(change);
  }

  /** Leaves the factors' storage to the next solve. */
  release(): void {
    this.#solver?.release();
    this.#solver = undefined;
  }
}
