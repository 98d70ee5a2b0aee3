import { progress, type Steps } from "../../core/steps.ts";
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
export function* eliminate(matrix: SparseMatrix, factors: Factors): Steps<void> {
  const { workspace, analysis } = factors;
  const { parent, nodeStart, borderStart } = analysis;
  const assembler = new Assembler(matrix, factors);
  const front = new Front(workspace, analysis);
  let plannedWorkDone = 0;
  let workSincePause = 0;
  for (let node = 0; node < parent.length; node++) {
    const ownCount = nodeStart[node + 1] - nodeStart[node];
    const plannedWork = frontWork(ownCount, borderStart[node + 1] - borderStart[node]);
    assembler.assemble(node, front);
    front.beginElimination();
    workSincePause += WORK_PER_ENTRY * front.size * front.size;
    // The columns before this one have yet to be tried in the current pass over the front.
    let candidateEnd = front.summedCount;
    let pivotsBeforePass = 0;
    do {
      const { start, stride, lower, upper, size, summedCount, pivotCount: panelStart } = front;
      candidateEnd = eliminatePanel(front, candidateEnd);
      const panelEnd = front.pivotCount;
      workspace.kernels.updateFront(start, stride, lower, upper, size, panelStart, panelEnd);
      // New pivots have changed the columns that were refused, so those get another try.
      if (panelEnd === candidateEnd && panelEnd > pivotsBeforePass) {
        pivotsBeforePass = panelEnd;
        candidateEnd = summedCount;
      }
      workSincePause += (size - panelStart) * (size - panelStart) * (panelEnd - panelStart + 1);
      if (workSincePause >= WORK_PER_STEP) {
        workSincePause = 0;
        const done = plannedWorkDone + plannedWork * (panelEnd / summedCount);
        yield progress("factor", done / analysis.work);
      }
    } while (front.pivotCount !== candidateEnd);
    front.endElimination();
    factors.record(node, front);
    if (parent[node] !== NO_PARENT) assembler.pushContribution(node, front);
    plannedWorkDone += plannedWork;
  }
  yield progress("factor", 1);
}
