import { allocateFloats } from "./memory.ts";
import { OVERRUN } from "./multifrontal/kernels.ts";
import { Workspace } from "./multifrontal/workspace.ts";
import type { Operator } from "./operator.ts";
import { type RowRuns, rowRunsOf } from "./row-runs.ts";
import { entryIndex, type SparseMatrix } from "./sparse.ts";

/** Matrix entries that are worked through between two pauses. */
const ENTRIES_PER_STEP = 2e6;

/** An interval that holds the eigenvalues of D⁻¹A, where D is the diagonal of A. */
export type SpectrumBounds = readonly [lowest: number, highest: number];

/** The workspace of the last solve that ended. The next takes it, unless it has been collected. */
let idle: WeakRef<Workspace> | undefined;

/**
 * Approximates A⁻¹ by Jacobi's iteration with Chebyshev's acceleration (Golub and Varga 1961).
 * The count of steps is fixed, so this is one linear map, symmetric and positive definite like A.
 *
 *     z₁ = r/θD,   zₖ₊₁ = zₖ₋₁ + ωₖ (z₁ + G zₖ − zₖ₋₁),   ωₖ = 1/(1 − ρ² ωₖ₋₁/4)
 *
 * G = I − A/θD, θ is the middle of the bounds, ρ their half-width over θ, and ω₀ = 2.
 *
 * The operator takes one vector, or two end to end. Two cost no more than one, since each has a
 * lane of the SIMD registers.
 */
export function chebyshev(
  matrix: SparseMatrix,
  [lowest, highest]: SpectrumBounds,
  stepCount: number,
): Operator {
  const { size } = matrix.pattern;
  const spread = (highest - lowest) / (highest + lowest);
  const damping = dampingOf(matrix, (lowest + highest) / 2);
  const jacobi = jacobiMatrix(matrix, damping);
  const stepsPerPause = Math.ceil(ENTRIES_PER_STEP / matrix.values.length);

  return function* (rhs, result) {
    const workspace = takeWorkspace(size, jacobi);
    const first = workspace.reserve(2 * size);
    let current = workspace.reserve(2 * size);
    let previous = workspace.reserve(2 * size);
    const values = workspace.reserve(jacobi.values.length);
    const offsets = workspace.reserveIntegers(jacobi.offsets.length);
    const runs = workspace.reserveIntegers(jacobi.runs.length);
    const runCount = jacobi.runs.length / 2;
    const { floats, integers, kernels } = workspace;
    floats.set(jacobi.values, values);
    integers.set(jacobi.offsets, offsets);
    integers.set(jacobi.runs, runs);

    writePairs(damping, rhs, floats.subarray(first, first + 2 * size));
    floats.copyWithin(current, first, first + 2 * size);
    floats.fill(0, previous, previous + 2 * size);
    let weight = 2;
    for (let step = 1; step < stepCount; step++) {
      weight = 1 / (1 - (spread * spread * weight) / 4);
      kernels.relaxPairs(runs, runCount, offsets, values, first, current, previous, weight);
      [previous, current] = [current, previous];
      if (step % stepsPerPause === 0) yield;
    }
    readPairs(floats.subarray(current, current + 2 * size), result);
    idle = new WeakRef(workspace);
  };
}

/** 1/θD */
function dampingOf({ pattern, values }: SparseMatrix, middle: number): Float64Array {
  const damping = allocateFloats(pattern.size);
  for (let row = 0; row < pattern.size; row++) {
    damping[row] = 1 / (middle * values[entryIndex(pattern, row, row)]);
  }
  return damping;
}

/** G = I − A/θD. Rows that repeat in A repeat in G. */
function jacobiMatrix(matrix: SparseMatrix, damping: Float64Array): RowRuns {
  const rowRuns = rowRunsOf(matrix);
  const { runs, offsets, values } = rowRuns;
  let row = 0;
  let entry = 0;
  for (let run = 0; run < runs.length; run += 2) {
    for (const end = entry + runs[run + 1]; entry < end; entry++) {
      values[entry] = (offsets[entry] === 0 ? 1 : 0) - damping[row] * values[entry];
    }
    row += runs[run];
  }
  return rowRuns;
}

/** A buffer for three pairs of vectors and for G. It belongs to one solve, also while that pauses. */
function takeWorkspace(size: number, { runs, offsets, values }: RowRuns): Workspace {
  const spare = idle?.deref();
  idle = undefined;
  const integerCapacity = Math.ceil(offsets.length / 2) + runs.length / 2;
  return Workspace.holding(6 * size + values.length + integerCapacity + OVERRUN, spare);
}

/** Interleaves r/θD of the two vectors. A single one is paired with zeros. */
function writePairs(damping: Float64Array, rhs: Float64Array, pairs: Float64Array): void {
  const size = damping.length;
  const hasTwo = rhs.length > size;
  for (let row = 0; row < size; row++) {
    pairs[2 * row] = damping[row] * rhs[row];
    pairs[2 * row + 1] = hasTwo ? damping[row] * rhs[size + row] : 0;
  }
}

function readPairs(pairs: Float64Array, result: Float64Array): void {
  const size = pairs.length / 2;
  const hasTwo = result.length > size;
  for (let row = 0; row < size; row++) {
    result[row] = pairs[2 * row];
    if (hasTwo) result[size + row] = pairs[2 * row + 1];
  }
}
