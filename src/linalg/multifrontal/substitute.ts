import { progress, runToEnd, type Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import type { Factors } from "./factors.ts";

const FRONTS_PER_STEP = 32_768;

/** Solves A x = b by one forward and one back substitution. `solution` may be `rhs` itself. */
export function substitute(
  factors: Factors,
  rhs: Float64Array,
  solution?: Float64Array,
): Float64Array {
  return runToEnd(substituteInSteps(factors, rhs, solution));
}

/** The same with pauses, during which the factors must not be used for another solve. */
export function* substituteInSteps(
  factors: Factors,
  rhs: Float64Array,
  solution: Float64Array = allocateFloats(rhs.length),
): Steps<Float64Array> {
  const { rowScale } = factors;
  if (factors.isRecycled) throw new Error("These factors have given their storage to newer ones.");
  if (rhs.length !== rowScale.length || solution.length !== rowScale.length) {
    throw new RangeError(`The right-hand side and the solution need ${rowScale.length} entries.`);
  }
  scaleRows(factors, rhs);
  const frontCount = factors.pivotCount.length;
  for (let node = 0; node < frontCount; node++) {
    substituteForward(factors, node);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield progress("factor", 1);
  }
  for (let node = frontCount - 1; node >= 0; node--) {
    substituteBack(factors, node, solution);
    if ((node + 1) % FRONTS_PER_STEP === 0) yield progress("factor", 1);
  }
  return solution;
}

function scaleRows({ rowScale, globalVector }: Factors, rhs: Float64Array): void {
  for (let row = 0; row < rhs.length; row++) globalVector[row] = rowScale[row] * rhs[row];
}

/** y₁ = L₁₁⁻¹ b₁, then b₂ −= L₂₁ y₁. Both b and y live in `globalVector`, by matrix row. */
function substituteForward(factors: Factors, node: number): void {
  const { borders, borderStart } = factors.analysis;
  const { rows, summedStart, globalVector } = factors;
  const { floats, kernels } = factors.workspace;
  const x = factors.localVector.start;
  const border = gather(globalVector, rows, summedStart[node], summedStart[node + 1], floats, x);
  // Where only the boundary drives a problem, b₁ is zero in most fronts.
  if (isZero(floats, x, border)) return;
  const end = gather(
    globalVector,
    borders,
    borderStart[node],
    borderStart[node + 1],
    floats,
    border,
  );
  kernels.solveLower(factors.lowerOf[node], end - x, factors.pivotCount[node], x);
  scatter(globalVector, rows, summedStart[node], summedStart[node + 1], floats, x);
  scatter(globalVector, borders, borderStart[node], borderStart[node + 1], floats, border);
}

/** x₁ = U₁₁⁻¹ (y₁ − U₁₂ x₂), where the fronts above have found x₂. */
function substituteBack(factors: Factors, node: number, solution: Float64Array): void {
  const { borders, borderStart } = factors.analysis;
  const { rows, columns, summedStart, globalVector } = factors;
  const { floats, kernels } = factors.workspace;
  const x = factors.localVector.start;
  const pivotCount = factors.pivotCount[node];
  const pivotEnd = summedStart[node] + pivotCount;
  const delayed = gather(globalVector, rows, summedStart[node], pivotEnd, floats, x);
  const border = gather(solution, columns, pivotEnd, summedStart[node + 1], floats, delayed);
  const end = gather(solution, borders, borderStart[node], borderStart[node + 1], floats, border);
  kernels.solveUpper(factors.upperOf[node], end - x, pivotCount, x);
  scatter(solution, columns, summedStart[node], pivotEnd, floats, x);
}

function isZero(values: Float64Array, from: number, to: number): boolean {
  for (let i = from; i < to; i++) {
    if (values[i] !== 0) return false;
  }
  return true;
}

/** Copies the entries that `labels[from]` up to `labels[to]` name. Returns where the copy ends. */
function gather(
  vector: Float64Array,
  labels: Int32Array,
  from: number,
  to: number,
  local: Float64Array,
  start: number,
): number {
  let at = start;
  for (let i = from; i < to; i++) local[at++] = vector[labels[i]];
  return at;
}

/** The reverse of `gather`. */
function scatter(
  vector: Float64Array,
  labels: Int32Array,
  from: number,
  to: number,
  local: Float64Array,
  start: number,
): void {
  let at = start;
  for (let i = from; i < to; i++) vector[labels[i]] = local[at++];
}
