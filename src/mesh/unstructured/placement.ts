/** Where a new vertex goes, on the left of a base edge. Lengths are in lengths of the base. */
import type { Point } from "../domain.ts";
import { circumcenterHeight } from "./triangle-shape.ts";
import { next, type Triangulation } from "./triangulation.ts";

/** New edges are at most this many times longer than their base, so that cells grow gradually. */
const GROWTH = 1.3;
/** Legs this short meet at 90°, so their vertex does not encroach on its own base. */
const SHORTEST_LEG = Math.SQRT1_2;
/** A base longer than this many sizes is taken for the diagonal of a square, not for its side. */
const LONGEST_SIDE = 1.25;

/**
 * The apex of an isosceles triangle with legs near the size. It is no higher than the circumcenter,
 * so no vertex is nearer to it than the base's ends are (Üngör 2004). Mending a skinny triangle
 * must not make shorter edges, or refinement might never end.
 */
export function pointOnBisector(
  mesh: Triangulation,
  base: number,
  size: number,
  isOnlySkinny: boolean,
): Point {
  const idealLeg = size / Math.sqrt(mesh.lengthSquared(base));
  const leg = Math.min(Math.max(idealLeg, isOnlySkinny ? 1 : SHORTEST_LEG), GROWTH);
  const height = Math.min(Math.sqrt(leg * leg - 0.25), circumcenterHeight(mesh, base));
  return pointOverBase(mesh, base, 0.5, height);
}

/** The far corners of a square on the base, if the base is about one size long. */
export function squareCorners(mesh: Triangulation, base: number, size: number): Point[] {
  const height = size / Math.sqrt(mesh.lengthSquared(base));
  if (height < 1 / LONGEST_SIDE || height > GROWTH) return [];
  return [pointOverBase(mesh, base, 0, height), pointOverBase(mesh, base, 1, height)];
}

function pointOverBase(mesh: Triangulation, base: number, along: number, height: number): Point {
  const a = mesh.origin[base];
  const b = mesh.origin[next(base)];
  const dx = mesh.x[b] - mesh.x[a];
  const dy = mesh.y[b] - mesh.y[a];
  return [mesh.x[a] + along * dx - height * dy, mesh.y[a] + along * dy + height * dx];
}
