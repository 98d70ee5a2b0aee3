import { dot } from "../core/vectors.ts";
import { interiorFacets } from "../mesh/facets.ts";
import { type Coordinates, CORNER_COUNT } from "../mesh/mesh.ts";
import { CellValues, type Gradient, type PointVectors, type ShapeTable } from "./cell-values.ts";
import { lagrangeElement } from "./elements/table.ts";
import { type QuadratureRule, quadratureRule } from "./quadrature.ts";
import { elementOf, type Space } from "./space.ts";

/** A cell whose points lie on one of its facets. */
interface CellAtFacet {
  readonly values: CellValues;
  /** At each node, the function φ that is 0 on the facet and rises to 1 at the other corners. */
  readonly height: Float64Array;
  /** The shape functions, with no rounding error in those that vanish on the facet. */
  readonly trace: ShapeTable;
}

/** A facet is a point, an interval or a triangle. */
export function facetQuadrature({ mesh, degree }: Space): QuadratureRule {
  if (mesh.dimension === 1) return [{ xi: 0, eta: 0, weight: 1 }];
  return quadratureRule(mesh.dimension === 2 ? "interval" : "triangle", degree + 1);
}

/** The shape functions of a cell at the quadrature points of one of its facets. */
export class FacetValues {
  readonly space: Space;
  readonly rule: QuadratureRule;
  readonly pointCount: number;
  facet = -1;
  /** The cell, and all of its nodes. */
  cell = -1;
  readonly nodes: Int32Array;
  readonly coordinates: Coordinates;
  readonly weight: Float64Array;
  /** The unit normal that points out of the cell. */
  readonly normal: PointVectors;
  value: ShapeTable = [];
  gradient: readonly Gradient[] = [];
  /** n·∇N */
  readonly normalDerivative: ShapeTable;

  private readonly cellsByCorners = new Map<string, CellAtFacet>();

  /** A `rule` replaces the Gauss points on the facet, as for a part of it. */
  constructor(space: Space, rule = facetQuadrature(space)) {
    this.space = space;
    this.rule = rule;
    this.pointCount = rule.length;
    this.nodes = new Int32Array(space.nodesPerCell);
    this.weight = new Float64Array(rule.length);
    this.coordinates = space.coordinates.map(() => new Float64Array(rule.length));
    this.normal = space.coordinates.map(() => new Float64Array(rule.length));
    this.normalDerivative = rule.map(() => new Float64Array(space.nodesPerCell));
  }

  /** Moves to a facet of the boundary, unless a cell and a list of facets' vertices are given. */
  moveTo(
    facet: number,
    cell = this.space.mesh.boundary.cell[facet],
    facetVertices = this.space.mesh.boundary.vertices,
  ): void {
    const { mesh, cellNodes, nodesPerCell } = this.space;
    const cornerCount = CORNER_COUNT[mesh.cellShape];
    const ofCell = mesh.cellVertices.subarray(cell * cornerCount, (cell + 1) * cornerCount);
    const ofFacet = facetVertices.subarray(facet * mesh.dimension, (facet + 1) * mesh.dimension);
    const corners = Array.from(ofFacet, (vertex) => ofCell.indexOf(vertex));
    const { values, height, trace } = this.cellAt(corners);
    values.moveTo(cell);
    this.facet = facet;
    this.cell = cell;
    this.nodes.set(cellNodes.subarray(cell * nodesPerCell, (cell + 1) * nodesPerCell));
    this.value = trace;
    this.gradient = values.gradient;
    this.placePoints(this.nodes[corners[0]]);
    // Nanson's formula: n dS = −∇φ |J| dξ.
    for (let q = 0; q < this.pointCount; q++) {
      const inward = Float64Array.from(values.gradient[q], (slopes) => dot(slopes, height));
      const steepness = Math.sqrt(dot(inward, inward));
      this.weight[q] = values.weight[q] * steepness;
      inward.forEach((component, axis) => (this.normal[axis][q] = -component / steepness));
    }
    values.differentiateAlong(this.normal, this.normalDerivative);
  }

  /** Measuring from a node of the facet keeps the points exactly on a side that follows an axis. */
  private placePoints(originNode: number): void {
    this.space.coordinates.forEach((along, axis) => {
      const offsets = Float64Array.from(this.nodes, (node) => along[node] - along[originNode]);
      for (let q = 0; q < this.pointCount; q++) {
        this.coordinates[axis][q] = dot(offsets, this.value[q]) + along[originNode];
      }
    });
  }

  private cellAt(corners: readonly number[]): CellAtFacet {
    const key = corners.join();
    const cell = this.cellsByCorners.get(key) ?? cellAtFacet(this.space, this.rule, corners);
    this.cellsByCorners.set(key, cell);
    return cell;
  }
}

/** The rule is laid out from the corners in their order, so the cells on both sides agree on it. */
function cellAtFacet(space: Space, rule: QuadratureRule, corners: readonly number[]): CellAtFacet {
  const linear = lagrangeElement(space.mesh.cellShape, 1);
  const [a, b = a, c = a] = corners.map((corner) => linear.nodes[corner]);
  const inCell = rule.map((point) => {
    const [xi, eta, zeta] = [0, 1, 2].map((axis) => {
      const [from = 0, second = 0, third = 0] = [a[axis], b[axis], c[axis]];
      return from + point.xi * (second - from) + point.eta * (third - from);
    });
    return { xi, eta, zeta, weight: point.weight };
  });
  const height = Float64Array.from(elementOf(space).nodes, (node) =>
    linear
      .shapesAt(...node)
      .reduce((sum, { value }, corner) => (corners.includes(corner) ? sum : sum + value), 0),
  );
  const values = new CellValues(space, inCell);
  const trace = values.value.map((shapes) => shapes.map((value, i) => (height[i] > 0 ? 0 : value)));
  return { values, height, trace };
}

/** An interior facet, seen from the cell on either side. Both have the same points and weights. */
export class FacetPair {
  readonly sides: readonly [FacetValues, FacetValues];

  constructor(space: Space) {
    this.sides = [new FacetValues(space), new FacetValues(space)];
  }

  moveTo(facet: number): void {
    const { cells, vertices } = interiorFacets(this.sides[0].space.mesh);
    this.sides.forEach((values, side) => values.moveTo(facet, cells[2 * facet + side], vertices));
  }
}

/** The middle of a facet's straight chord, in 1D or 2D. */
export function facetMidpoint({ mesh }: Space, facet: number): [number, number] {
  const [x, y] = mesh.coordinates;
  const first = mesh.boundary.vertices[facet * mesh.dimension];
  const last = mesh.boundary.vertices[(facet + 1) * mesh.dimension - 1];
  return [(x[first] + x[last]) / 2, (y[first] + y[last]) / 2];
}
