import type { Front } from "./front.ts";
import { vectorStart } from "./kernels.ts";
import { SingularMatrixError } from "./singular-matrix-error.ts";

/** Columns tried between two updates of the rest of the front. */
const PANEL_WIDTH = 32;
/** A pivot is at least this part of its column's largest entry, so no multiplier exceeds 10. */
const PIVOT_THRESHOLD = 0.1;
/** The diagonal entry is kept as the pivot while it is this part of the largest. */
const DIAGONAL_THRESHOLD = 0.25;

const NO_PIVOT = -1;

/**
 * Tries up to `PANEL_WIDTH` of the columns before `candidateEnd`, in Crout's order: each
 * step finishes one column of L and one row of U, and leaves the rest of the front for the caller
 * to update. A column with no acceptable pivot is therefore unchanged, and is moved behind the
 * candidates. Returns their new end.
 */
export function eliminatePanel(front: Front, candidateEnd: number): number {
  const { start, stride, lower, upper, size, pivotCount: panelStart } = front;
  const { kernels, floats } = front.workspace;
  let end = candidateEnd;
  for (let tried = 0; tried < PANEL_WIDTH && front.pivotCount < end; tried++) {
    const k = front.pivotCount;
    const column = lower + vectorStart(k, size);
    // columnᵢ = Fᵢₖ − Σ Lᵢₚ Uₚₖ over the panel's pivots p
    kernels.reduceVector(start + k, stride, lower, upper, size, panelStart, k);
    const pivotRow = choosePivotRow(front, column);
    if (pivotRow === NO_PIVOT) {
      end--;
      front.swapColumnWith(end);
      continue;
    }
    if (pivotRow !== k) front.swapRowWith(pivotRow);
    // Lᵢₖ = columnᵢ / pivot, and Uₖⱼ = Fₖⱼ − Σ Lₖₚ Uₚⱼ
    kernels.divide(column + k, size - k, floats[column + k]);
    kernels.reduceVector(start + k * stride, 1, upper, lower, size, panelStart, k);
    front.pivotCount++;
  }
  return end;
}

/** Only a fully summed row may hold the pivot, but it has to stand up to the border rows too. */
function choosePivotRow(front: Front, column: number): number {
  const { size, summedCount, pivotCount: k } = front;
  const { kernels, floats } = front.workspace;
  const largest = kernels.largestMagnitude(column + k, size - k);
  if (largest === 0 || largest === Infinity) throw new SingularMatrixError();
  if (Math.abs(floats[column + k]) / largest >= DIAGONAL_THRESHOLD) return k;
  let bestRow = k;
  for (let i = k + 1; i < summedCount; i++) {
    if (Math.abs(floats[column + i]) > Math.abs(floats[column + bestRow])) bestRow = i;
  }
  return Math.abs(floats[column + bestRow]) / largest >= PIVOT_THRESHOLD ? bestRow : NO_PIVOT;
}
