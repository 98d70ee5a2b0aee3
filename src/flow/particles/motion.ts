import { length } from "../../core/vectors.ts";
import type { Particle } from "./particle.ts";
import { TOUCHING } from "./segments.ts";
import { type Contact, nearestContact, SIGHT } from "./solid.ts";
import type { Tank } from "./tank.ts";

/** In spacings: a particle this near to a wall is put on it. */
const SNAP = { covered: 0.3, exposed: 0.06 };
/** In spacings: a clearance above this is not measured again. */
const FAR = 2;
/** A wall overhangs if its normal points down by more than this. */
const OVERHANG = 0.05;
/** In spacings: no step takes a particle further, so that it sees every wall on its way. */
export const MAX_MOVE = SIGHT / 2;

/** Whether a particle that has just moved belongs on the wall nearest to it. */
function staysOn(particle: Particle, contact: Contact, spacing: number): boolean {
  if (contact.distance < -TOUCHING * spacing || !particle.isExposed) return true;
  const isGliding = particle.contact?.solid === contact.solid && !particle.isInFlight;
  if (isGliding && contact.normalY < -OVERHANG && particle.pullsOnWall) return false;
  if (contact.distance < TOUCHING * spacing) return true;
  if (contact.feature === "tip") return false;
  if (isGliding) return true;
  return contact.distance < SNAP.exposed * spacing && particle.approachSpeed(contact) > 0;
}

/** A drop loses the part of its velocity that runs into the wall, and in a nook all of it. */
function land(particle: Particle, contact: Contact): void {
  const approach = particle.approachSpeed(contact);
  if (approach <= 0) return;
  if (contact.feature === "nook") {
    const { body } = contact.solid;
    particle.vx = body?.velocityAt(0, contact.x, contact.y) ?? 0;
    particle.vy = body?.velocityAt(1, contact.x, contact.y) ?? 0;
  } else {
    particle.vx += approach * contact.normalX;
    particle.vy += approach * contact.normalY;
  }
}

/** Finds its wall, if it has one now. */
function findWall(particle: Particle, { solids, spacing }: Tank): void {
  const { x, y } = particle;
  let clearance = SIGHT * spacing;
  for (const solid of solids) clearance = solid.distanceFrom(x, y, clearance);
  particle.clearance = clearance;
  const reach = SNAP.covered * spacing;
  const contact = clearance < reach ? nearestContact(solids, x, y, reach) : undefined;
  if (contact && staysOn(particle, contact, spacing)) {
    particle.putOn(contact);
    if (particle.isInFlight) land(particle, contact);
  } else particle.contact = undefined;
}

/**
 * x += Δt u, for the particles and the bodies. Each path is followed as each solid sees it, and one
 * that would enter ends on the wall instead, however thin that is.
 */
export function moveParticles(particles: readonly Particle[], tank: Tank, step: number): void {
  const { solids, spacing } = tank;
  const bodyTravel = step * Math.max(...solids.map((solid) => solid.topSpeed()));
  const before = solids.map((solid) => solid.placement);
  for (const solid of solids) solid.move(step);
  for (const particle of particles) {
    const { x, y } = particle;
    const speed = length(particle.vx, particle.vy);
    const duration = Math.min(step, (MAX_MOVE * spacing) / speed);
    particle.x += duration * particle.vx;
    particle.y += duration * particle.vy;
    particle.clearance -= duration * speed + bodyTravel;
    if (particle.clearance > FAR * spacing) continue;
    // The tank comes last, so that no body can push a particle through it.
    for (let i = 0; i < solids.length && particle.clearance <= 0; i++) {
      const { placement } = solids[i];
      const toX = placement.drawnX(particle.x, particle.y);
      const toY = placement.drawnY(particle.x, particle.y);
      const entered = solids[i].entry(before[i].drawnX(x, y), before[i].drawnY(x, y), toX, toY);
      if (!entered) continue;
      particle.putOn(solids[i].contactOn(entered, toX, toY));
      particle.pullsOnWall = false;
    }
    findWall(particle, tank);
  }
}
