import { addScaled } from "../../core/vectors.ts";
import { conjugateGradients } from "../../linalg/krylov/conjugate-gradients.ts";
import type { LinearMap } from "../../linalg/operator.ts";
import { incompleteCholesky } from "../../linalg/preconditioners/incomplete-cholesky.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import { PressureStabilization } from "../continuity.ts";
import type { FlowEquation } from "../equation.ts";
import { Mobility } from "./mobility.ts";
import { PressureMatrices } from "./pressure-matrices.ts";
import { addViscousForces } from "./viscous-forces.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** Times Δt/ρ, on the diagonal. Water that fills its tank has no level of pressure without it. */
const REGULARIZATION = 1e-9;
/** GᵀWG holds the pressure at the free surface near zero, about as this on the diagonal of L would. */
const SURFACE_STIFFNESS = 1.5;

export interface StepSettings {
  readonly time: number;
  readonly step: number;
  /** The ∇·u that is wanted: zero without volume control. */
  readonly swelling: number;
  /** The error of the velocity that a linear solver may leave, as a root mean square. */
  readonly tolerance: number;
}

/** The fractional step on one mesh, for the particles and the bodies together. */
export class Dynamics {
  /** Of the particles and then of the bodies, as `Mobility` orders them. */
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  private readonly water: WaterMesh;
  private readonly bodies: readonly RigidBody[];
  private readonly equation: FlowEquation;
  private readonly mobility: Mobility;
  private readonly matrices: PressureMatrices;
  private readonly stabilization: PressureStabilization;
  private readonly precondition: LinearMap;

  constructor(water: WaterMesh, bodies: readonly RigidBody[], equation: FlowEquation) {
    const { particles } = water;
    const { density } = equation.material;
    this.water = water;
    this.bodies = bodies;
    this.equation = equation;
    this.mobility = new Mobility(particles, bodies, density);
    this.matrices = new PressureMatrices(water, bodies);
    this.stabilization = new PressureStabilization(water.simplices);
    this.velocity = new Float64Array(this.mobility.mass.length);
    this.pressure = new Float64Array(particles.length);
    const shift = new Float64Array(particles.length);
    particles.forEach(({ vx, vy, pressure, isOnSurface }, node) => {
      this.velocity[AXES * node] = vx;
      this.velocity[AXES * node + 1] = vy;
      this.pressure[node] = pressure;
      if (isOnSurface) shift[node] = SURFACE_STIFFNESS;
    });
    this.precondition = incompleteCholesky(water.edges, this.matrices.laplacian, shift);
    bodies.forEach((body, i) => this.velocity.set(body.velocity, AXES * (particles.length + i)));
  }

  /** u* = W (M u + Δt (f + G p − K u)). With no step at all, this only imposes the walls. */
  predict(settings: StepSettings): void {
    const { velocity, mobility } = this;
    const { material } = this.equation;
    const forces = new Float64Array(velocity.length);
    this.matrices.findForces(this.pressure, forces);
    this.addWeight(settings.time, forces);
    if (material.viscosity > 0 || material.smagorinsky > 0) {
      addViscousForces(this.water, material, mobility, velocity, forces, settings);
    }
    const momentum = forces;
    for (let i = 0; i < momentum.length; i++) {
      momentum[i] = mobility.mass[i] * velocity[i] + settings.step * forces[i];
    }
    mobility.respond(momentum, velocity);
    mobility.addDrivenMotion(velocity);
  }

  /**
   * Makes the velocity free of divergence: (L̂ + Δt GᵀWG) δp = −Gᵀu − L̂p − Qπ, with τ = Δt/2ρ. The
   * pressure has no Dirichlet condition. The free surface has no traction, and that sets its level.
   */
  correct({ step, swelling, tolerance }: StepSettings): void {
    const { velocity, pressure, water, matrices, mobility, stabilization } = this;
    const { density } = this.equation.material;
    const residual = new Float64Array(pressure.length);
    addScaled(residual, swelling, water.simplices.nodeVolume);
    matrices.addDivergence(velocity, -1, residual);
    stabilization.tau.fill(step / (2 * density));
    stabilization.subtractFrom(residual, pressure);

    const forces = new Float64Array(velocity.length);
    const change = new Float64Array(velocity.length);
    /** change = W G φ */
    const findChange = (potential: Float64Array): void => {
      matrices.findForces(potential, forces);
      mobility.respond(forces, change);
    };
    // The unknown is the potential φ = Δt δp/ρ, which leaves the matrix without a unit.
    const apply: LinearMap = (potential, result) => {
      addScaled(result.fill(0), REGULARIZATION, potential);
      matrices.addLaplacian(potential, 1 / 2, result);
      findChange(potential);
      matrices.addDivergence(change, density, result);
    };
    const enough = water.volume * tolerance ** 2;
    const potential = conjugateGradients(apply, this.precondition, residual, enough);
    findChange(potential);
    addScaled(velocity, density, change);
    addScaled(pressure, density / step, potential);
  }

  /** Hands the velocity to the bodies, and to the particles that are meshed. */
  storeVelocity(): void {
    const { velocity } = this;
    const { particles } = this.water;
    particles.forEach((particle, node) => {
      if (particle.isInFlight) return;
      particle.vx = velocity[AXES * node];
      particle.vy = velocity[AXES * node + 1];
    });
    this.bodies.forEach((body, index) => {
      const at = AXES * (particles.length + index);
      body.velocity.set(velocity.subarray(at, at + AXES));
    });
  }

  storePressure(): void {
    this.water.particles.forEach((particle, node) => (particle.pressure = this.pressure[node]));
  }

  /** Gravity pulls on everything, and the body force on the water. */
  private addWeight(time: number, forces: Float64Array): void {
    const { gravity, force } = this.equation;
    const { mass } = this.mobility;
    for (let i = 1; i < forces.length; i += AXES) forces[i] -= gravity * mass[i];
    if (force.every(({ constant }) => constant === 0)) return;
    this.water.particles.forEach(({ x, y, volume }, node) => {
      forces[AXES * node] += volume * force[0].at(x, y, time);
      forces[AXES * node + 1] += volume * force[1].at(x, y, time);
    });
  }
}
