import { memoized } from "../../core/memoized.ts";
import { mapEvents, progress, runToEnd, type Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import type { InversePair } from "../operator.ts";
import type { Factors } from "./factors.ts";
import * as field from "./sweeps.ts";
import type { Workspace } from "./workspace.ts";

const FRONTS_PER_STEP = 16_384;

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
  const { size } = factors.analysis.pattern;
  if (rhs.length !== size || solution.length !== size) {
    throw new RangeError(`The right-hand side and the solution need ${size} entries.`);
  }
  yield* mapEvents(substitutionOf(factors).solve(rhs, solution), () => progress("factor", 1));
  return solution;
}

export const substitutionOf = memoized(prepareSubstitution);

/** One side of the factors: the rows with L, or the columns with U. */
interface Side {
  /** Where its fully summed labels start among the workspace's integers. */
  readonly labels: number;
  readonly trapezoidOf: Int32Array;
}

/**
 * Solves with A and with Aᵀ. It copies the fronts' labels into the workspace, so that a whole sweep
 * is one call of a kernel.
 *
 * From P R A Q = L U it follows that Uᵀ Lᵀ (P R⁻¹ x) = Qᵀ b solves Aᵀ x = b. So for the transpose
 * U serves as the lower factor and L as the upper, and rows and columns swap roles.
 */
function prepareSubstitution(factors: Factors): InversePair {
  const { workspace, analysis, summedStart, rowScale, localVector } = factors;
  const requireStorage = (): void => {
    if (factors.isRecycled)
      throw new Error("These factors have given their storage to newer ones.");
  };
  requireStorage();
  const { size } = analysis.pattern;
  const frontCount = analysis.parent.length;
  const rhsStart = workspace.reserve(size);
  const solutionStart = workspace.reserve(size);
  const sideOf = (labels: Int32Array, trapezoidOf: Int32Array): Side => ({
    labels: copyInto(workspace, labels.subarray(0, summedStart[frontCount])),
    trapezoidOf,
  });
  const rows = sideOf(factors.rows, factors.lowerOf);
  const columns = sideOf(factors.columns, factors.upperOf);
  const borders = copyInto(workspace, analysis.borders);
  const plainRecords = writeRecords(factors, rows, columns, borders);
  const transposedRecords = writeRecords(factors, columns, rows, borders);

  function vectorAt(start: number): Float64Array {
    requireStorage();
    return workspace.floats.subarray(start, start + size);
  }

  function* sweep(records: number): Steps<void, undefined> {
    const { kernels } = workspace;
    for (let first = 0; first < frontCount; first += FRONTS_PER_STEP) {
      if (first > 0) yield;
      const count = Math.min(FRONTS_PER_STEP, frontCount - first);
      const record = records + first * field.RECORD_LENGTH;
      kernels.sweepForward(record, count, rhsStart, localVector.start);
    }
    for (let end = frontCount; end > 0; end -= FRONTS_PER_STEP) {
      if (end < frontCount) yield;
      const count = Math.min(FRONTS_PER_STEP, end);
      const record = records + (end - count) * field.RECORD_LENGTH;
      kernels.sweepBack(record, count, rhsStart, solutionStart, localVector.start);
    }
  }

  return {
    *solve(rhs, solution) {
      multiplyEntries(rowScale, rhs, vectorAt(rhsStart));
      yield* sweep(plainRecords);
      solution.set(vectorAt(solutionStart));
    },
    *solveTransposed(rhs, solution) {
      vectorAt(rhsStart).set(rhs);
      yield* sweep(transposedRecords);
      multiplyEntries(rowScale, vectorAt(solutionStart), solution);
    },
  };
}

function copyInto(workspace: Workspace, labels: Int32Array): number {
  const start = workspace.reserveIntegers(labels.length);
  workspace.integers.set(labels, start);
  return start;
}

/** Returns where the records start. */
function writeRecords(factors: Factors, equations: Side, unknowns: Side, borders: number): number {
  const { workspace, summedStart, pivotCount } = factors;
  const { borderStart } = factors.analysis;
  const records = workspace.reserveIntegers(pivotCount.length * field.RECORD_LENGTH);
  const { integers } = workspace;
  for (let node = 0; node < pivotCount.length; node++) {
    const record = records + node * field.RECORD_LENGTH;
    const summedCount = summedStart[node + 1] - summedStart[node];
    integers[record + field.EQUATIONS] = equations.labels + summedStart[node];
    integers[record + field.UNKNOWNS] = unknowns.labels + summedStart[node];
    integers[record + field.BORDER] = borders + borderStart[node];
    integers[record + field.SUMMED_COUNT] = summedCount;
    integers[record + field.PIVOT_COUNT] = pivotCount[node];
    integers[record + field.SIZE] = summedCount + borderStart[node + 1] - borderStart[node];
    integers[record + field.LOWER] = equations.trapezoidOf[node];
    integers[record + field.UPPER] = unknowns.trapezoidOf[node];
  }
  return records;
}

function multiplyEntries(a: Float64Array, b: Float64Array, product: Float64Array): void {
  for (let i = 0; i < product.length; i++) product[i] = a[i] * b[i];
}
