import { allocateIntegers } from "../memory.ts";
import type { Analysis } from "./analyze.ts";
import { OVERRUN, trapezoidLength, vectorStart } from "./kernels.ts";
import { Shelf, type Workspace } from "./workspace.ts";

/** The numbers that a front of this size takes, with the margin that the kernels need. */
export function frontLength(size: number): number {
  return (size + OVERRUN) * (size + OVERRUN);
}

/** The numbers that L takes, and so does U. Both hold the diagonal, and a margin for each front. */
export function triangleLength({ factorEntries, pattern, parent }: Analysis): number {
  return (factorEntries + pattern.size) / 2 + OVERRUN * parent.length;
}

/**
 * The dense matrix in which one node of the tree eliminates. Its rows and columns are, in order:
 * the node's own unknowns, those that its children delayed, and its border. The first two groups
 * are fully summed: no later front adds to them, so they may hold pivots. One object serves
 * every node in turn.
 */
export class Front {
  readonly workspace: Workspace;
  size = 0;
  summedCount = 0;
  /** Pivots taken so far. They stand for the leading rows and columns. */
  pivotCount = 0;
  /** Entry (i, j) is at start + i × stride + j of the workspace. */
  start = 0;
  stride = 0;
  /** The trapezoids of L and U. They are written where they stay. */
  lower = 0;
  upper = 0;
  /** The matrix row and column that each fully summed row and column stands for. */
  rows = allocateIntegers(0);
  columns = allocateIntegers(0);
  /** L and U lie apart, so that each substitution reads one unbroken run of memory. */
  private readonly lowerShelf: Shelf;
  private readonly upperShelf: Shelf;

  constructor(workspace: Workspace, analysis: Analysis) {
    this.workspace = workspace;
    this.lowerShelf = new Shelf(workspace, triangleLength(analysis));
    this.upperShelf = new Shelf(workspace, triangleLength(analysis));
    this.allocate(analysis.largestFront);
  }

  private allocate(size: number): void {
    this.start = this.workspace.reserve(frontLength(size));
    this.rows = allocateIntegers(size);
    this.columns = allocateIntegers(size);
  }

  /** Makes this a front of zeros. */
  reset(summedCount: number, borderCount: number): void {
    const size = summedCount + borderCount;
    if (size > this.rows.length) this.allocate(Math.ceil(1.25 * size));
    this.size = size;
    this.stride = size + OVERRUN;
    this.summedCount = summedCount;
    this.pivotCount = 0;
    this.workspace.kernels.clear(this.start, size * this.stride);
  }

  /** Finds storage for L and U, as if no pivot will be delayed. */
  beginElimination(): void {
    const length = trapezoidLength(this.summedCount, this.size);
    this.lower = this.lowerShelf.offer(length);
    this.upper = this.upperShelf.offer(length);
  }

  /** Keeps the storage of the pivots that were taken. */
  endElimination(): void {
    const length = trapezoidLength(this.pivotCount, this.size);
    this.lowerShelf.take(length);
    this.upperShelf.take(length);
  }

  /** Swaps the next pivot's row with a later one, also in L and in the column on trial. */
  swapRowWith(row: number): void {
    const { start, stride, size, pivotCount: k } = this;
    const { floats } = this.workspace;
    for (let j = k; j < size; j++) swap(floats, start + k * stride + j, start + row * stride + j);
    for (let p = 0; p <= k; p++) {
      const vector = this.lower + vectorStart(p, size);
      swap(floats, vector + k, vector + row);
    }
    swap(this.rows, k, row);
  }

  /** Swaps the next pivot's column with a later one, also in U. */
  swapColumnWith(column: number): void {
    const { start, stride, size, pivotCount: k } = this;
    const { floats } = this.workspace;
    for (let i = k; i < size; i++) {
      swap(floats, start + i * stride + k, start + i * stride + column);
    }
    for (let p = 0; p < k; p++) {
      const vector = this.upper + vectorStart(p, size);
      swap(floats, vector + k, vector + column);
    }
    swap(this.columns, k, column);
  }
}

function swap(values: Float64Array | Int32Array, first: number, second: number): void {
  const held = values[first];
  values[first] = values[second];
  values[second] = held;
}
