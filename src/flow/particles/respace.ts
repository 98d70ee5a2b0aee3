import { length } from "../../core/vectors.ts";
import { FREE_SURFACE } from "../../problem/moving-parts.ts";
import type { Footprint } from "./footprint.ts";
import { Neighbors } from "./neighbors.ts";
import { Particle } from "./particle.ts";
import { TOUCHING } from "./segments.ts";
import { nearestContact } from "./solid.ts";
import type { Tank } from "./tank.ts";
import type { WaterMesh } from "./water-mesh.ts";

// All in spacings.
const MAX_BOUNDARY_EDGE = 1.36;
const MAX_INNER_EDGE = 1.76;
/** The clearance that a new particle needs. */
const MIN_CLEARANCE = { fromOld: 0.5, fromNew: 0.6, fromWall: 0.3 };
const MERGING_DISTANCE = 0.4;

/** A new particle counts for this share of the one that it comes from, if they merge at once. */
const NEWCOMER_WEIGHT = 1e-3;

function offspringOf(parent: Particle, x: number, y: number): Particle {
  const particle = new Particle(x, y);
  particle.mixIn(parent, 1);
  particle.volume = NEWCOMER_WEIGHT * parent.volume;
  return particle;
}

/** New particles at the midpoints of the edges that have grown too long. */
function splitLongEdges(
  { particles, mesh, edges }: WaterMesh,
  old: Neighbors,
  tank: Tank,
): Particle[] {
  const { spacing, solids } = tank;
  const fresh = new Neighbors(particles.length / 8, tank);
  const added: Particle[] = [];

  const isLonger = (a: Particle, b: Particle, limit: number): boolean =>
    length(a.x - b.x, a.y - b.y) > limit * spacing;
  const split = (a: Particle, b: Particle, place: "wall" | "surface" | "inside"): void => {
    const middle = offspringOf(a, (a.x + b.x) / 2, (a.y + b.y) / 2);
    const contact = nearestContact(solids, middle.x, middle.y, spacing);
    if (contact && place === "wall") middle.putOn(contact);
    else if (contact && contact.distance < MIN_CLEARANCE.fromWall * spacing) return;
    if (old.nearest(middle.x, middle.y, MIN_CLEARANCE.fromOld * spacing)) return;
    if (fresh.nearest(middle.x, middle.y, MIN_CLEARANCE.fromNew * spacing)) return;
    middle.mixIn(b, 0.5);
    middle.isOnSurface = place === "surface";
    fresh.add(middle);
    added.push(middle);
  };

  const { boundary } = mesh;
  for (let edge = 0; edge < boundary.count; edge++) {
    const a = particles[boundary.vertices[2 * edge]];
    const b = particles[boundary.vertices[2 * edge + 1]];
    if (!isLonger(a, b, MAX_BOUNDARY_EDGE)) continue;
    split(a, b, boundary.side[edge] === FREE_SURFACE ? "surface" : "wall");
  }
  for (let edge = 0; edge < edges.count; edge++) {
    const a = particles[edges.low[edge]];
    const b = particles[edges.high[edge]];
    if (isLonger(a, b, MAX_INNER_EDGE)) split(a, b, "inside");
  }
  return added;
}

/** A new particle on each tip of a solid that the water covers, so that no edge cuts the tip off. */
function coverTips(old: Neighbors, moved: Footprint, { solids, spacing }: Tank): Particle[] {
  const added: Particle[] = [];
  for (const solid of solids) {
    for (const tip of solid.tips) {
      const [x, y] = solid.placement.carry(tip);
      const nearest = moved.covers(x, y) && old.nearest(x, y, MAX_INNER_EDGE * spacing);
      if (!nearest) continue;
      const particle = offspringOf(nearest, x, y);
      particle.contact = solid.nearest(x, y, TOUCHING * spacing);
      added.push(particle);
    }
  }
  return added;
}

/** Of two that merge, the one of higher rank keeps its place, since it marks more of the outline. */
function rankOf({ contact, isInCorner, isOnSurface }: Particle): number {
  if (isInCorner) return 4;
  return (contact ? 2 : 0) + (isOnSurface ? 1 : 0);
}

function placeMerged(kept: Particle, other: Particle, { solids, spacing }: Tank): void {
  kept.clearance = 0;
  const lead = rankOf(kept) - rankOf(other);
  if (lead < 0) {
    kept.x = other.x;
    kept.y = other.y;
    kept.contact = other.contact;
  }
  if (lead !== 0 || kept.isInCorner) return;
  const x = (kept.x + other.x) / 2;
  const y = (kept.y + other.y) / 2;
  const contact = nearestContact(solids, x, y, spacing);
  if (contact && (kept.contact || contact.distance < 0)) kept.putOn(contact);
  else {
    kept.x = x;
    kept.y = y;
  }
}

/** Two corners each keep their particle, however close they are, as at the end of a thin blade. */
function areOnTwoCorners(a: Particle, b: Particle, spacing: number): boolean {
  return a.isInCorner && b.isInCorner && length(a.x - b.x, a.y - b.y) > TOUCHING * spacing;
}

/** Fuses the pairs that have come too close, and averages their velocity and pressure by mass. */
export function mergeParticles(particles: readonly Particle[], tank: Tank): Particle[] {
  const { spacing } = tank;
  const neighbors = new Neighbors(particles.length, tank);
  const survivors: Particle[] = [];
  for (const particle of particles) {
    const kept = neighbors.nearest(particle.x, particle.y, MERGING_DISTANCE * spacing);
    if (!kept || areOnTwoCorners(kept, particle, spacing)) {
      neighbors.add(particle);
      survivors.push(particle);
      continue;
    }
    const volume = kept.volume + particle.volume;
    placeMerged(kept, particle, tank);
    kept.mixIn(particle, volume > 0 ? particle.volume / volume : 0.5);
    kept.isOnSurface ||= particle.isOnSurface;
    kept.volume = volume;
  }
  return survivors;
}

/** The particles for the next mesh: more where the water has stretched, and fewer where it crowds. */
export function respace(water: WaterMesh, moved: Footprint, tank: Tank): Particle[] {
  const old = new Neighbors(water.particles.length, tank);
  for (const particle of water.particles) old.add(particle);
  const added = [...splitLongEdges(water, old, tank), ...coverTips(old, moved, tank)];
  return mergeParticles(water.particles.concat(added), tank);
}
