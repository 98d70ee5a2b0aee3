import { progress, runToEnd, type Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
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
  const steps = substitutionOf(factors).solve(rhs, solution);
  while (!steps.next().done) yield progress("factor", 1);
  return solution;
}

const substitutions = new WeakMap<Factors, Substitution>();

export function substitutionOf(factors: Factors): Substitution {
  const substitution = substitutions.get(factors) ?? new Substitution(factors);
  substitutions.set(factors, substitution);
  return substitution;
}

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
class Substitution {
  private readonly factors: Factors;
  /** Where these start in the workspace. */
  private readonly rhs: number;
  private readonly solution: number;
  private readonly records: number;
  private readonly transposedRecords: number;

  constructor(factors: Factors) {
    const { workspace, analysis, summedStart } = factors;
    requireStorage(factors);
    this.factors = factors;
    this.rhs = workspace.reserve(analysis.pattern.size);
    this.solution = workspace.reserve(analysis.pattern.size);
    const labelCount = summedStart[summedStart.length - 1];
    const sideOf = (labels: Int32Array, trapezoidOf: Int32Array): Side => ({
      labels: copyInto(workspace, labels.subarray(0, labelCount)),
      trapezoidOf,
    });
    const rows = sideOf(factors.rows, factors.lowerOf);
    const columns = sideOf(factors.columns, factors.upperOf);
    const borders = copyInto(workspace, analysis.borders);
    this.records = writeRecords(factors, rows, columns, borders);
    this.transposedRecords = writeRecords(factors, columns, rows, borders);
  }

  /** A x = b. `solution` may be `rhs` itself. No other solve may use the factors during a pause. */
  *solve(rhs: Float64Array, solution: Float64Array): Steps<void, undefined> {
    multiplyEntries(this.factors.rowScale, rhs, this.vectorAt(this.rhs));
    yield* this.sweep(this.records);
    solution.set(this.vectorAt(this.solution));
  }

  /** The same for Aᵀ x = b. */
  *solveTransposed(rhs: Float64Array, solution: Float64Array): Steps<void, undefined> {
    this.vectorAt(this.rhs).set(rhs);
    yield* this.sweep(this.transposedRecords);
    multiplyEntries(this.factors.rowScale, this.vectorAt(this.solution), solution);
  }

  private vectorAt(start: number): Float64Array {
    const { workspace, rowScale } = this.factors;
    requireStorage(this.factors);
    return workspace.floats.subarray(start, start + rowScale.length);
  }

  private *sweep(records: number): Steps<void, undefined> {
    const { workspace, pivotCount, localVector } = this.factors;
    const { kernels } = workspace;
    const frontCount = pivotCount.length;
    for (let first = 0; first < frontCount; first += FRONTS_PER_STEP) {
      if (first > 0) yield;
      const count = Math.min(FRONTS_PER_STEP, frontCount - first);
      const record = records + first * field.RECORD_LENGTH;
      kernels.sweepForward(record, count, this.rhs, localVector.start);
    }
    for (let end = frontCount; end > 0; end -= FRONTS_PER_STEP) {
      if (end < frontCount) yield;
      const count = Math.min(FRONTS_PER_STEP, end);
      const record = records + (end - count) * field.RECORD_LENGTH;
      kernels.sweepBack(record, count, this.rhs, this.solution, localVector.start);
    }
  }
}

function requireStorage({ isRecycled }: Factors): void {
  if (isRecycled) throw new Error("These factors have given their storage to newer ones.");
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
