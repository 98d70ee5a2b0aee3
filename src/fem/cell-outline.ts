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
  private readonly chordX: Float64Array;
  private readonly chordY: Float64Array;
  private congruenceSlack = -1;

  constructor(space: Space) {
    const { cellShape } = space.mesh;
    this.space = space;
    this.nodeCount = space.nodesPerCell;
    this.cornerCount = CORNER_COUNT[cellShape];
    this.nodeOffsetX = new Float64Array(this.nodeCount);
    this.nodeOffsetY = new Float64Array(this.nodeCount);
    this.chordX = new Float64Array({ interval: 1, triangle: 3, quad: 2 }[cellShape]);
    this.chordY = new Float64Array(this.chordX.length);
  }

  moveOutlineTo(index: number): void {
    const { nodeCount, nodeOffsetX, nodeOffsetY } = this;
    const { x, y, cellNodes } = this.space;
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
    this.findChords();
  }

  /** ℓ(e): the cell's extent along the unit vector e, as the largest projection of a chord. */
  extent(ex: number, ey: number): number {
    const { chordX, chordY } = this;
    let largest = 0;
    for (let j = 0; j < chordX.length; j++) {
      const projection = Math.abs(chordX[j] * ex + chordY[j] * ey);
      if (projection > largest) largest = projection;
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

  /** The sides a and b leave the first node. Loops over three nodes would cost more than this. */
  private outlineTriangle(): void {
    const { nodeOffsetX, nodeOffsetY, chordX, chordY, index, originX, originY } = this;
    const { x, y, cellNodes } = this.space;
    const ax = x[cellNodes[3 * index + 1]] - originX;
    const ay = y[cellNodes[3 * index + 1]] - originY;
    const bx = x[cellNodes[3 * index + 2]] - originX;
    const by = y[cellNodes[3 * index + 2]] - originY;
    nodeOffsetX[1] = ax;
    nodeOffsetY[1] = ay;
    nodeOffsetX[2] = bx;
    nodeOffsetY[2] = by;
    chordX[0] = ax;
    chordY[0] = ay;
    chordX[1] = bx - ax;
    chordY[1] = by - ay;
    chordX[2] = -bx;
    chordY[2] = -by;
    this.hasNewShape = true;
  }

  /** How far the cell's nodes lie from where the offsets put them. */
  private mismatch(): number {
    const { x, y, cellNodes } = this.space;
    const first = this.index * this.nodeCount;
    let sum = 0;
    for (let i = 1; i < this.nodeCount; i++) {
      const node = cellNodes[first + i];
      sum += Math.abs(x[node] - this.originX - this.nodeOffsetX[i]);
      sum += Math.abs(y[node] - this.originY - this.nodeOffsetY[i]);
    }
    return sum;
  }

  private findChords(): void {
    const { cornerCount, chordX, chordY, nodeOffsetX, nodeOffsetY } = this;
    const reach = cornerCount === 4 ? 2 : 1;
    for (let from = 0; from < chordX.length; from++) {
      const to = from + reach < cornerCount ? from + reach : 0;
      chordX[from] = nodeOffsetX[to] - nodeOffsetX[from];
      chordY[from] = nodeOffsetY[to] - nodeOffsetY[from];
    }
    if (cornerCount === 2) this.congruenceSlack = CONGRUENCE * chordX[0];
    if (cornerCount === 4) {
      const area = (chordX[0] * chordY[1] - chordX[1] * chordY[0]) / 2;
      this.congruenceSlack = (CONGRUENCE * area) / this.diameter();
    }
  }
}
