import { length } from "../../core/vectors.ts";
import { areaOf } from "./delaunay.ts";
import type { Particle } from "./particle.ts";
import { isHidden, nearestContact, SIGHT } from "./solid.ts";
import type { Tank } from "./tank.ts";

// All in spacings.
const MAX_RADIUS = 2.5;
/** A triangle in the air joins two waters if its circumradius and its least altitude are below these. */
const BRIDGE = { radius: 1.3, altitude: 0.3 };
const MIN_AREA = 1e-3;

/** Whether there was water at a point before the particles were meshed anew. */
export type WetTest = (x: number, y: number) => boolean;

function isOldAndCovered(particle: Particle): boolean {
  return !particle.isExposed && !particle.isNew;
}

function isCutBySolid(
  a: Particle,
  b: Particle,
  c: Particle,
  { solids }: Tank,
  reach: number,
): boolean {
  const x = (a.x + b.x + c.x) / 3;
  const y = (a.y + b.y + c.y) / 3;
  const contact = nearestContact(solids, x, y, reach);
  if (!contact) return false;
  if (contact.distance < 0) return true;
  return isHidden(solids, x, y, a) || isHidden(solids, x, y, b) || isHidden(solids, x, y, c);
}

/**
 * The alpha shape with a memory: whether a counterclockwise triangle is water. A test of the
 * circumradius alone would fill every dent of the surface, and so make water out of air.
 */
export function isWater(
  a: Particle,
  b: Particle,
  c: Particle,
  tank: Tank,
  wasWet: WetTest,
): boolean {
  const { spacing } = tank;
  const area = areaOf(a, b, c);
  if (area < MIN_AREA * spacing * spacing) return false;
  const ab = length(b.x - a.x, b.y - a.y);
  const bc = length(c.x - b.x, c.y - b.y);
  const ca = length(a.x - c.x, a.y - c.y);
  const radius = (ab * bc * ca) / (4 * area);
  if (radius >= MAX_RADIUS * spacing) return false;
  const longest = Math.max(ab, bc, ca);
  const isClear = Math.max(a.clearance, b.clearance, c.clearance) > longest;
  // No corner is further from the centroid than two thirds of the longest edge.
  const reach = Math.min((2 / 3) * longest, SIGHT * spacing);
  if (!isClear && isCutBySolid(a, b, c, tank, reach)) return false;
  if (isOldAndCovered(a) && isOldAndCovered(b) && isOldAndCovered(c)) return true;
  const altitude = (2 * area) / longest;
  if (radius < BRIDGE.radius * spacing && altitude < BRIDGE.altitude * spacing) return true;
  return wasWet((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3);
}
