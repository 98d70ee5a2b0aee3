import { progress, type Steps } from "../../core/steps.ts";
import type { Factors } from "./factors.ts";
import { vectorStart } from "./kernels.ts";

const FRONTS_PER_STEP = 4096;

/**
 * Solves Aᵀ x = b with the factors of A. From P R A Q = L U it follows that Uᵀ Lᵀ (P R⁻¹ x) = Qᵀ b,
 * so U goes first, and rows and columns swap roles. `solution` may be `rhs` itself.
 */
export function* substituteTransposed(
  factors: Factors,
  rhs: Float64Array,
  solution: Float64Array,
): Steps<void> {
  const { rowScale, globalVector } = factors;
  if (factors.isRecycled) throw new Error("These factors have given their storage to newer ones.");
  globalVector.set(rhs);
  const frontCount = factors.pivotCount.length;
  for (let node = 0; node < frontCount; node++) {
    forwardWithUpper(factors, node);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield progress("factor", 1);
  }
  for (let node = frontCount - 1; node >= 0; node--) {
    backWithLower(factors, node, solution);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield progress("factor", 1);
  }
  for (let row = 0; row < solution.length; row++) solution[row] *= rowScale[row];
}

/** z₁ = U₁₁⁻ᵀ b₁, then b₂ −= U₁₂ᵀ z₁. Both b and z live in `globalVector`, by matrix column. */
function forwardWithUpper(factors: Factors, node: number): void {
  const { borders, borderStart } = factors.analysis;
  const { columns, summedStart, globalVector } = factors;
  const { floats } = factors.workspace;
  const x = factors.localVector.start;
  let end = x;
  for (let i = summedStart[node]; i < summedStart[node + 1]; i++) {
    floats[end++] = globalVector[columns[i]];
  }
  for (let i = borderStart[node]; i < borderStart[node + 1]; i++) {
    floats[end++] = globalVector[borders[i]];
  }
  solveTransposedUpper(floats, factors.upperOf[node], end - x, factors.pivotCount[node], x);
  let at = x;
  for (let i = summedStart[node]; i < summedStart[node + 1]; i++) {
    globalVector[columns[i]] = floats[at++];
  }
  for (let i = borderStart[node]; i < borderStart[node + 1]; i++) {
    globalVector[borders[i]] = floats[at++];
  }
}

/** x₁ = L₁₁⁻ᵀ (z₁ − L₂₁ᵀ x₂), where the fronts above have found x₂. */
function backWithLower(factors: Factors, node: number, solution: Float64Array): void {
  const { borders, borderStart } = factors.analysis;
  const { rows, columns, summedStart, globalVector } = factors;
  const { floats } = factors.workspace;
  const x = factors.localVector.start;
  const first = summedStart[node];
  const pivotCount = factors.pivotCount[node];
  let end = x;
  for (let i = first; i < first + pivotCount; i++) floats[end++] = globalVector[columns[i]];
  for (let i = first + pivotCount; i < summedStart[node + 1]; i++)
    floats[end++] = solution[rows[i]];
  for (let i = borderStart[node]; i < borderStart[node + 1]; i++)
    floats[end++] = solution[borders[i]];
  solveTransposedLower(floats, factors.lowerOf[node], end - x, pivotCount, x);
  for (let k = 0; k < pivotCount; k++) solution[rows[first + k]] = floats[x + k];
}

/** Two rows of U at a time share each load and store of x. */
function solveTransposedUpper(
  floats: Float64Array,
  upper: number,
  size: number,
  pivotCount: number,
  x: number,
): void {
  let k = 0;
  for (; k + 1 < pivotCount; k += 2) {
    const row = upper + vectorStart(k, size);
    const nextRow = upper + vectorStart(k + 1, size);
    const value = floats[x + k] / floats[row + k];
    const nextValue = (floats[x + k + 1] - value * floats[row + k + 1]) / floats[nextRow + k + 1];
    floats[x + k] = value;
    floats[x + k + 1] = nextValue;
    for (let j = k + 2; j < size; j++) {
      floats[x + j] -= value * floats[row + j] + nextValue * floats[nextRow + j];
    }
  }
  if (k === pivotCount) return;
  const row = upper + vectorStart(k, size);
  const value = floats[x + k] / floats[row + k];
  floats[x + k] = value;
  for (let j = k + 1; j < size; j++) floats[x + j] -= value * floats[row + j];
}

/** L has a unit diagonal. Two of its columns at a time share each load of x. */
function solveTransposedLower(
  floats: Float64Array,
  lower: number,
  size: number,
  pivotCount: number,
  x: number,
): void {
  let k = pivotCount - 1;
  for (; k >= 1; k -= 2) {
    const column = lower + vectorStart(k, size);
    const earlierColumn = lower + vectorStart(k - 1, size);
    let value = floats[x + k];
    let earlierValue = floats[x + k - 1];
    for (let i = k + 1; i < size; i++) {
      const known = floats[x + i];
      value -= floats[column + i] * known;
      earlierValue -= floats[earlierColumn + i] * known;
    }
    floats[x + k] = value;
    floats[x + k - 1] = earlierValue - floats[earlierColumn + k] * value;
  }
  if (k < 0) return;
  for (let i = 1; i < size; i++) floats[x] -= floats[lower + i] * floats[x + i];
}
