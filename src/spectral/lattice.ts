import type { Dofs } from "../fem/dofs.ts";
import { latticePlaces, type LobattoLine, lobattoLine } from "../fem/elements/gauss-lobatto.ts";
import type { Space } from "../fem/space.ts";
import { CORNER_COUNT } from "../mesh/mesh.ts";

/** An interval is a rectangle of height 1 with a single row of points. */
const SINGLE_POINT: LobattoLine = {
  points: Float64Array.of(0),
  weights: Float64Array.of(1),
  derivative: Float64Array.of(0),
};

/** One side of an element. */
export interface ElementSide {
  /** The axis across it, and the sign of the outward normal along that axis. */
  readonly axis: 0 | 1;
  readonly outward: -1 | 1;
  /** Its points as indices into the border, and their weights in a rule on [0, 1]. */
  readonly slots: readonly number[];
  readonly weights: Float64Array;
}

/** The points of one element. Point (i, j) has the index j · columns + i. */
export interface Lattice {
  readonly lineX: LobattoLine;
  readonly lineY: LobattoLine;
  readonly columns: number;
  readonly rows: number;
  readonly size: number;
  /** The product rule on the unit square. */
  readonly weights: Float64Array;
  /** The points in the order of the space's nodes: first the border, then the inside. */
  readonly border: Int32Array;
  readonly inside: Int32Array;
  readonly sides: readonly ElementSide[];
}

export function createLattice(dimension: number, degree: number): Lattice {
  const lineX = lobattoLine(degree);
  const lineY = dimension === 1 ? SINGLE_POINT : lineX;
  const columns = lineX.points.length;
  const rows = lineY.points.length;
  const places = latticePlaces(dimension === 1 ? "interval" : "quad", degree);
  const points = Int32Array.from(places, ([i, j]) => j * columns + i);
  const border = points.slice(0, dimension === 1 ? 2 : 4 * degree);
  const side = (axis: 0 | 1, outward: -1 | 1): ElementSide => {
    const { weights } = axis === 0 ? lineY : lineX;
    const end = outward < 0 ? 0 : degree;
    const slots = Array.from(weights, (_, k) =>
      border.indexOf(axis === 0 ? k * columns + end : end * columns + k),
    );
    return { axis, outward, slots, weights };
  };
  const ends = [side(0, -1), side(0, 1)];
  return {
    lineX,
    lineY,
    columns,
    rows,
    size: points.length,
    weights: productWeights(lineX, lineY),
    border,
    inside: points.slice(border.length),
    sides: dimension === 1 ? ends : [...ends, side(1, -1), side(1, 1)],
  };
}

/** A node on the axis counts as lying this far from it, as a share of its element's width. */
const MIN_RADIUS = 1e-14;

/**
 * The line's rule with the weight 2πx, for an element that begins at this radius. No weight is quite
 * zero, so that the mass matrix keeps its inverse.
 */
export function revolvedLine(line: LobattoLine, radius: number, width: number): LobattoLine {
  const radiusAt = (i: number): number =>
    Math.max(radius + line.points[i] * width, MIN_RADIUS * width);
  return { ...line, weights: line.weights.map((weight, i) => 2 * Math.PI * radiusAt(i) * weight) };
}

/** The product of two rules, in the lattice's order. */
export function productWeights(lineX: LobattoLine, lineY: LobattoLine): Float64Array {
  const columns = lineX.weights.length;
  return Float64Array.from(
    { length: columns * lineY.weights.length },
    (_, point) => lineX.weights[point % columns] * lineY.weights[Math.floor(point / columns)],
  );
}

/** A space of rectangles, laid out for tensor products. */
export interface ElementGrid {
  readonly space: Space;
  readonly lattice: Lattice;
  readonly count: number;
  /** For each element, its nodes in the lattice's order. */
  readonly nodes: Int32Array;
  /** The same for its unknowns, of which periodic sides make fewer. */
  readonly unknowns: Int32Array;
  readonly dofs: Dofs;
  readonly width: Float64Array;
  readonly height: Float64Array;
  /** In a body of revolution, the radius at which each element begins. */
  readonly radius?: Float64Array;
  /** Each element's rule on the unit square, which in a body of revolution holds 2πx. */
  readonly weights: readonly Float64Array[];
}

export function createElementGrid(space: Space, dofs: Dofs): ElementGrid {
  const { mesh, cellNodes } = space;
  const count = mesh.cellCount;
  const lattice = createLattice(mesh.dimension, space.degree);
  const points = Int32Array.of(...lattice.border, ...lattice.inside);
  const nodes = new Int32Array(cellNodes.length);
  const width = new Float64Array(count);
  const height = new Float64Array(count);
  for (let element = 0; element < count; element++) {
    const start = element * lattice.size;
    for (let i = 0; i < points.length; i++) nodes[start + points[i]] = cellNodes[start + i];
    const first = cellNodes[start];
    const opposite = cellNodes[start + CORNER_COUNT[mesh.cellShape] / 2];
    width[element] = mesh.coordinates[0][opposite] - mesh.coordinates[0][first];
    height[element] =
      mesh.dimension === 1 ? 1 : mesh.coordinates[1][opposite] - mesh.coordinates[1][first];
  }
  const radius = mesh.isAxisymmetric
    ? width.map((_, element) => mesh.coordinates[0][nodes[element * lattice.size]])
    : undefined;
  const weights = Array.from(width, (across, element) =>
    radius
      ? productWeights(revolvedLine(lattice.lineX, radius[element], across), lattice.lineY)
      : lattice.weights,
  );
  const unknowns = space.seamNodes ? nodes.map((node) => dofs.ofNode[node]) : nodes;
  return { space, lattice, count, nodes, unknowns, dofs, width, height, radius, weights };
}

/** Copies an element's values out of a vector of unknowns. */
export function gatherElement(
  { unknowns }: ElementGrid,
  element: number,
  values: Float64Array,
  local: Float64Array,
): void {
  const start = element * local.length;
  for (let point = 0; point < local.length; point++) local[point] = values[unknowns[start + point]];
}
