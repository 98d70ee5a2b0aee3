import { length } from "../core/vectors.ts";
import { CellOutline } from "./cell-outline.ts";
import type { QuadratureRule } from "./quadrature.ts";
import { type ReferenceCell, referenceCell } from "./reference-cell.ts";
import type { Space } from "./space.ts";

/** A value for each point of the cell and each of its shape functions: `table[q][i]`. */
export type ShapeTable = readonly Float64Array[];

/**
 * The shape functions of one cell at its quadrature points. One object is moved from cell to cell,
 * so that loops allocate nothing. The cell's center follows the points, at the index `center`.
 * In 1D every y component is zero, so one formula serves both dimensions.
 */
export class CellValues extends CellOutline {
  readonly pointCount: number;
  readonly center: number;
  /** True on a linear triangle, where all points share one row of `dx` and one of `dy`. */
  readonly hasConstantGradients: boolean;
  /** The cell's length or area. */
  measure = 0;

  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The quadrature weight times the Jacobian determinant. */
  readonly weight: Float64Array;
  readonly value: ShapeTable;
  readonly dx: ShapeTable;
  readonly dy: ShapeTable;
  /** Zero on linear elements, where second derivatives are dropped. */
  readonly laplacian: ShapeTable;
  readonly reference: ReferenceCell;

  /** The points, measured from the cell's first node. */
  private readonly pointOffsetX: Float64Array;
  private readonly pointOffsetY: Float64Array;

  constructor(space: Space, rule: QuadratureRule) {
    super(space);
    this.pointCount = rule.length;
    this.center = rule.length;
    this.hasConstantGradients = space.mesh.cellShape === "triangle" && space.degree === 1;
    this.reference = referenceCell(space, rule);
    this.x = this.pointArray();
    this.y = this.pointArray();
    this.weight = this.pointArray();
    this.pointOffsetX = this.pointArray();
    this.pointOffsetY = this.pointArray();
    this.value = this.reference.value;
    this.dx = this.gradientTable();
    this.dy = this.gradientTable();
    this.laplacian = this.shapeTable();
  }

  pointArray(): Float64Array {
    return new Float64Array(this.pointCount + 1);
  }

  shapeTable(): ShapeTable {
    return Array.from({ length: this.pointCount + 1 }, () => new Float64Array(this.nodeCount));
  }

  moveTo(index: number): void {
    this.moveOutlineTo(index);
    this.followOutline();
  }

  /** Finds the points and the derivatives in the cell that the outline has moved to. */
  protected followOutline(): void {
    // On a grid of quadrilaterals each cell is a translate of the last, and keeps its derivatives.
    if (this.hasNewShape) this.mapPoints();
    const { x, y, pointOffsetX, pointOffsetY, originX, originY } = this;
    for (let q = 0; q < x.length; q++) {
      x[q] = originX + pointOffsetX[q];
      y[q] = originY + pointOffsetY[q];
    }
  }

  /** ∫ f over the cell, from f at its points. */
  integrate(values: Float64Array): number {
    let sum = 0;
    for (let q = 0; q < this.pointCount; q++) sum += this.weight[q] * values[q];
    return sum;
  }

  /** The cell's height across its longest edge. In 1D, its length. */
  leastHeight(): number {
    const corners = this.cornerCount;
    if (corners === 2) return this.measure;
    let longestEdge = 0;
    for (let i = 0; i < corners; i++) {
      const dx = this.nodeOffsetX[(i + 1) % corners] - this.nodeOffsetX[i];
      const dy = this.nodeOffsetY[(i + 1) % corners] - this.nodeOffsetY[i];
      longestEdge = Math.max(longestEdge, length(dx, dy));
    }
    return ((corners === 3 ? 2 : 1) * this.measure) / longestEdge;
  }

  /** Copies this cell's entries of a global vector; `cellEntries` lists them for every cell. */
  gather(values: Float64Array, cellEntries: Int32Array, local: Float64Array): void {
    const first = this.index * this.nodeCount;
    for (let i = 0; i < this.nodeCount; i++) local[i] = values[cellEntries[first + i]];
  }

  private gradientTable(): ShapeTable {
    const table = this.shapeTable();
    return this.hasConstantGradients ? table.map(() => table[0]) : table;
  }

  private mapPoints(): void {
    this.hasNewShape = false;
    if (this.hasConstantGradients) return this.mapTriangle();
    this.measure = 0;
    for (let q = 0; q <= this.center; q++) {
      this.mapPoint(q);
      this.measure += this.weight[q];
    }
  }

  /** x(ξ) = ξ a + η b along the sides a and b. Each ∇N is the opposite side, turned, over a × b. */
  private mapTriangle(): void {
    const { xi, eta, weight } = this.reference;
    const ax = this.nodeOffsetX[1];
    const ay = this.nodeOffsetY[1];
    const bx = this.nodeOffsetX[2];
    const by = this.nodeOffsetY[2];
    const determinant = ax * by - bx * ay;
    const inverse = 1 / determinant;
    const dx = this.dx[0];
    const dy = this.dy[0];
    dx[1] = by * inverse;
    dy[1] = -bx * inverse;
    dx[2] = -ay * inverse;
    dy[2] = ax * inverse;
    dx[0] = -dx[1] - dx[2];
    dy[0] = -dy[1] - dy[2];
    this.measure = determinant / 2;
    for (let q = 0; q < weight.length; q++) {
      this.pointOffsetX[q] = xi[q] * ax + eta[q] * bx;
      this.pointOffsetY[q] = xi[q] * ay + eta[q] * by;
      this.weight[q] = weight[q] * determinant;
    }
  }

  /** The isoparametric map x(ξ) = Σ xᵢ Nᵢ(ξ), its Jacobian J, and ∇N = J⁻ᵀ ∇_ξ N. */
  private mapPoint(q: number): void {
    const { nodeOffsetX, nodeOffsetY, nodeCount } = this;
    const value = this.value[q];
    const dXi = this.reference.dXi[q];
    const dEta = this.reference.dEta[q];
    let pointX = 0;
    let pointY = 0;
    let xXi = 0;
    let xEta = 0;
    let yXi = 0;
    let yEta = this.space.mesh.dimension === 1 ? 1 : 0;
    for (let i = 1; i < nodeCount; i++) {
      const nodeX = nodeOffsetX[i];
      const nodeY = nodeOffsetY[i];
      pointX += nodeX * value[i];
      pointY += nodeY * value[i];
      xXi += nodeX * dXi[i];
      xEta += nodeX * dEta[i];
      yXi += nodeY * dXi[i];
      yEta += nodeY * dEta[i];
    }
    const determinant = xXi * yEta - xEta * yXi;
    this.pointOffsetX[q] = pointX;
    this.pointOffsetY[q] = pointY;
    this.weight[q] = this.reference.weight[q] * determinant;

    const inverse = 1 / determinant;
    const xiX = yEta * inverse;
    const xiY = -xEta * inverse;
    const etaX = -yXi * inverse;
    const etaY = xXi * inverse;
    const dx = this.dx[q];
    const dy = this.dy[q];
    for (let i = 0; i < nodeCount; i++) {
      dx[i] = dXi[i] * xiX + dEta[i] * etaX;
      dy[i] = dXi[i] * xiY + dEta[i] * etaY;
    }
    if (this.space.degree === 2) {
      this.mapLaplacian(q, xiX * xiX + xiY * xiY, xiX * etaX + xiY * etaY, etaX ** 2 + etaY ** 2);
    }
  }

  /** ΔN = G:∇²_ξ N − ∇N·(G:∇²_ξ x), with the metric G = J⁻¹J⁻ᵀ. */
  private mapLaplacian(q: number, gXiXi: number, gXiEta: number, gEtaEta: number): void {
    const laplacian = this.laplacian[q];
    let bendX = 0;
    let bendY = 0;
    for (let i = 0; i < this.nodeCount; i++) {
      const { dXiXi, dXiEta, dEtaEta } = this.reference.shapes[q][i];
      laplacian[i] = gXiXi * dXiXi + 2 * gXiEta * dXiEta + gEtaEta * dEtaEta;
      bendX += this.nodeOffsetX[i] * laplacian[i];
      bendY += this.nodeOffsetY[i] * laplacian[i];
    }
    for (let i = 0; i < this.nodeCount; i++) {
      laplacian[i] -= this.dx[q][i] * bendX + this.dy[q][i] * bendY;
    }
  }
}
