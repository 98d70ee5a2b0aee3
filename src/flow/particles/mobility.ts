import { invertInPlace } from "../../linalg/dense/square.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { RigidBody } from "../ale/rigid-body.ts";
import type { Particle } from "./particle.ts";
import type { Contact } from "./solid.ts";

/** A direction in which a particle moves with its wall. */
interface Hold {
  /** Where the particle's entries start. */
  readonly at: number;
  readonly x: number;
  readonly y: number;
  /** e: the wall's speed along the direction, for a unit rate of each of its body's freedoms. */
  readonly lever: readonly number[];
}

interface HeldByBody {
  readonly body: RigidBody;
  readonly at: number;
  readonly holds: Hold[];
  /** The inverse of the body's mass matrix with Σ m e eᵀ added; zero for a motion that is not free. */
  readonly inverseMass: Float64Array;
}

/** At a tip the water may leave the wall, so only a particle that runs into the tip is held. */
function heldDirections(particle: Particle, contact: Contact): number[][] {
  const { normalX, normalY, feature } = contact;
  if (feature === "tip" && particle.approachSpeed(contact) <= 0) return [];
  const normal = [normalX, normalY];
  return feature === "nook" ? [normal, [-normalY, normalX]] : [normal];
}

/**
 * W, the inverse of the mass matrix among the motions that the walls allow. Its vectors have three
 * entries for each particle, and then three for each body: along x, along y and around. A particle
 * on a body shares the body's normal velocity, so the two answer to an impulse together.
 */
export class Mobility {
  /** The mass that goes with each entry. */
  readonly mass: Float64Array;
  private readonly inverseMass: Float64Array;
  private readonly holds: Hold[] = [];
  private readonly bodies: HeldByBody[];
  private readonly load = new Float64Array(AXES);

  constructor(particles: readonly Particle[], bodies: readonly RigidBody[], density: number) {
    this.mass = new Float64Array(AXES * (particles.length + bodies.length));
    this.inverseMass = new Float64Array(this.mass.length);
    this.bodies = bodies.map((body, index) => ({
      body,
      at: AXES * (particles.length + index),
      holds: [],
      inverseMass: new Float64Array(AXES * AXES),
    }));
    particles.forEach((particle, index) => {
      if (particle.isInFlight) return;
      const at = AXES * index;
      this.mass[at] = this.mass[at + 1] = density * particle.volume;
      this.inverseMass[at] = this.inverseMass[at + 1] = 1 / this.mass[at];
      if (particle.contact) this.hold(particle, particle.contact, at);
    });
    for (const held of this.bodies) this.weigh(held);
  }

  /** The change of velocity that impulses bring about. The two arrays must differ. */
  respond(impulses: Float64Array, change: Float64Array): void {
    const { inverseMass, load } = this;
    for (let i = 0; i < change.length; i++) change[i] = inverseMass[i] * impulses[i];
    this.removeHeldParts(change);
    for (const held of this.bodies) {
      if (held.body.freedoms.length === 0) continue;
      for (let k = 0; k < AXES; k++) load[k] = impulses[held.at + k];
      for (const { at, x, y, lever } of held.holds) {
        const push = x * impulses[at] + y * impulses[at + 1];
        for (let k = 0; k < AXES; k++) load[k] += push * lever[k];
      }
      for (let k = 0; k < AXES; k++) {
        for (let j = 0; j < AXES; j++)
          change[held.at + k] += held.inverseMass[AXES * k + j] * load[j];
      }
      carryAlong(held, change);
    }
  }

  /** Adds the motion of the driven bodies, which no impulse changes. */
  addDrivenMotion(velocity: Float64Array): void {
    for (const held of this.bodies) {
      if (held.body.freedoms.length > 0) continue;
      velocity.set(held.body.velocity, held.at);
      carryAlong(held, velocity);
    }
  }

  removeHeldParts(vectors: Float64Array): void {
    for (const { at, x, y } of this.holds) {
      const part = x * vectors[at] + y * vectors[at + 1];
      vectors[at] -= part * x;
      vectors[at + 1] -= part * y;
    }
  }

  private hold(particle: Particle, contact: Contact, at: number): void {
    const held = this.bodies.find(({ body }) => body === contact.solid.body);
    for (const [x, y] of heldDirections(particle, contact)) {
      const lever = held ? leverOf(held.body, contact, x, y) : [];
      const hold = { at, x, y, lever };
      this.holds.push(hold);
      held?.holds.push(hold);
    }
  }

  private weigh({ body, at, holds, inverseMass }: HeldByBody): void {
    const { freedoms } = body;
    const size = freedoms.length;
    this.mass.set(body.mass, at);
    const matrix = new Float64Array(size * size);
    freedoms.forEach((k, row) => {
      matrix[size * row + row] = body.mass[k];
      for (const hold of holds) {
        const moment = this.mass[hold.at] * hold.lever[k];
        freedoms.forEach((j, column) => (matrix[size * row + column] += moment * hold.lever[j]));
      }
    });
    invertInPlace(matrix, size);
    freedoms.forEach((k, row) =>
      freedoms.forEach((j, column) => (inverseMass[AXES * k + j] = matrix[size * row + column])),
    );
  }
}

function leverOf(body: RigidBody, { x, y }: Contact, alongX: number, alongY: number): number[] {
  return [0, 1, 2].map(
    (k) => alongX * body.unitMotion(k, 0, x, y) + alongY * body.unitMotion(k, 1, x, y),
  );
}

/** Gives the held directions of a body's particles the motion that the vector has for the body. */
function carryAlong({ at: bodyAt, holds }: HeldByBody, vectors: Float64Array): void {
  for (const { at, x, y, lever } of holds) {
    let speed = 0;
    for (let k = 0; k < AXES; k++) speed += lever[k] * vectors[bodyAt + k];
    vectors[at] += speed * x;
    vectors[at + 1] += speed * y;
  }
}
