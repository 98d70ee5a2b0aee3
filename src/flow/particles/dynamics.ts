import { AXES } from "../../fem/nodal-vectors.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import type { FlowEquation } from "../equation.ts";
import { Mobility } from "./mobility.ts";
import { Projection } from "./projection.ts";
import { addViscousForces } from "./viscous-forces.ts";
import type { WaterMesh } from "./water-mesh.ts";

export interface StepSettings {
  readonly time: number;
  readonly step: number;
  /** The ∇·u that is wanted: zero without volume control. */
  readonly swelling: number;
  /** The error of the velocity that a linear solver may leave. */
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
  private readonly projection: Projection;

  constructor(water: WaterMesh, bodies: readonly RigidBody[], equation: FlowEquation) {
    const { particles } = water;
    const { density } = equation.material;
    this.water = water;
    this.bodies = bodies;
    this.equation = equation;
    this.mobility = new Mobility(particles, bodies, density);
    this.projection = new Projection(water, bodies, this.mobility, density);
    this.velocity = new Float64Array(this.mobility.mass.length);
    this.pressure = new Float64Array(particles.length);
    particles.forEach(({ vx, vy, pressure }, node) => {
      this.velocity[AXES * node] = vx;
      this.velocity[AXES * node + 1] = vy;
      this.pressure[node] = pressure;
    });
    bodies.forEach((body, i) => this.velocity.set(body.velocity, AXES * (particles.length + i)));
  }

  /** u* = W (M u + Δt (f + G p − K u)). With no step at all, this only imposes the walls. */
  predict(settings: StepSettings): void {
    const { velocity, mobility } = this;
    const { material } = this.equation;
    const forces = new Float64Array(velocity.length);
    this.projection.matrices.findForces(this.pressure, forces);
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

  correct(settings: StepSettings): void {
    this.projection.correct(this.velocity, this.pressure, settings);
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
