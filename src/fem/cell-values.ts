import { length } from "../core/vectors.ts";
import { CORNER_COUNT } from "../mesh/mesh.ts";
import type { ShapeValue } from "./elements/element.ts";
import { REFERENCE_CENTER } from "./elements/table.ts";
import type { QuadratureRule } from "./quadrature.ts";
import { elementOf, type Space } from "./space.ts";

/** A value for each point of the cell and each of its shape functions: `table[q][i]`. */
export type ShapeTable = readonly Float64Array[];

/** Two cells count as translates of each other when their nodes agree to this share of their size. */
const CONGRUENCE = 1e-13;

/**
 * The shape functions of one cell at its quadrature points. One object is moved from cell to cell,
 * so that loops allocate nothing. The cell's center follows the points, at the index `center`.
 * In 1D every y component is zero, so one formula serves both dimensions.
 */
export class CellValues {
  readonly space: Space;
  readonly nodeCount: number;
  readonly pointCount: number;
  readonly center: number;
  index = -1;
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

  /** The nodes and the points, measured from the cell's first node. */
  readonly nodeOffsetX: Float64Array;
  readonly nodeOffsetY: Float64Array;
  private readonly pointOffsetX: Float64Array;
  private readonly pointOffsetY: Float64Array;
  /** A triangle's sides, a quadrilateral's diagonals, or the interval itself. */
  private readonly chordX: Float64Array;
  private readonly chordY: Float64Array;
  private readonly reference: readonly (readonly ShapeValue[])[];
  private readonly referenceWeight: readonly number[];
  private congruenceSlack = -1;

  constructor(space: Space, rule: QuadratureRule) {
    const { cellShape } = space.mesh;
    const [xi, eta] = REFERENCE_CENTER[cellShape];
    const points = [...rule, { xi, eta, weight: 0 }];
    this.space = space;
    this.nodeCount = space.nodesPerCell;
    this.pointCount = rule.length;
    this.center = rule.length;
    this.reference = points.map((point) => elementOf(space).shapesAt(point.xi, point.eta));
    this.referenceWeight = points.map((point) => point.weight);
    this.x = this.pointArray();
    this.y = this.pointArray();
    this.weight = this.pointArray();
    this.pointOffsetX = this.pointArray();
    this.pointOffsetY = this.pointArray();
    this.value = this.reference.map((shapes) => Float64Array.from(shapes, ({ value }) => value));
    this.dx = this.shapeTable();
    this.dy = this.shapeTable();
    this.laplacian = this.shapeTable();
    this.nodeOffsetX = new Float64Array(this.nodeCount);
    this.nodeOffsetY = new Float64Array(this.nodeCount);
    this.chordX = new Float64Array({ interval: 1, triangle: 3, quad: 2 }[cellShape]);
    this.chordY = new Float64Array(this.chordX.length);
  }

  pointArray(): Float64Array {
    return new Float64Array(this.pointCount + 1);
  }

  shapeTable(): ShapeTable {
    return Array.from({ length: this.pointCount + 1 }, () => new Float64Array(this.nodeCount));
  }

  moveTo(index: number): void {
    const { x, y, cellNodes } = this.space;
    const first = index * this.nodeCount;
    const originX = x[cellNodes[first]];
    const originY = y[cellNodes[first]];
    this.index = index;
    // On a grid most cells are translates of the one before, and keep its derivatives.
    let mismatch = 0;
    for (let i = 1; i < this.nodeCount; i++) {
      const node = cellNodes[first + i];
      mismatch += Math.abs(x[node] - originX - this.nodeOffsetX[i]);
      mismatch += Math.abs(y[node] - originY - this.nodeOffsetY[i]);
    }
    if (mismatch > this.congruenceSlack) {
      for (let i = 1; i < this.nodeCount; i++) {
        this.nodeOffsetX[i] = x[cellNodes[first + i]] - originX;
        this.nodeOffsetY[i] = y[cellNodes[first + i]] - originY;
      }
      this.reshape();
    }
    for (let q = 0; q <= this.center; q++) {
      this.x[q] = originX + this.pointOffsetX[q];
      this.y[q] = originY + this.pointOffsetY[q];
    }
  }

  /** ℓ(e): the cell's extent along the unit vector e, as the largest projection of a chord. */
  extent(ex: number, ey: number): number {
    let largest = 0;
    for (let j = 0; j < this.chordX.length; j++) {
      largest = Math.max(largest, Math.abs(this.chordX[j] * ex + this.chordY[j] * ey));
    }
    return largest;
  }

  /** The longest chord. */
  diameter(): number {
    let largest = 0;
    for (let j = 0; j < this.chordX.length; j++) {
      largest = Math.max(largest, length(this.chordX[j], this.chordY[j]));
    }
    return largest;
  }

  /** The cell's height across its longest edge. In 1D, its length. */
  leastHeight(): number {
    const corners = CORNER_COUNT[this.space.mesh.cellShape];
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

  private reshape(): void {
    const corners = CORNER_COUNT[this.space.mesh.cellShape];
    const reach = corners === 4 ? 2 : 1;
    for (let j = 0; j < this.chordX.length; j++) {
      this.chordX[j] = this.nodeOffsetX[(j + reach) % corners] - this.nodeOffsetX[j];
      this.chordY[j] = this.nodeOffsetY[(j + reach) % corners] - this.nodeOffsetY[j];
    }
    this.measure = 0;
    for (let q = 0; q <= this.center; q++) {
      this.mapPoint(q);
      this.measure += this.weight[q];
    }
    const thickness = corners === 2 ? this.measure : this.measure / this.diameter();
    this.congruenceSlack = CONGRUENCE * thickness;
  }

  /** The isoparametric map x(ξ) = Σ xᵢ Nᵢ(ξ), its Jacobian J, and ∇N = J⁻ᵀ ∇_ξ N. */
  private mapPoint(q: number): void {
    const { nodeOffsetX, nodeOffsetY, nodeCount } = this;
    const shapes = this.reference[q];
    let pointX = 0;
    let pointY = 0;
    let xXi = 0;
    let xEta = 0;
    let yXi = 0;
    let yEta = this.space.mesh.dimension === 1 ? 1 : 0;
    for (let i = 1; i < nodeCount; i++) {
      const { value, dXi, dEta } = shapes[i];
      pointX += nodeOffsetX[i] * value;
      pointY += nodeOffsetY[i] * value;
      xXi += nodeOffsetX[i] * dXi;
      xEta += nodeOffsetX[i] * dEta;
      yXi += nodeOffsetY[i] * dXi;
      yEta += nodeOffsetY[i] * dEta;
    }
    const determinant = xXi * yEta - xEta * yXi;
    this.pointOffsetX[q] = pointX;
    this.pointOffsetY[q] = pointY;
    this.weight[q] = this.referenceWeight[q] * determinant;

    const inverse = 1 / determinant;
    const xiX = yEta * inverse;
    const xiY = -xEta * inverse;
    const etaX = -yXi * inverse;
    const etaY = xXi * inverse;
    const dx = this.dx[q];
    const dy = this.dy[q];
    for (let i = 0; i < nodeCount; i++) {
      dx[i] = shapes[i].dXi * xiX + shapes[i].dEta * etaX;
      dy[i] = shapes[i].dXi * xiY + shapes[i].dEta * etaY;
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
      const { dXiXi, dXiEta, dEtaEta } = this.reference[q][i];
      laplacian[i] = gXiXi * dXiXi + 2 * gXiEta * dXiEta + gEtaEta * dEtaEta;
      bendX += this.nodeOffsetX[i] * laplacian[i];
      bendY += this.nodeOffsetY[i] * laplacian[i];
    }
    for (let i = 0; i < this.nodeCount; i++) {
      laplacian[i] -= this.dx[q][i] * bendX + this.dy[q][i] * bendY;
    }
  }
}
