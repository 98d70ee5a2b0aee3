import type { Point } from "../domain.ts";
import { next, previous, type Triangulation } from "./triangulation.ts";

/** New edges are at most this many times longer than their base, so that cells grow gradually. */
const GROWTH = 1.3;
/** Legs this short meet at 90°, so their vertex does not encroach on its own base. */
const SHORTEST_LEG = Math.SQRT1_2;
/** A base longer than this many sizes is taken for the diagonal of a square, not for its side. */
const LONGEST_SIDE = 1.25;

/** The sine of the least angle that refinement accepts, just over 28°. */
export const GOOD_SINE = 0.47;

export function shortestEdge(mesh: Triangulation, triangle: number): number {
  const first = 3 * triangle;
  const shorter = mesh.lengthSquared(first + 1) < mesh.lengthSquared(first) ? first + 1 : first;
  return mesh.lengthSquared(first + 2) < mesh.lengthSquared(shorter) ? first + 2 : shorter;
}

/** R = |ab| |bc| |ca| / (4 × area). */
export function circumradius(mesh: Triangulation, triangle: number): number {
  const { x, y, origin } = mesh;
  const a = origin[3 * triangle];
  const b = origin[3 * triangle + 1];
  const c = origin[3 * triangle + 2];
  const ux = x[b] - x[a];
  const uy = y[b] - y[a];
  const vx = x[c] - x[a];
  const vy = y[c] - y[a];
  const thirdSquared = (ux - vx) * (ux - vx) + (uy - vy) * (uy - vy);
  const lengths = Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy) * thirdSquared);
  return lengths / (2 * Math.abs(ux * vy - uy * vx));
}

/** The circumcenter's height over an edge, in lengths of the edge: ½ cot of the opposite angle. */
export function circumcenterHeight(mesh: Triangulation, edge: number): number {
  const { x, y, origin } = mesh;
  const a = origin[edge];
  const b = origin[next(edge)];
  const c = origin[previous(edge)];
  const dot = (x[a] - x[c]) * (x[b] - x[c]) + (y[a] - y[c]) * (y[b] - y[c]);
  return dot / (2 * mesh.turn(a, b, c));
}

/**
 * Whether the angle opposite `edge` is a corner of the domain, between boundary edges on the same
 * shell. No refinement can improve such a triangle.
 */
export function isCornerWedge(mesh: Triangulation, edge: number): boolean {
  if (mesh.twin[next(edge)] >= 0 || mesh.twin[previous(edge)] >= 0) return false;
  const squaredRatio = mesh.lengthSquared(next(edge)) / mesh.lengthSquared(previous(edge));
  return squaredRatio > 0.5 && squaredRatio < 2;
}

/** An end of the shortest edge of all. */
export function finestPoint(mesh: Triangulation): Point {
  let finest = 0;
  for (let edge = 1; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.lengthSquared(edge) < mesh.lengthSquared(finest)) finest = edge;
  }
  return mesh.point(mesh.origin[finest]);
}

/** Where a new vertex goes, on the left of a base edge. Lengths are in lengths of the base. */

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
