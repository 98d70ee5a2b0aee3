import { NO_PARENT } from "../ordering/dissect.ts";
import type { SparseMatrix } from "../sparse.ts";
import { Assembler } from "./assembler.ts";
import type { Factors } from "./factors.ts";
import { frontWork, WORK_PER_ENTRY } from "./forecast.ts";
import { Front } from "./front.ts";
import { eliminatePanel } from "./panel.ts";

/** Multiply-adds between two reports of progress. */
const WORK_PER_STEP = 4e6;

/** Goes up the tree, front by front and panel by panel, and can pause after any panel. */
export class Elimination {
  private readonly factors: Factors;
  private readonly assembler: Assembler;
  private readonly front: Front;
  private node = 0;
  private isInsideFront = false;
  /** The columns before this one have yet to be tried in the current pass over the front. */
  private candidateEnd = 0;
  private pivotsBeforePass = 0;
  private plannedWorkDone = 0;

  constructor(matrix: SparseMatrix, factors: Factors) {
    this.factors = factors;
    this.assembler = new Assembler(matrix, factors);
    this.front = new Front(factors.workspace, factors.analysis);
  }

  get isComplete(): boolean {
    return this.node === this.factors.analysis.parent.length;
  }

  /** The part of the forecast work that is done. */
  get fraction(): number {
    const { pivotCount, summedCount } = this.front;
    const inFront = this.isInsideFront ? (this.plannedWork() * pivotCount) / summedCount : 0;
    return (this.plannedWorkDone + inFront) / this.factors.analysis.work;
  }

  /** Works until it is time to report. */
  advance(): void {
    let work = 0;
    while (work < WORK_PER_STEP && !this.isComplete) {
      if (!this.isInsideFront) work += this.beginFront();
      work += this.takePanel();
      if (this.front.pivotCount === this.candidateEnd) this.endFront();
    }
  }

  /** Returns the work done. */
  private beginFront(): number {
    const { front } = this;
    this.assembler.assemble(this.node, front);
    front.beginElimination();
    this.isInsideFront = true;
    this.candidateEnd = front.summedCount;
    this.pivotsBeforePass = 0;
    return WORK_PER_ENTRY * front.size * front.size;
  }

  /** Eliminates one panel and updates the rest of the front. Returns the work done. */
  private takePanel(): number {
    const { front } = this;
    const { workspace, start, stride, lower, upper, size, pivotCount: panelStart } = front;
    this.candidateEnd = eliminatePanel(front, this.candidateEnd);
    const panelEnd = front.pivotCount;
    workspace.kernels.updateFront(start, stride, lower, upper, size, panelStart, panelEnd);
    // New pivots have changed the columns that were refused, so those get another try.
    if (panelEnd === this.candidateEnd && panelEnd > this.pivotsBeforePass) {
      this.pivotsBeforePass = panelEnd;
      this.candidateEnd = front.summedCount;
    }
    return (size - panelStart) * (size - panelStart) * (panelEnd - panelStart + 1);
  }

  private endFront(): void {
    const { factors, front, node } = this;
    front.endElimination();
    factors.record(node, front);
    if (factors.analysis.parent[node] !== NO_PARENT) this.assembler.pushContribution(node, front);
    this.plannedWorkDone += this.plannedWork();
    this.isInsideFront = false;
    this.node++;
  }

  private plannedWork(): number {
    const { node } = this;
    const { nodeStart, borderStart } = this.factors.analysis;
    const ownCount = nodeStart[node + 1] - nodeStart[node];
    return frontWork(ownCount, borderStart[node + 1] - borderStart[node]);
  }
}
