import { formatPoint, roundToDigits } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { type Box, boxSize, type Domain, domainBox, periodicAxes, type Point } from "./domain.ts";
import type { BoundaryFacets, Mesh } from "./mesh.ts";
import type { Side } from "./sides.ts";

/** Places nearer than this share of the domain's size are one. Gmsh's copies are no more exact. */
const SEAM_TOLERANCE = 1e-8;

const END_NAMES = [
  ["left", "right"],
  ["bottom", "top"],
];

/** The two ends of the domain's box along one axis, which are one line of a periodic domain. */
export interface Seam {
  readonly axis: 0 | 1;
  readonly ends: readonly [low: number, high: number];
  readonly tolerance: number;
}

export function seamAlong(box: Box, axis: 0 | 1): Seam {
  return { axis, ends: axis === 0 ? box.x : box.y, tolerance: SEAM_TOLERANCE * boxSize(box) };
}

export function seamsOf(domain: Domain): Seam[] {
  return periodicAxes(domain).map((axis) => seamAlong(domainBox(domain), axis));
}

/** The end of the seam on which all the points lie: 0 for the low one, 1 for the high, or −1. */
function endOfSeam({ axis, ends, tolerance }: Seam, points: readonly Point[]): number {
  return ends.findIndex((end) => points.every((point) => Math.abs(point[axis] - end) <= tolerance));
}

export function endOfSide(seam: Seam, side: Side): number {
  if (side.kind === "circle") return -1;
  return endOfSeam(seam, side.kind === "path" ? side.points : [side.from, side.to]);
}

/** Tells the sides that are joined to the opposite ones, and so bound nothing. */
export function periodicSideTest(domain: Domain): (side: Side) => boolean {
  const seams = seamsOf(domain);
  return (side) => seams.some((seam) => endOfSide(seam, side) >= 0);
}

/** The point within the box that stands for the given one. */
export function wrapPoint(seams: readonly Seam[], point: Point): Point {
  const wrapped: [number, number] = [...point];
  for (const { axis, ends } of seams) {
    const period = ends[1] - ends[0];
    wrapped[axis] -= period * Math.floor((point[axis] - ends[0]) / period);
  }
  return wrapped;
}

/** From one point to another, the short way around. */
export function shortestOffset(seams: readonly Seam[], from: Point, to: Point): Point {
  const offset: [number, number] = [to[0] - from[0], to[1] - from[1]];
  for (const { axis, ends } of seams) {
    const period = ends[1] - ends[0];
    offset[axis] -= period * Math.round(offset[axis] / period);
  }
  return offset;
}

/** The vertices of a boundary facet. */
function facetPoints({ boundary, coordinates: [x, y], dimension }: Mesh, facet: number): Point[] {
  const vertices = boundary.vertices.subarray(dimension * facet, dimension * (facet + 1));
  return Array.from(vertices, (vertex) => [x[vertex], y[vertex]]);
}

/** A facet on a seam, with the stretch of that seam which it covers. */
interface SeamFacet {
  readonly facet: number;
  readonly from: number;
  readonly to: number;
}

/** Those at the low end and those at the high end, each in their order along the seam. */
function facetsOnSeam(mesh: Mesh, seam: Seam): SeamFacet[][] {
  const onEnds: SeamFacet[][] = [[], []];
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    const points = facetPoints(mesh, facet);
    const end = endOfSeam(seam, points);
    if (end < 0) continue;
    const places = points.map((point) => point[1 - seam.axis]);
    onEnds[end].push({ facet, from: Math.min(...places), to: Math.max(...places) });
  }
  return onEnds.map((facets) => facets.sort((a, b) => a.from - b.from));
}

/** The middle of a facet that faces none at the other end, if there is one. */
function unfacedPlace(own: readonly SeamFacet[], other: readonly SeamFacet[], tolerance: number) {
  const isFaced = (place: number): boolean =>
    other.some(({ from, to }) => from - tolerance <= place && place <= to + tolerance);
  return own.flatMap(({ from, to }) => [(from + to) / 2, from, to]).find((at) => !isFaced(at));
}

/** Says whether the sides differ, or only their nodes. */
function mismatchError(seam: Seam, onEnds: SeamFacet[][], first: number): InputError {
  const { axis, ends, tolerance } = seam;
  const names = END_NAMES[axis];
  const refusal = (end: number, place: number, reason: (at: string) => string): InputError => {
    const point: Point = axis === 0 ? [ends[end], place] : [place, ends[end]];
    const at = formatPoint(roundToDigits(point[0], 4), roundToDigits(point[1], 4));
    return new InputError("domain.periodic", reason(at), { point });
  };
  for (const end of [0, 1]) {
    const place = unfacedPlace(onEnds[end], onEnds[1 - end], tolerance);
    if (place === undefined) continue;
    return refusal(
      end,
      place,
      (at) =>
        `the periodic sides do not match: the ${names[end]} one at ${at} faces no ${names[1 - end]} one; make them alike, as in a rectangle, or do not join them`,
    );
  }
  const end = first < onEnds[0].length ? 0 : 1;
  return refusal(
    end,
    onEnds[end][first].from,
    (at) =>
      `the nodes of the ${names[0]} and ${names[1]} sides do not match, from ${at} on; mesh the two alike (in Gmsh with “Periodic Curve”), or do not join them`,
  );
}

/** Each facet of the low end, followed by the one that it faces. */
function pairFacets(mesh: Mesh, seam: Seam): number[] {
  const [low, high] = facetsOnSeam(mesh, seam);
  const count = Math.max(low.length, high.length);
  if (count === 0) {
    const [first, second] = END_NAMES[seam.axis];
    const reason = `this domain has no straight ${first} and ${second} sides to join; make it a rectangle, or do not join them`;
    throw new InputError("domain.periodic", reason);
  }
  const pairs: number[] = [];
  for (let i = 0; i < count; i++) {
    const [a, b] = [low.at(i), high.at(i)];
    if (!a || !b || Math.max(Math.abs(a.from - b.from), Math.abs(a.to - b.to)) > seam.tolerance)
      throw mismatchError(seam, [low, high], i);
    pairs.push(a.facet, b.facet);
  }
  return pairs;
}

/** The entries of some facets, from a list that has `stride` of them for each. */
export function entriesOf(list: Int32Array, stride: number, facets: readonly number[]): Int32Array {
  return Int32Array.from(
    { length: stride * facets.length },
    (_, i) => list[stride * facets[Math.floor(i / stride)] + (i % stride)],
  );
}

function someFacets({ boundary, dimension }: Mesh, facets: readonly number[]): BoundaryFacets {
  return {
    count: facets.length,
    vertices: entriesOf(boundary.vertices, dimension, facets),
    cell: entriesOf(boundary.cell, 1, facets),
    side: entriesOf(boundary.side, 1, facets),
  };
}

/** Moves the facets of the periodic sides from the boundary to the seams, and tells which went where. */
export function joinSeams(
  open: Mesh,
  seams: readonly Seam[],
): { mesh: Mesh; kept: number[]; paired: number[] } {
  const paired = seams.flatMap((seam) => pairFacets(open, seam));
  const isPaired = new Set(paired);
  const kept = [...open.boundary.side.keys()].filter((facet) => !isPaired.has(facet));
  const mesh = { ...open, boundary: someFacets(open, kept), seams: someFacets(open, paired) };
  return { mesh, kept, paired };
}

/** The mesh as it lies in the plane: the facets of its seams follow those of its boundary. */
export function cutOpen(mesh: Mesh): Mesh {
  const { boundary, seams } = mesh;
  if (!seams) return mesh;
  const both = (key: "vertices" | "cell" | "side"): Int32Array =>
    Int32Array.from([...boundary[key], ...seams[key]]);
  const count = boundary.count + seams.count;
  const whole = { count, vertices: both("vertices"), cell: both("cell"), side: both("side") };
  return { ...mesh, boundary: whole, seams: undefined };
}
