import { length } from "../core/vectors.ts";
import { CORNER_COUNT } from "../mesh/mesh.ts";
import type { Space } from "./space.ts";

/** Two cells count as translates of each other when their nodes agree to this share of their size. */
const CONGRUENCE = 1e-13;

/** Where one cell's nodes are, and how far it reaches. One object is moved from cell to cell. */
export class CellOutline {
  readonly space: Space;
  readonly nodeCount: number;
  readonly cornerCount: number;
  index = -1;
  /** The first node, and all the nodes measured from it. */
  originX = 0;
  originY = 0;
  readonly nodeOffsetX: Float64Array;
  readonly nodeOffsetY: Float64Array;
  /** Set when the offsets change. Whoever computes from them may clear it. */
  protected hasNewShape = true;
  /** A triangle's sides, a quadrilateral's diagonals, or the interval itself. */
  private readonly spanX: Float64Array;
  private readonly spanY: Float64Array;
  private congruenceSlack = -1;

  constructor(space: Space) {
    const { cellShape } = space.mesh;
    this.space = space;
    this.nodeCount = space.nodesPerCell;
    this.cornerCount = CORNER_COUNT[cellShape];
    this.nodeOffsetX = new Float64Array(this.nodeCount);
    this.nodeOffsetY = new Float64Array(this.nodeCount);
    this.spanX = new Float64Array({ interval: 1, triangle: 3, quad: 2, tetrahedron: 6 }[cellShape]);
    this.spanY = new Float64Array(this.spanX.length);
  }

  moveOutlineTo(index: number): void {
    const { nodeCount, nodeOffsetX, nodeOffsetY } = this;
    const { cellNodes } = this.space;
    const [x, y] = this.space.coordinates;
    const first = index * nodeCount;
    const originX = x[cellNodes[first]];
    const originY = y[cellNodes[first]];
    this.index = index;
    this.originX = originX;
    this.originY = originY;
    if (nodeCount === 3 && this.cornerCount === 3) return this.outlineTriangle();
    // Neighboring triangles are never translates of each other.
    if (this.cornerCount !== 3 && this.mismatch() <= this.congruenceSlack) return;
    for (let i = 1; i < nodeCount; i++) {
      const node = cellNodes[first + i];
      nodeOffsetX[i] = x[node] - originX;
      nodeOffsetY[i] = y[node] - originY;
    }
    this.hasNewShape = true;
    this.findSpans();
  }

  /** The cell's shadow along the unit vector e, as the largest projection of a span. */
  extent(ex: number, ey: number): number {
    const { spanX, spanY } = this;
    let largest = 0;
    for (let j = 0; j < spanX.length; j++) {
      const projection = Math.abs(spanX[j] * ex + spanY[j] * ey);
      if (projection > largest) largest = projection;
    }
    return largest;
  }

  /**
   * The longest segment inside the cell along the unit vector e: 2/Σ|e·∇Nᵢ| at the center. Each
   * gradient there is a span, turned, over twice the area.
   */
  chord(ex: number, ey: number): number {
    const { spanX, spanY } = this;
    if (spanX.length === 1) return this.extent(ex, ey);
    let across = 0;
    for (let j = 0; j < spanX.length; j++) across += Math.abs(spanX[j] * ey - spanY[j] * ex);
    const twiceArea = spanX[0] * spanY[1] - spanX[1] * spanY[0];
    return ((spanX.length === 3 ? 2 : 1) * twiceArea) / across;
  }

  /** The longest span. */
  diameter(): number {
    let largest = 0;
    for (let j = 0; j < this.spanX.length; j++) {
      largest = Math.max(largest, length(this.spanX[j], this.spanY[j]));
    }
    return largest;
  }

  /** The sides a and b leave the first node. Loops over three nodes would cost more than this. */
  private outlineTriangle(): void {
    const { nodeOffsetX, nodeOffsetY, spanX, spanY, index, originX, originY } = this;
    const { cellNodes } = this.space;
    const [x, y] = this.space.coordinates;
    const ax = x[cellNodes[3 * index + 1]] - originX;
    const ay = y[cellNodes[3 * index + 1]] - originY;
    const bx = x[cellNodes[3 * index + 2]] - originX;
    const by = y[cellNodes[3 * index + 2]] - originY;
    nodeOffsetX[1] = ax;
    nodeOffsetY[1] = ay;
    nodeOffsetX[2] = bx;
    nodeOffsetY[2] = by;
    spanX[0] = ax;
    spanY[0] = ay;
    spanX[1] = bx - ax;
    spanY[1] = by - ay;
    spanX[2] = -bx;
    spanY[2] = -by;
    this.hasNewShape = true;
  }

  /** How far the cell's nodes lie from where the offsets put them. */
  private mismatch(): number {
    const { cellNodes } = this.space;
    const [x, y] = this.space.coordinates;
    const first = this.index * this.nodeCount;
    let sum = 0;
    for (let i = 1; i < this.nodeCount; i++) {
      const node = cellNodes[first + i];
      sum += Math.abs(x[node] - this.originX - this.nodeOffsetX[i]);
      sum += Math.abs(y[node] - this.originY - this.nodeOffsetY[i]);
    }
    return sum;
  }

  private findSpans(): void {
    const { cornerCount, spanX, spanY, nodeOffsetX, nodeOffsetY } = this;
    const reach = cornerCount === 4 ? 2 : 1;
    for (let from = 0; from < spanX.length; from++) {
      const to = from + reach < cornerCount ? from + reach : 0;
      spanX[from] = nodeOffsetX[to] - nodeOffsetX[from];
      spanY[from] = nodeOffsetY[to] - nodeOffsetY[from];
    }
    if (cornerCount === 2) this.congruenceSlack = CONGRUENCE * spanX[0];
    if (cornerCount === 4) {
      const area = (spanX[0] * spanY[1] - spanX[1] * spanY[0]) / 2;
      this.congruenceSlack = (CONGRUENCE * area) / this.diameter();
    }
  }
}
