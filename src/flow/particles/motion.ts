import { length } from "../../core/vectors.ts";
import type { Particle } from "./particle.ts";
import { type Contact, nearestContact, SIGHT, TOUCHING } from "./solid.ts";
import type { Tank } from "./tank.ts";

/** In spacings: a particle this near to a wall is put on it. */
const SNAP = { covered: 0.3, exposed: 0.06 };
/** A wall overhangs if its normal points down by more than this. */
const OVERHANG = 0.05;
/** In spacings: no step takes a particle further, so that it sees every wall on its way. */
export const LONGEST_MOVE = SIGHT / 2;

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

/**
 * x += Δt u, for the particles and the bodies. Each path is followed as each solid sees it, and one
 * that would enter ends on the wall instead, however thin that is.
 */
export function moveParticles(particles: readonly Particle[], tank: Tank, step: number): void {
  const { solids, spacing } = tank;
  const starts = solids.map((solid) => {
    const start = new Float64Array(2 * particles.length);
    particles.forEach(({ x, y }, index) => {
      start[2 * index] = solid.drawnX(x, y);
      start[2 * index + 1] = solid.drawnY(x, y);
    });
    solid.move(step);
    return start;
  });
  particles.forEach((particle, index) => {
    const duration = Math.min(step, (LONGEST_MOVE * spacing) / length(particle.vx, particle.vy));
    particle.x += duration * particle.vx;
    particle.y += duration * particle.vy;
    // The tank comes last, so that no body can push a particle through it.
    for (let i = 0; i < solids.length; i++) {
      const x = solids[i].drawnX(particle.x, particle.y);
      const y = solids[i].drawnY(particle.x, particle.y);
      const entered = solids[i].entry(starts[i][2 * index], starts[i][2 * index + 1], x, y);
      if (!entered) continue;
      particle.putOn(solids[i].contactOn(entered, x, y));
      particle.pullsOnWall = false;
    }
    const contact = nearestContact(solids, particle.x, particle.y, SNAP.covered * spacing);
    if (contact && staysOn(particle, contact, spacing)) {
      particle.putOn(contact);
      if (particle.isInFlight) land(particle, contact);
    } else particle.contact = undefined;
  });
}
