import type { SparseMatrix } from "../sparse.ts";
import type { Analysis } from "./analyze.ts";
import type { Factors } from "./factors.ts";
import type { Front } from "./front.ts";
import { OVERRUN } from "./kernels.ts";
import { Region, type Workspace } from "./workspace.ts";

/** Marks an unknown whose row and column of the matrix an earlier front has taken. */
const TAKEN = -1;

/**
 * Builds each front from entries of the matrix and from its children's contributions, which are
 * the Schur complements that their eliminations left. Children come just before their parent, so
 * the contributions wait on a stack.
 */
export class Assembler {
  private readonly matrix: SparseMatrix;
  private readonly analysis: Analysis;
  private readonly factors: Factors;
  private readonly waitingNodes: number[] = [];
  private readonly workspace: Workspace;
  private readonly stack: Region;
  private stackTop = 0;
  /** The row and column of the current front for each of its own and border unknowns. */
  private readonly localIndex: Int32Array;
  /** The same for each row and column of one contribution, as 32-bit integers. */
  private readonly places: Region;

  constructor(matrix: SparseMatrix, factors: Factors) {
    this.matrix = matrix;
    this.analysis = factors.analysis;
    this.factors = factors;
    this.workspace = factors.workspace;
    this.stack = new Region(this.workspace, this.analysis.stackEntries + OVERRUN);
    this.places = new Region(this.workspace, this.analysis.largestFront);
    this.localIndex = factors.scratch.integers(matrix.pattern.size);
  }

  assemble(node: number, front: Front): void {
    const { order, nodeStart, borders, borderStart, childCount } = this.analysis;
    const { waitingNodes, localIndex } = this;
    const ownCount = nodeStart[node + 1] - nodeStart[node];
    const borderCount = borderStart[node + 1] - borderStart[node];
    const firstChild = waitingNodes.length - childCount[node];
    let summedCount = ownCount;
    for (let i = firstChild; i < waitingNodes.length; i++) {
      summedCount += this.delayedCount(waitingNodes[i]);
    }

    front.reset(summedCount, borderCount);
    for (let i = 0; i < ownCount; i++) {
      const unknown = order[nodeStart[node] + i];
      front.rows[i] = unknown;
      front.columns[i] = unknown;
      localIndex[unknown] = i;
    }
    for (let i = 0; i < borderCount; i++) {
      localIndex[borders[borderStart[node] + i]] = summedCount + i;
    }

    this.placeMatrixEntries(node, front);
    let firstDelayed = ownCount;
    for (let taken = 0; taken < childCount[node]; taken++) {
      const child = waitingNodes[waitingNodes.length - 1];
      waitingNodes.pop();
      this.addContribution(child, front, firstDelayed);
      firstDelayed += this.delayedCount(child);
    }
    for (let i = 0; i < ownCount; i++) localIndex[front.rows[i]] = TAKEN;
  }

  /** Keeps what elimination has left of the front, for its parent. */
  pushContribution(node: number, front: Front): void {
    const { start, stride, size, pivotCount } = front;
    const count = size - pivotCount;
    const corner = start + pivotCount * stride + pivotCount;
    this.stack.ensureCapacity(this.stackTop + count * count + OVERRUN);
    this.workspace.kernels.copyBlock(this.stack.start + this.stackTop, corner, stride, count);
    this.stackTop += count * count;
    this.waitingNodes.push(node);
  }

  private delayedCount(node: number): number {
    const { summedStart, pivotCount } = this.factors;
    return summedStart[node + 1] - summedStart[node] - pivotCount[node];
  }

  /** Entry (i, j) belongs to the front that owns the earlier of the unknowns i and j. */
  private placeMatrixEntries(node: number, front: Front): void {
    const { order, nodeStart, mirrorOffset } = this.analysis;
    const { pattern, values: entries } = this.matrix;
    const { rowStart, columns } = pattern;
    const { rowScale } = this.factors;
    const { localIndex } = this;
    const { floats } = this.workspace;
    const { start, stride } = front;
    const ownStart = nodeStart[node];
    const ownEnd = nodeStart[node + 1];
    for (let place = ownStart; place < ownEnd; place++) {
      const unknown = order[place];
      const i = place - ownStart;
      const rowEnd = rowStart[unknown + 1];
      for (let entry = rowStart[unknown]; entry < rowEnd; entry++) {
        const neighbor = columns[entry];
        const j = localIndex[neighbor];
        if (j === TAKEN) continue;
        floats[start + i * stride + j] = rowScale[unknown] * entries[entry];
        if (j < ownEnd - ownStart) continue;
        const mirror = rowStart[neighbor] + mirrorOffset[entry];
        floats[start + j * stride + i] = rowScale[neighbor] * entries[mirror];
      }
    }
  }

  /** Pops the child's contribution. Its delayed rows and columns go to `firstDelayed` onward. */
  private addContribution(child: number, front: Front, firstDelayed: number): void {
    const { borders, borderStart } = this.analysis;
    const { summedStart, rows, columns } = this.factors;
    const delayedCount = this.delayedCount(child);
    const count = delayedCount + borderStart[child + 1] - borderStart[child];
    this.places.ensureCapacity(count);
    const { localIndex } = this;
    const { integers, kernels } = this.workspace;
    const places = 2 * this.places.start;
    for (let i = 0; i < delayedCount; i++) {
      const label = summedStart[child + 1] - delayedCount + i;
      front.rows[firstDelayed + i] = rows[label];
      front.columns[firstDelayed + i] = columns[label];
      integers[places + i] = firstDelayed + i;
    }
    const border = borderStart[child] - delayedCount;
    for (let i = delayedCount; i < count; i++) {
      integers[places + i] = localIndex[borders[border + i]];
    }

    this.stackTop -= count * count;
    kernels.addBlock(front.start, front.stride, this.stack.start + this.stackTop, count, places);
  }
}
