import { progress, type Steps } from "../../core/steps.ts";
import { NO_PARENT } from "../ordering/dissect.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Analysis } from "./analyze.ts";
import { Assembler } from "./assembler.ts";
import { equilibrate } from "./equilibrate.ts";
import { Factors } from "./factors.ts";
import { frontWork, WORK_PER_ENTRY } from "./forecast.ts";
import { Front } from "./front.ts";
import { eliminatePanel } from "./panel.ts";
import { rejectIfSingular } from "./singularity.ts";
import { updateFront } from "./update-kernel.ts";

/** Multiply-adds between two reports of progress. */
const WORK_PER_STEP = 4e6;
/** Rows updated between two chances to report. */
const ROWS_PER_UPDATE = 48;

/**
 * Multifrontal LU. Each node of the tree gathers a dense front, eliminates the unknowns for which
 * it finds a stable pivot, and hands the rest to its parent. Throws `SingularMatrixError`.
 *
 * Passing factors that are no longer needed as `spent` saves time and memory. They cannot be used
 * again, even if this factorization fails or is stopped.
 */
export function* factorize(
  matrix: SparseMatrix,
  analysis: Analysis,
  spent?: Factors,
): Steps<Factors> {
  const { pattern, parent, nodeStart, borderStart } = analysis;
  if (matrix.pattern.size !== pattern.size || matrix.values.length !== pattern.columns.length) {
    throw new RangeError("The matrix does not have the pattern that was analyzed.");
  }
  const scaling = equilibrate(matrix);
  yield progress("factor", 0);
  const factors = new Factors(analysis, scaling.rowScale);
  if (spent !== undefined) factors.recycle(spent);
  const assembler = new Assembler(matrix, factors);
  const front = new Front(analysis.largestFront);
  let plannedWorkDone = 0;
  let unreportedWork = 0;

  for (let node = 0; node < parent.length; node++) {
    assembler.assemble(node, front);
    const { values, size, summedCount } = front;
    const ownCount = nodeStart[node + 1] - nodeStart[node];
    const plannedWork = frontWork(ownCount, borderStart[node + 1] - borderStart[node]);
    unreportedWork += WORK_PER_ENTRY * size * size;

    let candidateEnd = summedCount;
    let pivotsBeforePass = 0;
    while (front.pivotCount < candidateEnd) {
      const panelStart = front.pivotCount;
      candidateEnd = eliminatePanel(front, candidateEnd);
      const panelEnd = front.pivotCount;
      for (let row = panelEnd; row < size; row += ROWS_PER_UPDATE) {
        const rowEnd = Math.min(size, row + ROWS_PER_UPDATE);
        updateFront(values, size, panelStart, panelEnd, row, rowEnd);
        unreportedWork += (rowEnd - row) * (size - panelEnd) * (panelEnd - panelStart);
        if (unreportedWork < WORK_PER_STEP) continue;
        unreportedWork = 0;
        const workDone = plannedWorkDone + (plannedWork * panelStart) / summedCount;
        yield progress("factor", workDone / analysis.work);
      }
      // New pivots have changed the columns that were refused, so those get another try.
      if (panelEnd === candidateEnd && panelEnd > pivotsBeforePass) {
        pivotsBeforePass = panelEnd;
        candidateEnd = summedCount;
      }
    }

    factors.store(node, front);
    if (parent[node] !== NO_PARENT) assembler.pushContribution(node, front);
    plannedWorkDone += plannedWork;
    if (unreportedWork >= WORK_PER_STEP) {
      unreportedWork = 0;
      yield progress("factor", plannedWorkDone / analysis.work);
    }
  }

  yield* rejectIfSingular(matrix, factors, scaling);
  return factors;
}
