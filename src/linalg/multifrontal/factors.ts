import { allocateFloats, allocateIntegers, reserveIntegers } from "../memory.ts";
import type { Analysis } from "./analyze.ts";
import type { Front } from "./front.ts";

/** 64 MB. A browser can find many such blocks where it cannot find one of a gigabyte. */
const LONGEST_BLOCK = 2 ** 23;
const SHORTEST_BLOCK = 2 ** 12;

/**
 * P R A Q = L U, front by front, where R scales the rows and P and Q permute. A front of size m
 * with p pivots stores its first p rows (L₁₁, U₁₁ and U₁₂; the diagonal of L is 1), and then the
 * first p columns of its other m − p rows (L₂₁).
 */
export class Factors {
  readonly analysis: Analysis;
  readonly rowScale: Float64Array;
  readonly pivotCount: Int32Array;
  /** Front k lists its fully summed rows and columns from `summedStart[k]`: pivots, then delays. */
  readonly summedStart: Int32Array;
  rows: Int32Array;
  columns: Int32Array;
  /** The numbers of front k start at `blocks[blockOf[k]][offsetOf[k]]`. */
  readonly blocks: Float64Array[] = [];
  readonly blockOf: Int32Array;
  readonly offsetOf: Int32Array;
  /** How many numbers L and U hold. */
  entryCount = 0;
  /** How many times a pivot was passed from a front to its parent. */
  delayCount = 0;
  /** Work space for substitution: as long as the matrix, and as the largest front. */
  readonly globalVector: Float64Array;
  localVector = allocateFloats(0);
  private block = allocateFloats(0);
  private blockUsed = 0;
  private spareBlocks: Float64Array[] = [];
  /** True once other factors have taken over the storage. */
  isRecycled = false;

  constructor(analysis: Analysis, rowScale: Float64Array) {
    const frontCount = analysis.parent.length;
    this.analysis = analysis;
    this.rowScale = rowScale;
    this.pivotCount = allocateIntegers(frontCount);
    this.summedStart = allocateIntegers(frontCount + 1);
    this.rows = allocateIntegers(rowScale.length);
    this.columns = allocateIntegers(rowScale.length);
    this.blockOf = allocateIntegers(frontCount);
    this.offsetOf = allocateIntegers(frontCount);
    this.globalVector = allocateFloats(rowScale.length);
  }

  /** Takes over the storage of `spent`, since touching fresh memory is slow. */
  recycle(spent: Factors): void {
    this.spareBlocks = spent.blocks.splice(0);
    spent.block = allocateFloats(0);
    spent.isRecycled = true;
  }

  /** Copies L and U out of an eliminated front. */
  store(node: number, front: Front): void {
    const { values, size, pivotCount } = front;
    const length = pivotCount * (2 * size - pivotCount);
    if (this.blocks.length === 0 || this.blockUsed + length > this.block.length) {
      this.startBlock(length);
    }
    this.blockOf[node] = this.blocks.length - 1;
    this.offsetOf[node] = this.blockUsed;
    const { block } = this;
    let target = this.blockUsed;
    for (let at = 0; at < pivotCount * size; at++) block[target++] = values[at];
    for (let i = pivotCount; i < size; i++) {
      for (let j = 0; j < pivotCount; j++) block[target++] = values[i * size + j];
    }
    this.blockUsed = target;
    this.entryCount += length;
    this.storeLabels(node, front);
    if (node === this.blockOf.length - 1) this.spareBlocks = [];
    if (size > this.localVector.length) this.localVector = allocateFloats(2 * size);
  }

  private storeLabels(node: number, front: Front): void {
    const start = this.summedStart[node];
    const end = start + front.summedCount;
    this.summedStart[node + 1] = end;
    this.pivotCount[node] = front.pivotCount;
    this.delayCount += front.summedCount - front.pivotCount;
    this.rows = reserveIntegers(this.rows, end);
    this.columns = reserveIntegers(this.columns, end);
    for (let i = 0; i < front.summedCount; i++) {
      this.rows[start + i] = front.rows[i];
      this.columns[start + i] = front.columns[i];
    }
  }

  private startBlock(needed: number): void {
    const { factorEntries } = this.analysis;
    // Delayed pivots make the factors larger than predicted, by an amount not known beforehand.
    const allowance = this.delayCount > 0 ? Math.ceil(factorEntries / 8) + SHORTEST_BLOCK : 0;
    const expected = Math.max(factorEntries - this.entryCount, allowance);
    const length = Math.max(needed, Math.min(expected, LONGEST_BLOCK));
    const spare = this.spareBlocks.shift();
    this.block = spare !== undefined && spare.length >= needed ? spare : allocateFloats(length);
    this.blocks.push(this.block);
    this.blockUsed = 0;
  }
}
