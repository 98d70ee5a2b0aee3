import { formatCount, formatNumber } from "../../core/format.ts";
import { progress, type Steps } from "../../core/steps.ts";
import { length } from "../../core/vectors.ts";
import type { FlowEquation } from "../equation.ts";
import { RunEnded } from "../../problem/march.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { FlowState, FlowMotion } from "../run.ts";
import { FLOW_LIMITS } from "../../scenario/flow-spec.ts";
import { DEFAULT_FLOW_COURANT } from "../time-steps.ts";
import { Dynamics, type StepSettings } from "./dynamics.ts";
import { Footprint } from "./footprint.ts";
import { MAX_MOVE, moveParticles } from "./motion.ts";
import { readingsOf } from "./readings.ts";
import { respace } from "./respace.ts";
import type { ParticleSetup } from "./setup.ts";
import { findCollision, type Tank } from "./tank.ts";
import { meshWater, type WaterMesh } from "./water-mesh.ts";

/** The step is at most these shares of h/|u|, of √(h/g) and of h²/ν. */
const STEP_SHARE = { travel: 0.2, fall: 0.0769, diffusion: 1 };
/** Volume control takes this share of the time √(√V/g) to undo a drift, and some steps at least. */
const RELAXATION = { share: 0.345, minSteps: 10 };
/** The error of the velocity that a linear solver may leave, as shares of the top speed and of h/Δt. */
const TOLERANCE = { moving: 1e-4, still: 1e-8 };
/** π lags behind the pressure, so the first pressure takes several passes. */
const STARTING_PASSES = 40;

/** Water as particles that are meshed anew at every step (Oñate and others 2003). */
export class ParticleFlow implements FlowMotion {
  readonly startingVolume: number;
  private water: WaterMesh;
  private time = 0;
  private readonly tank: Tank;
  private readonly stillLevel: number;
  private readonly equation: FlowEquation;
  private readonly controlsVolume: boolean;

  constructor(setup: ParticleSetup, equation: FlowEquation, controlsVolume: boolean) {
    this.tank = setup.tank;
    this.water = setup.water;
    this.stillLevel = setup.stillLevel;
    this.startingVolume = setup.water.volume;
    this.equation = equation;
    this.controlsVolume = controlsVolume;
  }

  /** Makes the first velocity fit the walls and the mass equation, and finds its pressure. */
  *start(longestStep: number): Steps<void> {
    const { water, tank, equation } = this;
    for (const particle of water.particles) {
      particle.vx = equation.initial[0].at(particle.x, particle.y, 0);
      particle.vy = equation.initial[1].at(particle.x, particle.y, 0);
    }
    const step = Math.min(longestStep, DEFAULT_FLOW_COURANT * this.stableStep());
    const settings = this.settingsFor(0, step);
    const dynamics = new Dynamics(water, tank.bodies, equation);
    const converge = function* (): Steps<void> {
      for (let pass = 0; pass < STARTING_PASSES; pass++) {
        dynamics.correct(settings);
        yield progress("step", 0);
      }
    };
    dynamics.predict({ ...settings, step: 0 });
    yield* converge();
    dynamics.storeVelocity();
    dynamics.pressure.fill(0);
    dynamics.predict(settings);
    yield* converge();
    dynamics.storePressure();
  }

  stableStep(): number {
    const { spacing } = this.tank;
    const { viscosity, density } = this.equation.material;
    const step = Math.min(
      (STEP_SHARE.travel * spacing) / this.topSpeed(),
      STEP_SHARE.fall * Math.sqrt(spacing / this.acceleration()),
      (STEP_SHARE.diffusion * spacing ** 2 * density) / viscosity,
    );
    return step / DEFAULT_FLOW_COURANT;
  }

  *advance(time: number, step: number): Steps<void> {
    const { water, tank, equation } = this;
    for (const body of tank.bodies) body.drive(time + step / 2);
    if (this.topSpeed() * step > MAX_MOVE * tank.spacing) {
      const cause = `A step of ${formatNumber(step, 3)} takes particles past their neighbors`;
      throw new RunEnded(`${cause}: shorten it, or leave it automatic.`);
    }
    const settings = this.settingsFor(time, step);
    const dynamics = new Dynamics(water, tank.bodies, equation);
    dynamics.predict(settings);
    dynamics.correct(settings);
    dynamics.storeVelocity();
    dynamics.storePressure();
    this.accelerateDrops(time, step);
    yield progress("step", 0);

    moveParticles(water.particles, tank, step);
    this.remesh();
    this.time = time + step;
  }

  ending(): RunEnded | undefined {
    const collision = findCollision(this.tank);
    return collision && new RunEnded(`${collision.cause}, and contact is not modeled.`, true);
  }

  /** Of the water and of the bodies' corners. */
  topSpeed(): number {
    let top = 0;
    for (const { vx, vy } of this.water.particles) top = Math.max(top, vx * vx + vy * vy);
    return Math.max(Math.sqrt(top), ...this.tank.solids.map((solid) => solid.topSpeed()));
  }

  frame(): FlowState {
    const { particles, mesh } = this.water;
    const fieldOf = (name: "vx" | "vy" | "pressure"): Float64Array =>
      new Float64Array(particles.map((particle) => particle[name]));
    return {
      fields: { vx: fieldOf("vx"), vy: fieldOf("vy"), pressure: fieldOf("pressure") },
      movingParts: {
        mesh: structuredClone(mesh),
        bodies: this.tank.bodies.map((body) => body.pose()),
      },
    };
  }

  readings(): Readings {
    return readingsOf(this.water, this.tank, this.equation, this.stillLevel);
  }

  /** Gravity, with the greatest body force for each unit of mass. */
  private acceleration(): number {
    const { gravity, force, material } = this.equation;
    if (force.every(({ constant }) => constant === 0)) return gravity;
    let push = 0;
    for (const { x, y } of this.water.particles) {
      push = Math.max(push, length(force[0].at(x, y, this.time), force[1].at(x, y, this.time)));
    }
    return gravity + push / material.density;
  }

  private settingsFor(time: number, step: number): StepSettings {
    const least = (TOLERANCE.still * this.tank.spacing) / step;
    const tolerance = Math.max(TOLERANCE.moving * this.topSpeed(), least);
    return { time, step, tolerance, swelling: this.controlsVolume ? this.swelling(step) : 0 };
  }

  /** (V₀/V − 1)/T. Water with no free surface has nowhere to swell to. */
  private swelling(step: number): number {
    const { volume, particles } = this.water;
    if (!particles.some(({ isOnSurface }) => isOnSurface)) return 0;
    const size = Math.sqrt(this.startingVolume);
    const acceleration = this.acceleration();
    const ownTime = acceleration > 0 ? Math.sqrt(size / acceleration) : size / this.topSpeed();
    const relaxation = Math.max(RELAXATION.share * ownTime, RELAXATION.minSteps * step);
    return (this.startingVolume / volume - 1) / relaxation;
  }

  private accelerateDrops(time: number, step: number): void {
    const { gravity, force, material } = this.equation;
    for (const drop of this.water.particles) {
      if (!drop.isInFlight) continue;
      drop.vx += (step * force[0].at(drop.x, drop.y, time)) / material.density;
      drop.vy += step * (force[1].at(drop.x, drop.y, time) / material.density - gravity);
    }
  }

  private remesh(): void {
    const { water, tank } = this;
    const moved = new Footprint(water, tank.spacing / 2);
    const particles = respace(water, moved, tank);
    if (particles.length > 2 * FLOW_LIMITS.particles) {
      const count = formatCount(particles.length);
      throw new RunEnded(`The water has split into ${count} particles: make the mesh coarser.`);
    }
    this.water = meshWater(particles, tank, (x, y) => moved.covers(x, y));
    if (this.water.mesh.cellCount === 0) {
      throw new RunEnded("All the water has turned to spray: refine the mesh to follow it.", true);
    }
  }
}
