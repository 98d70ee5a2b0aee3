import Delaunator from "delaunator";
import { length } from "../../core/vectors.ts";
import type { Particle } from "./particle.ts";
import { isHidden, type Solid } from "./solid.ts";

/** An edge that is still blocked after this many sweeps stays, and its triangles are dropped. */
const MAX_SWEEPS = 3;

/** Each slot is a corner of a triangle, and the edge from there to the next corner. */
export interface Triangulation {
  /** Three particles for each triangle, counterclockwise. */
  readonly triangles: Uint32Array;
  /** The slot of the same edge in the neighboring triangle, or −1. */
  readonly halfedges: Int32Array;
}

export function nextSlot(slot: number): number {
  return slot % 3 === 2 ? slot - 2 : slot + 1;
}

/** Positive if the corners run counterclockwise. */
export function areaOf(a: Particle, b: Particle, c: Particle): number {
  return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

/** Whether an edge runs from the water through a wall. One that lies all within the wall does not. */
function isBlocked(a: Particle, b: Particle, solids: readonly Solid[]): boolean {
  if (Math.max(a.clearance, b.clearance) > length(a.x - b.x, a.y - b.y)) return false;
  if (!a.contact) return isHidden(solids, a.x, a.y, b);
  if (!b.contact) return isHidden(solids, b.x, b.y, a);
  const x = (a.x + b.x) / 2;
  const y = (a.y + b.y) / 2;
  return isHidden(solids, x, y, a) || isHidden(solids, x, y, b);
}

/** Swaps an edge for the other diagonal of its two triangles. */
function flip({ triangles, halfedges }: Triangulation, slot: number): void {
  const twin = halfedges[slot];
  const before = nextSlot(nextSlot(slot));
  const twinBefore = nextSlot(nextSlot(twin));
  const link = (first: number, second: number): void => {
    halfedges[first] = second;
    if (second >= 0) halfedges[second] = first;
  };
  triangles[slot] = triangles[twinBefore];
  triangles[twin] = triangles[before];
  link(slot, halfedges[twinBefore]);
  link(twin, halfedges[before]);
  link(before, twinBefore);
}

/** Returns whether it flipped any. */
function flipBlockedEdges(
  triangulation: Triangulation,
  particles: readonly Particle[],
  solids: readonly Solid[],
): boolean {
  const { triangles, halfedges } = triangulation;
  let hasFlipped = false;
  for (let slot = 0; slot < triangles.length; slot++) {
    const twin = halfedges[slot];
    if (twin < slot) continue;
    const from = particles[triangles[slot]];
    const to = particles[triangles[twin]];
    if (!isBlocked(from, to, solids)) continue;
    const left = particles[triangles[nextSlot(nextSlot(slot))]];
    const right = particles[triangles[nextSlot(nextSlot(twin))]];
    const isConvex = areaOf(right, to, left) > 0 && areaOf(left, from, right) > 0;
    if (!isConvex || isBlocked(left, right, solids)) continue;
    flip(triangulation, slot);
    hasFlipped = true;
  }
  return hasFlipped;
}

/**
 * Delaunay's triangles, except at a wall thinner than the spacing with water on both sides. There
 * they would join the two waters, so those edges are flipped until they follow the wall.
 */
export function triangulate(
  particles: readonly Particle[],
  solids: readonly Solid[],
): Triangulation {
  // Delaunator's triangles run clockwise, so it is given the mirror image.
  const mirrored = new Float64Array(2 * particles.length);
  for (let vertex = 0; vertex < particles.length; vertex++) {
    mirrored[2 * vertex] = particles[vertex].x;
    mirrored[2 * vertex + 1] = -particles[vertex].y;
  }
  const triangulation = new Delaunator(mirrored);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    if (!flipBlockedEdges(triangulation, particles, solids)) break;
  }
  return triangulation;
}
