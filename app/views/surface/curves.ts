import { lagrangeElement } from "../../../src/fem/elements/table.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import { elementOf, type Space } from "../../../src/fem/space.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Streamline } from "../../../src/problem/solution.ts";
import type { SliceLine } from "../../../src/scenario/view.ts";
import { stationsOf } from "../lattice.ts";
import type { Patch } from "../patches.ts";

/** A point that rides on the surface: any field's value there is Σ weightᵢ · (value at nodeᵢ). */
export interface Pin {
  readonly nodes: Int32Array;
  readonly weights: readonly number[];
}

/** A straight piece of a curve that is draped on the surface. */
export interface Segment {
  readonly from: Pin;
  readonly to: Pin;
  /** A CSS color. */
  readonly color: string;
  /** In pixels. */
  readonly width: number;
}

/** A straight-sided mesh may miss a point of a round side by this share of a cell. */
const CELL_SLACK = 0.05;
const PIECES_PER_DEGREE = 3;
const NODE = { color: "#ffffff", width: 2.6 };
const STREAMLINE = { color: "#ffffff", width: 1.2 };
const ARROWHEAD = { color: "#ffffff", width: 6 };
const STEPS_PER_ARROW = 50;
const SLICE = { color: "#19202b", width: 1.7 };
const HATCHED_PATCH = { color: "#ffffff", width: 2 };
const PATCH_WIDTH = 2.4;
const SLICE_PIECES = 240;

export function valueAtPin({ nodes, weights }: Pin, nodal: Float64Array): number {
  let value = 0;
  for (let i = 0; i < nodes.length; i++) value += weights[i] * nodal[nodes[i]];
  return value;
}

/** Undefined outside the mesh. */
export function pinAt(space: Space, [x, y]: Point): Pin | undefined {
  const location = locatorOf(space).locate([x, y], CELL_SLACK);
  if (!location) return undefined;
  const first = location.cell * space.nodesPerCell;
  const shapes = elementOf(space).shapesAt(location.xi, location.eta);
  return {
    nodes: space.cellNodes.subarray(first, first + space.nodesPerCell),
    weights: shapes.map(({ value }) => value),
  };
}

type Look = Pick<Segment, "color" | "width">;

/** Joins the pins, leaving a gap wherever one is missing. */
function joined(pins: readonly (Pin | undefined)[], look: Look): Segment[] {
  return pins.slice(1).flatMap((to, piece) => {
    const from = pins[piece];
    return from && to ? { from, to, ...look } : [];
  });
}

export function outlineSegments(space: Space, lookOf: (facet: number) => Look): Segment[] {
  const { mesh, degree, facetNodes, nodesPerFacet } = space;
  const edge = lagrangeElement("interval", degree);
  const shapes = stationsOf(degree, degree === 1 ? 1 : PIECES_PER_DEGREE * degree).map((station) =>
    edge.shapesAt(station, 0).map(({ value }) => value),
  );
  return Array.from({ length: mesh.boundary.count }, (_, facet) => {
    const nodes = facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
    const pins = shapes.map((weights) => ({ nodes, weights }));
    return joined(pins, lookOf(facet));
  }).flat();
}

/** Points along a streamline, `density` of them for each of its own. */
function pinsAlong(space: Space, line: Streamline, density: number): (Pin | undefined)[] {
  const steps = line.length / 2 - 1;
  const pieces = Math.ceil(density * steps);
  return Array.from({ length: pieces + 1 }, (_, i) => {
    const position = (i * steps) / pieces;
    const before = Math.min(Math.floor(position), steps - 1);
    const [x, y, nextX, nextY] = line.subarray(2 * before, 2 * before + 4);
    const t = position - before;
    return pinAt(space, [x + t * (nextX - x), y + t * (nextY - y)]);
  });
}

function arrowheadsOn(line: readonly Segment[], density: number): Segment[] {
  const wanted = Math.round(line.length / (density * STEPS_PER_ARROW));
  const count = Math.min(line.length, Math.max(1, wanted));
  return Array.from({ length: count }, (_, i) => ({
    ...line[Math.floor(((i + 0.5) * line.length) / count)],
    ...ARROWHEAD,
  }));
}

/** A larger picture needs more points to keep a line close to a rippled surface. */
export function windDensity(pixelsPerDiagonal: number): number {
  return pixelsPerDiagonal < 450 ? 0.6 : 1.5;
}

export function windSegments(
  space: Space,
  streamlines: readonly Streamline[],
  density: number,
): { lines: Segment[]; arrowheads: Segment[] } {
  const lines = streamlines.map((line) => joined(pinsAlong(space, line, density), STREAMLINE));
  return { lines: lines.flat(), arrowheads: lines.flatMap((line) => arrowheadsOn(line, density)) };
}

export function sliceSegments(space: Space, { from, to }: SliceLine): Segment[] {
  const pins = Array.from({ length: SLICE_PIECES + 1 }, (_, i) => {
    const t = i / SLICE_PIECES;
    return pinAt(space, [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
  });
  return joined(pins, SLICE);
}

/** The outline of a patch. That of a hatched one is white, and a filled one is for maps only. */
export function patchSegments(space: Space, patch: Patch, color: string): Segment[] {
  if (patch.isFilled) return [];
  const look = patch.isHatched ? HATCHED_PATCH : { color, width: PATCH_WIDTH };
  return patch.loops.flatMap((loop) => curveSegments(space, loop, look));
}

/** A curve in the plane, draped on the surface. Each of its pieces is divided as an edge of the outline is. */
export function curveSegments(space: Space, points: readonly Point[], look: Look): Segment[] {
  const pieces = space.degree === 1 ? 1 : PIECES_PER_DEGREE * space.degree;
  const pins = points.flatMap(([x, y], i) => {
    const [nextX, nextY] = points[i + 1] ?? [x, y];
    return Array.from({ length: pieces }, (_, piece) =>
      pinAt(space, [x + ((nextX - x) * piece) / pieces, y + ((nextY - y) * piece) / pieces]),
    );
  });
  return joined(pins, look);
}

/** A dot on each node: a segment of no length, which the stroke's overhang fills out. */
export function nodeSegments({ nodeCount }: Space): Segment[] {
  return Array.from({ length: nodeCount }, (_, node) => {
    const pin = { nodes: Int32Array.of(node), weights: [1] };
    return { from: pin, to: pin, ...NODE };
  });
}
