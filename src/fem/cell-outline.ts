import { type CellShape, CORNER_COUNT } from "../mesh/mesh.ts";
import type { Space } from "./space.ts";

/** Two cells count as translates of each other when their nodes agree to this share of their size. */
const CONGRUENCE = 1e-13;

/** The corners at the ends of each span: a simplex's edges, or a quadrilateral's diagonals. */
const SPAN_ENDS: Readonly<Record<CellShape, { from: number[]; to: number[] }>> = {
  interval: { from: [0], to: [1] },
  triangle: { from: [0, 1, 2], to: [1, 2, 0] },
  quad: { from: [0, 1], to: [2, 3] },
  tetrahedron: { from: [0, 1, 2, 0, 1, 2], to: [1, 2, 0, 3, 3, 3] },
};

/** Where one cell's nodes are, and how far it reaches. One object is moved from cell to cell. */
export class CellOutline {
  readonly space: Space;
  readonly nodeCount: number;
  readonly cornerCount: number;
  /** The components of a vector: two in 1D, where the second is zero, and otherwise the dimension. */
  readonly axisCount: number;
  index = -1;
  /** The nodes, measured from the first: `nodeOffset[axis][i]`. */
  readonly nodeOffset: readonly Float64Array[];
  /** False if the cell is a translate of the one before, as all over a grid of quadrilaterals. */
  hasNewShape = true;
  /** The spans' vectors, end to end. */
  readonly spans: Float64Array;
  protected readonly origin: Float64Array;
  private congruenceSlack = -1;

  constructor(space: Space) {
    const { cellShape } = space.mesh;
    this.space = space;
    this.nodeCount = space.nodesPerCell;
    this.cornerCount = CORNER_COUNT[cellShape];
    this.axisCount = space.coordinates.length;
    this.origin = new Float64Array(this.axisCount);
    this.nodeOffset = space.coordinates.map(() => new Float64Array(this.nodeCount));
    this.spans = new Float64Array(SPAN_ENDS[cellShape].from.length * this.axisCount);
  }

  moveTo(index: number): void {
    this.index = index;
    this.hasNewShape = !(this.moveOrigin() <= this.congruenceSlack);
    if (this.hasNewShape) this.outline();
  }

  /** The cell's shadow along the unit vector e, as the largest projection of a span. */
  extent(e: Float64Array): number {
    const { spans, axisCount } = this;
    const ex = e[0];
    const ey = e[1];
    let largest = 0;
    for (let span = 0; span < spans.length; span += axisCount) {
      const inPlane = spans[span] * ex + spans[span + 1] * ey;
      const projection = Math.abs(axisCount === 2 ? inPlane : inPlane + spans[span + 2] * e[2]);
      if (projection > largest) largest = projection;
    }
    return largest;
  }

  /** The longest span. */
  diameter(): number {
    const { spans, axisCount } = this;
    let largest = 0;
    for (let span = 0; span < spans.length; span += axisCount) {
      let square = 0;
      for (let axis = 0; axis < axisCount; axis++) square += spans[span + axis] ** 2;
      largest = Math.max(largest, square);
    }
    return Math.sqrt(largest);
  }

  /** Twice the area of a plane cell with straight edges. */
  protected crossOfSpans(): number {
    return this.spans[0] * this.spans[3] - this.spans[2] * this.spans[1];
  }

  /** Returns how far the cell's nodes lie from where the present offsets put them. */
  private moveOrigin(): number {
    const { nodeCount } = this;
    const { coordinates, cellNodes } = this.space;
    const first = this.index * nodeCount;
    let mismatch = 0;
    for (let axis = 0; axis < this.axisCount; axis++) {
      const along = coordinates[axis];
      const offset = this.nodeOffset[axis];
      const origin = along[cellNodes[first]];
      this.origin[axis] = origin;
      for (let i = 1; i < nodeCount; i++) {
        mismatch += Math.abs(along[cellNodes[first + i]] - origin - offset[i]);
      }
    }
    return mismatch;
  }

  private outline(): void {
    const { nodeCount, axisCount, spans } = this;
    const { coordinates, cellNodes, mesh } = this.space;
    const { from, to } = SPAN_ENDS[mesh.cellShape];
    for (let axis = 0; axis < axisCount; axis++) {
      const offset = this.nodeOffset[axis];
      for (let i = 1; i < nodeCount; i++) {
        offset[i] = coordinates[axis][cellNodes[this.index * nodeCount + i]] - this.origin[axis];
      }
      for (let span = 0; span < from.length; span++) {
        spans[span * axisCount + axis] = offset[to[span]] - offset[from[span]];
      }
    }
    // Neighboring triangles and tetrahedra are never translates of each other.
    if (mesh.cellShape === "interval") this.congruenceSlack = CONGRUENCE * spans[0];
    if (mesh.cellShape === "quad") {
      this.congruenceSlack = (CONGRUENCE * this.crossOfSpans()) / 2 / this.diameter();
    }
  }
}
