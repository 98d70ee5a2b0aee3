import type { Front } from "./front.ts";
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
  const panelStart = front.pivotCount;
  let end = candidateEnd;
  for (let tried = 0; tried < PANEL_WIDTH && front.pivotCount < end; tried++) {
    computeTrialColumn(front, panelStart);
    const pivotRow = choosePivotRow(front);
    if (pivotRow === NO_PIVOT) {
      end--;
      front.swapColumns(front.pivotCount, end);
      continue;
    }
    finishColumn(front, pivotRow);
    finishRow(front, panelStart);
    front.pivotCount++;
  }
  return end;
}

/** trialᵢ = Fᵢₖ − Σ Lᵢₚ Uₚₖ over the panel's pivots p, for the next column k. */
function computeTrialColumn(front: Front, panelStart: number): void {
  const { values, size, trialColumn, pivotCount: k } = front;
  let i = k;
  // Four rows at a time share each load from U.
  for (; i + 4 <= size; i += 4) {
    const row0 = i * size;
    const row1 = row0 + size;
    const row2 = row1 + size;
    const row3 = row2 + size;
    let sum0 = values[row0 + k];
    let sum1 = values[row1 + k];
    let sum2 = values[row2 + k];
    let sum3 = values[row3 + k];
    for (let p = panelStart; p < k; p++) {
      const upper = values[p * size + k];
      sum0 -= values[row0 + p] * upper;
      sum1 -= values[row1 + p] * upper;
      sum2 -= values[row2 + p] * upper;
      sum3 -= values[row3 + p] * upper;
    }
    trialColumn[i] = sum0;
    trialColumn[i + 1] = sum1;
    trialColumn[i + 2] = sum2;
    trialColumn[i + 3] = sum3;
  }
  for (; i < size; i++) {
    let sum = values[i * size + k];
    for (let p = panelStart; p < k; p++) sum -= values[i * size + p] * values[p * size + k];
    trialColumn[i] = sum;
  }
}

/** Only a fully summed row may hold the pivot, but it has to stand up to the border rows too. */
function choosePivotRow(front: Front): number {
  const { trialColumn, size, summedCount, pivotCount: k } = front;
  let bestRow = k;
  let largestSummed = 0;
  for (let i = k; i < summedCount; i++) {
    const magnitude = Math.abs(trialColumn[i]);
    if (magnitude > largestSummed) {
      largestSummed = magnitude;
      bestRow = i;
    }
  }
  let largest = largestSummed;
  for (let i = summedCount; i < size; i++) {
    const magnitude = Math.abs(trialColumn[i]);
    if (magnitude > largest) largest = magnitude;
  }
  if (largest === 0 || largest === Infinity) throw new SingularMatrixError();
  if (Math.abs(trialColumn[k]) / largest >= DIAGONAL_THRESHOLD) return k;
  return largestSummed / largest >= PIVOT_THRESHOLD ? bestRow : NO_PIVOT;
}

/** Brings the pivot to the diagonal, and sets Lᵢₖ = trialᵢ / pivot. */
function finishColumn(front: Front, pivotRow: number): void {
  const { values, size, trialColumn, pivotCount: k } = front;
  const pivot = trialColumn[pivotRow];
  if (pivotRow !== k) {
    front.swapRows(k, pivotRow);
    trialColumn[pivotRow] = trialColumn[k];
  }
  values[k * size + k] = pivot;
  for (let i = k + 1; i < size; i++) values[i * size + k] = trialColumn[i] / pivot;
}

/** Uₖⱼ = Fₖⱼ − Σ Lₖₚ Uₚⱼ over the panel's earlier pivots p. */
function finishRow(front: Front, panelStart: number): void {
  const { values, size, pivotCount: k } = front;
  const row = k * size;
  let j = k + 1;
  // Four columns at a time share each load from L.
  for (; j + 4 <= size; j += 4) {
    let sum0 = values[row + j];
    let sum1 = values[row + j + 1];
    let sum2 = values[row + j + 2];
    let sum3 = values[row + j + 3];
    for (let p = panelStart; p < k; p++) {
      const lower = values[row + p];
      const upper = p * size + j;
      sum0 -= lower * values[upper];
      sum1 -= lower * values[upper + 1];
      sum2 -= lower * values[upper + 2];
      sum3 -= lower * values[upper + 3];
    }
    values[row + j] = sum0;
    values[row + j + 1] = sum1;
    values[row + j + 2] = sum2;
    values[row + j + 3] = sum3;
  }
  for (; j < size; j++) {
    let sum = values[row + j];
    for (let p = panelStart; p < k; p++) sum -= values[row + p] * values[p * size + j];
    values[row + j] = sum;
  }
}
