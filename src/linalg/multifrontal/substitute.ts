import { runToEnd, type Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import type { Factors } from "./factors.ts";

const FRONTS_PER_STEP = 4096;

/** Solves A x = b by one forward and one back substitution. `solution` may be `rhs` itself. */
export function substitute(
  factors: Factors,
  rhs: Float64Array,
  solution: Float64Array = allocateFloats(rhs.length),
): Float64Array {
  runToEnd(substituteInSteps(factors, rhs, solution));
  return solution;
}

/** The same with pauses, during which the factors must not be used for another solve. */
export function* substituteInSteps(
  factors: Factors,
  rhs: Float64Array,
  solution: Float64Array,
): Steps<void, void> {
  const { rowScale, globalVector } = factors;
  if (factors.isRecycled) throw new Error("These factors have given their storage to newer ones.");
  if (rhs.length !== rowScale.length || solution.length !== rowScale.length) {
    throw new RangeError(`The right-hand side and the solution need ${rowScale.length} entries.`);
  }
  for (let row = 0; row < rhs.length; row++) globalVector[row] = rowScale[row] * rhs[row];
  const frontCount = factors.pivotCount.length;
  for (let node = 0; node < frontCount; node++) {
    substituteForward(factors, node);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield;
  }
  for (let node = frontCount - 1; node >= 0; node--) {
    substituteBack(factors, node, solution);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield;
  }
}

/** y₁ = L₁₁⁻¹ b₁, then b₂ −= L₂₁ y₁. Both b and y live in `globalVector`, by matrix row. */
function substituteForward(factors: Factors, node: number): void {
  const { borders, borderStart } = factors.analysis;
  const { rows, summedStart, globalVector, localVector } = factors;
  const block = factors.blocks[factors.blockOf[node]];
  const pivotCount = factors.pivotCount[node];
  const firstLabel = summedStart[node];
  const size = summedStart[node + 1] - firstLabel + borderStart[node + 1] - borderStart[node];
  let offset = factors.offsetOf[node];
  for (let i = 0; i < pivotCount; i++) {
    const row = rows[firstLabel + i];
    localVector[i] = globalVector[row] - dot(block, offset, localVector, 0, i);
    globalVector[row] = localVector[i];
    offset += size;
  }
  for (let label = firstLabel + pivotCount; label < summedStart[node + 1]; label++) {
    globalVector[rows[label]] -= dot(block, offset, localVector, 0, pivotCount);
    offset += pivotCount;
  }
  for (let i = borderStart[node]; i < borderStart[node + 1]; i++) {
    globalVector[borders[i]] -= dot(block, offset, localVector, 0, pivotCount);
    offset += pivotCount;
  }
}

/** x₁ = U₁₁⁻¹ (y₁ − U₁₂ x₂), where the fronts above have found x₂. */
function substituteBack(factors: Factors, node: number, solution: Float64Array): void {
  const { borders, borderStart } = factors.analysis;
  const { rows, columns, summedStart, globalVector, localVector } = factors;
  const block = factors.blocks[factors.blockOf[node]];
  const pivotCount = factors.pivotCount[node];
  const firstLabel = summedStart[node];
  let size = pivotCount;
  for (let label = firstLabel + pivotCount; label < summedStart[node + 1]; label++) {
    localVector[size++] = solution[columns[label]];
  }
  for (let i = borderStart[node]; i < borderStart[node + 1]; i++) {
    localVector[size++] = solution[borders[i]];
  }
  for (let i = pivotCount - 1; i >= 0; i--) {
    const offset = factors.offsetOf[node] + i * size;
    const known = dot(block, offset, localVector, i + 1, size);
    localVector[i] = (globalVector[rows[firstLabel + i]] - known) / block[offset + i];
    solution[columns[firstLabel + i]] = localVector[i];
  }
}

/** Σ block[offset + j] x[j] for start ≤ j < end. Two partial sums need not wait for each other. */
function dot(block: Float64Array, offset: number, x: Float64Array, start: number, end: number) {
  let evenSum = 0;
  let oddSum = 0;
  let j = start;
  for (; j + 1 < end; j += 2) {
    evenSum += block[offset + j] * x[j];
    oddSum += block[offset + j + 1] * x[j + 1];
  }
  if (j < end) evenSum += block[offset + j] * x[j];
  return evenSum + oddSum;
}
