import { addScaled, length } from "../core/vectors.ts";
import { type Coordinates, weightAt } from "../mesh/mesh.ts";
import { mapIsoparametric, mapLinearTetrahedron } from "./cell-maps.ts";
import { CellOutline } from "./cell-outline.ts";
import { differentiateOnTriangle, triangleMover } from "./linear-triangle.ts";
import type { QuadratureRule } from "./quadrature.ts";
import { type ReferenceCell, referenceCell } from "./reference-cell.ts";
import type { Space } from "./space.ts";

/** A value for each point of the cell and each of its shape functions: `table[q][i]`. */
export type ShapeTable = readonly Float64Array[];

/** ∇N of all the shape functions at one point: `gradient[axis][i]`. */
export type Gradient = readonly Float64Array[];

/** A vector at each point of the cell: `vectors[axis][q]`. */
export type PointVectors = readonly Float64Array[];

/**
 * The shape functions of one cell at its quadrature points. One object is moved from cell to cell,
 * so that loops allocate nothing, and after `moveTo` every member is valid. The cell's center
 * follows the points, at the index `center`.
 */
export class CellValues extends CellOutline {
  readonly pointCount: number;
  readonly center: number;
  /** True on a linear triangle or tetrahedron, where all points share one gradient. */
  readonly hasConstantGradients: boolean;
  /** The cell's own length, area or volume, also in a body of revolution. Sizes come from this. */
  measure = 0;

  readonly coordinates: Coordinates;
  /** The quadrature weight times the Jacobian determinant, and in a body of revolution times 2πx. */
  readonly weight: Float64Array;
  readonly value: ShapeTable;
  /** `gradient[q][axis][i]` */
  readonly gradient: readonly Gradient[];
  /** Zero on linear elements, where second derivatives are dropped. */
  readonly laplacian: ShapeTable;
  readonly reference: ReferenceCell;

  /** The points, measured from the cell's first node. */
  private readonly pointOffset: PointVectors;
  /** In a body of revolution, the weights without 2πx. */
  private readonly planeWeight: Float64Array | undefined;
  private readonly moveTriangle: ((index: number) => void) | undefined;

  /** `isPlain` turns the fast paths off. */
  constructor(space: Space, rule: QuadratureRule, { isPlain = false } = {}) {
    super(space);
    this.pointCount = rule.length;
    this.center = rule.length;
    const isLinearTriangle = space.mesh.cellShape === "triangle" && space.degree === 1;
    this.hasConstantGradients = isLinearTriangle || space.mesh.cellShape === "tetrahedron";
    this.reference = referenceCell(space, rule);
    this.coordinates = space.coordinates.map(() => this.pointArray());
    this.pointOffset = space.coordinates.map(() => this.pointArray());
    this.weight = this.pointArray();
    this.planeWeight = space.mesh.isAxisymmetric ? this.pointArray() : undefined;
    this.value = this.reference.value;
    this.laplacian = this.shapeTable();
    const newGradient = (): Gradient =>
      space.coordinates.map(() => new Float64Array(this.nodeCount));
    const shared = this.hasConstantGradients ? newGradient() : undefined;
    this.gradient = this.value.map(() => shared ?? newGradient());
    this.moveTriangle = isLinearTriangle && !isPlain ? triangleMover(this) : undefined;
  }

  pointArray(): Float64Array {
    return new Float64Array(this.pointCount + 1);
  }

  shapeTable(): ShapeTable {
    return Array.from({ length: this.pointCount + 1 }, () => new Float64Array(this.nodeCount));
  }

  /** The cell's region, or 0 if the mesh has only one. */
  get region(): number {
    return this.space.mesh.cellRegion?.[this.index] ?? 0;
  }

  /** ∫ 1: the measure, or that of the ring which the cell sweeps out. Means divide by this. */
  get volume(): number {
    if (!this.planeWeight) return this.measure;
    let sum = 0;
    for (let q = 0; q < this.pointCount; q++) sum += this.weight[q];
    return sum;
  }

  override moveTo(index: number): void {
    if (this.moveTriangle) this.moveTriangle(index);
    else this.moveAnyCell(index);
    if (this.planeWeight) this.revolve(this.planeWeight);
  }

  /** A translate of the cell before has that one's plane weights, at another radius. */
  private revolve(planeWeight: Float64Array): void {
    const { weight, hasNewShape } = this;
    const { mesh } = this.space;
    const radius = this.coordinates[0];
    for (let q = 0; q < this.pointCount; q++) {
      if (hasNewShape) planeWeight[q] = weight[q];
      weight[q] = planeWeight[q] * weightAt(mesh, radius[q]);
    }
  }

  private moveAnyCell(index: number): void {
    super.moveTo(index);
    if (this.hasNewShape) this.mapPoints();
    for (let axis = 0; axis < this.axisCount; axis++) {
      const along = this.coordinates[axis];
      const offset = this.pointOffset[axis];
      const origin = this.origin[axis];
      for (let q = 0; q < along.length; q++) along[q] = origin + offset[q];
    }
  }

  /** ∫ f over the cell, from f at its points. */
  integrate(values: Float64Array): number {
    let sum = 0;
    for (let q = 0; q < this.pointCount; q++) sum += this.weight[q] * values[q];
    return sum;
  }

  /** result[q][i] = w·∇Nᵢ, for a vector w at each point. */
  differentiateAlong(w: PointVectors, result: ShapeTable): void {
    if (this.moveTriangle) return differentiateOnTriangle(this, w[0], w[1], result);
    const { nodeCount } = this;
    for (let q = 0; q < this.pointCount; q++) {
      const gradient = this.gradient[q];
      const derivative = result[q];
      // Every vector has two axes, and taking both in one pass is faster.
      const dx = gradient[0];
      const dy = gradient[1];
      const wx = w[0][q];
      const wy = w[1][q];
      for (let i = 0; i < nodeCount; i++) derivative[i] = wx * dx[i] + wy * dy[i];
      if (w.length === 3) addScaled(derivative, w[2][q], gradient[2]);
    }
  }

  /** The longest segment inside the cell along the unit vector e: 2/Σ|e·∇Nᵢ| at the center. */
  chord(e: Float64Array): number {
    const { spans } = this;
    if (this.cornerCount === 2) return this.extent(e);
    let sum = 0;
    if (this.axisCount === 2) {
      // Nᵢ is linear here whatever the degree. Each gradient is a span, turned, over twice the area.
      for (let j = 0; j < spans.length; j += 2)
        sum += Math.abs(spans[j] * e[1] - spans[j + 1] * e[0]);
      return ((this.cornerCount === 3 ? 2 : 1) * this.crossOfSpans()) / sum;
    }
    const [dx, dy, dz] = this.gradient[this.center];
    for (let i = 0; i < 4; i++) sum += Math.abs(e[0] * dx[i] + e[1] * dy[i] + e[2] * dz[i]);
    return 2 / sum;
  }

  /** The cell's height across its longest edge or largest face. In 1D, its length. */
  leastHeight(): number {
    const corners = this.cornerCount;
    if (corners === 2) return this.measure;
    if (this.axisCount === 3) {
      const [dx, dy, dz] = this.gradient[this.center];
      return 1 / Math.max(...dx.map((_, i) => length(length(dx[i], dy[i]), dz[i])));
    }
    const x = this.nodeOffset[0];
    const y = this.nodeOffset[1];
    let longestEdge = 0;
    for (let i = 0; i < corners; i++) {
      const next = (i + 1) % corners;
      longestEdge = Math.max(longestEdge, length(x[next] - x[i], y[next] - y[i]));
    }
    return ((corners === 3 ? 2 : 1) * this.measure) / longestEdge;
  }

  /** Copies this cell's entries of a global vector; `cellEntries` lists them for every cell. */
  gather(values: Float64Array, cellEntries: Int32Array, local: Float64Array): void {
    const first = this.index * this.nodeCount;
    for (let i = 0; i < this.nodeCount; i++) local[i] = values[cellEntries[first + i]];
  }

  private mapPoints(): void {
    const map = this.axisCount === 3 ? mapLinearTetrahedron : mapIsoparametric;
    map(this, this.pointOffset);
    let measure = 0;
    for (let q = 0; q < this.pointCount; q++) measure += this.weight[q];
    this.measure = measure;
  }
}
