import type { Solving } from "../../problem/events.ts";
import { difference, largestDifference } from "../../core/vectors.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { multiply, type SparseMatrix } from "../../linalg/sparse.ts";
import type { QuickSolver } from "./linear-step.ts";

/** A step rings if modes that flip their sign make more than this share of its change. */
const NOTICEABLE = 0.01;
/** This many passes of the filter leave 0.05% of a mode with λ Δt = 1, and 28% of one with 10. */
const FILTER_PASSES = 7;
const ROUNDING = 1e-11;

/**
 * Crank-Nicolson multiplies a mode that decays at the rate λ by (2 − λΔt)/(2 + λΔt). So the stiff
 * modes that a jump excites hardly decay, and change their sign at every step.
 */
export class RingingTest {
  private readonly isDirichlet: Uint8Array;
  /** For a state, the rate ∂u/∂t at which it was reached. */
  private readonly rates = new WeakMap<Float64Array, Float64Array>();

  constructor(isDirichlet: Uint8Array) {
    this.isDirichlet = isDirichlet;
  }

  remember(before: Float64Array, after: Float64Array, step: number): void {
    this.rates.set(
      after,
      difference(after, before).map((change) => change / step),
    );
  }

  /** `solver` solves with M + Δt A/2. */
  *isFoundIn(
    before: Float64Array,
    after: Float64Array,
    step: number,
    mass: SparseMatrix,
    solver: QuickSolver,
  ): Solving<boolean> {
    const change = difference(after, before);
    const size = maximumNorm(change);
    if (size <= ROUNDING * maximumNorm(after)) return false;
    // Only a start, a jump in the data or ringing itself makes a step unlike the one before.
    const expected = this.rates.get(before)?.map((rate) => rate * step);
    if (expected && largestDifference(change, expected) <= size / 2) return false;

    // Each pass of I − (M + Δt A/2)⁻¹ M multiplies a mode by λΔt/(2 + λΔt).
    let stiff = change;
    for (let pass = 0; pass < FILTER_PASSES; pass++) {
      const fixed = stiff.map((value, dof) => (this.isDirichlet[dof] ? value : 0));
      stiff = difference(stiff, yield* solver.solveAside(multiply(mass, stiff), fixed));
      if (maximumNorm(stiff) <= NOTICEABLE * size) return false;
    }
    return true;
  }
}
