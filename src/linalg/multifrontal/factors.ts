import { reserveIntegers } from "../memory.ts";
import type { Scratch } from "../scratch.ts";
import type { Analysis } from "./analyze.ts";
import { type Front, frontLength, triangleLength } from "./front.ts";
import { OVERRUN } from "./kernels.ts";
import { RECORD_LENGTH } from "./sweeps.ts";
import { Region, Workspace } from "./workspace.ts";

/**
 * P R A Q = L U, front by front, where R scales the rows and P and Q permute. A front with p pivots
 * keeps p columns of L and p rows of U, each from the diagonal on, as two trapezoids.
 */
export class Factors {
  readonly analysis: Analysis;
  readonly rowScale: Float64Array;
  readonly pivotCount: Int32Array;
  /** Front k lists its fully summed rows and columns from `summedStart[k]`: pivots, then delays. */
  readonly summedStart: Int32Array;
  rows: Int32Array;
  columns: Int32Array;
  readonly workspace: Workspace;
  /** Lends the arrays that last as long as these factors. */
  readonly scratch: Scratch;
  /** Where each front's trapezoids start in the workspace. */
  readonly lowerOf: Int32Array;
  readonly upperOf: Int32Array;
  /** How many numbers L and U hold. */
  entryCount = 0;
  /** How many times a pivot was passed from a front to its parent. */
  delayCount = 0;
  /** A buffer for substitution, as long as the largest front. */
  readonly localVector: Region;
  /** True once the storage is given up. */
  isRecycled = false;

  constructor(analysis: Analysis, rowScale: Float64Array, scratch: Scratch, spare?: Workspace) {
    const frontCount = analysis.parent.length;
    this.analysis = analysis;
    this.rowScale = rowScale;
    this.scratch = scratch;
    this.workspace = Workspace.holding(workspaceLength(analysis), spare);
    this.pivotCount = scratch.integers(frontCount);
    this.summedStart = scratch.integers(frontCount + 1);
    this.rows = scratch.integers(rowScale.length);
    this.columns = scratch.integers(rowScale.length);
    this.lowerOf = scratch.integers(frontCount);
    this.upperOf = scratch.integers(frontCount);
    this.localVector = new Region(this.workspace, analysis.largestFront + OVERRUN);
  }

  /** Gives up the storage, unless that has happened before. */
  surrender(): Workspace | undefined {
    if (this.isRecycled) return undefined;
    this.isRecycled = true;
    this.scratch.release();
    return this.workspace;
  }

  /** Notes where an eliminated front has left L and U, and which rows and columns they are. */
  record(node: number, front: Front): void {
    const { size, summedCount, pivotCount } = front;
    const start = this.summedStart[node];
    const end = start + summedCount;
    this.summedStart[node + 1] = end;
    this.pivotCount[node] = pivotCount;
    this.lowerOf[node] = front.lower;
    this.upperOf[node] = front.upper;
    this.entryCount += pivotCount * (2 * size - pivotCount);
    this.delayCount += summedCount - pivotCount;
    this.localVector.ensureCapacity(size + OVERRUN);
    this.rows = reserveIntegers(this.rows, end);
    this.columns = reserveIntegers(this.columns, end);
    for (let i = 0; i < summedCount; i++) {
      this.rows[start + i] = front.rows[i];
      this.columns[start + i] = front.columns[i];
    }
  }
}

/** All that a factorization reserves if it delays no pivot. */
function workspaceLength(analysis: Analysis): number {
  const { stackEntries, largestFront } = analysis;
  const vectors = 2 * largestFront + 3 * OVERRUN;
  const working = stackEntries + frontLength(largestFront) + vectors;
  return 2 * triangleLength(analysis) + working + substitutionLength(analysis);
}

/**
 * What substitution takes: two vectors, and in integers of half the size two lists of labels,
 * the borders, and two records for each front.
 */
function substitutionLength({ pattern, borders, parent }: Analysis): number {
  const labels = 2 * Math.ceil(pattern.size / 2) + Math.ceil(borders.length / 2);
  return 2 * pattern.size + labels + RECORD_LENGTH * parent.length;
}
