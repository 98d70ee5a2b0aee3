import { addScaled } from "../../core/vectors.ts";
import { conjugateGradients } from "../../linalg/krylov/conjugate-gradients.ts";
import type { LinearMap } from "../../linalg/operator.ts";
import { incompleteCholesky } from "../../linalg/preconditioners/incomplete-cholesky.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import { PressureStabilization } from "../continuity.ts";
import type { Mobility } from "./mobility.ts";
import { PressureMatrices } from "./pressure-matrices.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** Times Δt/ρ, on the diagonal. Water that fills its tank has no level of pressure without it. */
const REGULARIZATION = 1e-9;
/** GᵀWG holds the pressure at the free surface near zero, about as this on the diagonal of L would. */
const SURFACE_STIFFNESS = 1.5;

/**
 * Makes a velocity free of divergence: (L̂ + Δt GᵀWG) δp = −Gᵀu − L̂p − Qπ, with τ = Δt/2ρ.
 * No pressure is prescribed. The free surface has no traction, and that sets its level.
 */
export class Projection {
  readonly matrices: PressureMatrices;
  private readonly water: WaterMesh;
  private readonly mobility: Mobility;
  private readonly density: number;
  private readonly stabilization: PressureStabilization;
  private readonly precondition: LinearMap;
  private readonly forces: Float64Array;
  private readonly change: Float64Array;

  constructor(water: WaterMesh, bodies: readonly RigidBody[], mobility: Mobility, density: number) {
    this.water = water;
    this.mobility = mobility;
    this.density = density;
    this.matrices = new PressureMatrices(water, bodies);
    this.stabilization = new PressureStabilization(water.simplices);
    this.forces = new Float64Array(mobility.mass.length);
    this.change = new Float64Array(mobility.mass.length);
    const shift = new Float64Array(water.particles.length);
    water.particles.forEach(({ isOnSurface }, node) => {
      if (isOnSurface) shift[node] = SURFACE_STIFFNESS;
    });
    this.precondition = incompleteCholesky(water.edges, this.matrices.laplacian, shift);
  }

  /**
   * Updates both fields. `swelling` is the ∇·u that is wanted, and `tolerance` the error of the
   * velocity that may remain, as a root mean square.
   */
  correct(
    velocity: Float64Array,
    pressure: Float64Array,
    { step, swelling, tolerance }: { step: number; swelling: number; tolerance: number },
  ): void {
    const { water, matrices, stabilization, density, change } = this;
    const residual = new Float64Array(pressure.length);
    addScaled(residual, swelling, water.simplices.nodeVolume);
    matrices.addDivergence(velocity, -1, residual);
    stabilization.tau.fill(step / (2 * density));
    stabilization.subtractFrom(residual, pressure);

    // The unknown is the potential φ = Δt δp/ρ, which leaves the matrix without a unit.
    const apply: LinearMap = (potential, result) => {
      addScaled(result.fill(0), REGULARIZATION, potential);
      matrices.addLaplacian(potential, 1 / 2, result);
      this.findChange(potential);
      matrices.addDivergence(change, density, result);
    };
    const enough = water.volume * tolerance ** 2;
    const potential = conjugateGradients(apply, this.precondition, residual, enough);
    this.findChange(potential);
    addScaled(velocity, density, change);
    addScaled(pressure, density / step, potential);
  }

  /** change = W G φ */
  private findChange(potential: Float64Array): void {
    this.matrices.findForces(potential, this.forces);
    this.mobility.respond(this.forces, this.change);
  }
}
