import { addScaled, difference } from "../../core/vectors.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import type { SparsePattern } from "../../linalg/sparse.ts";

/** u at one time. */
export interface State {
  readonly time: number;
  readonly values: Float64Array;
}

export interface TakenStep extends State {
  readonly step: number;
  /** How many of the run's equal steps are complete. */
  readonly fullSteps: number;
  /** Set if dye was added at its end. */
  readonly isDabbed?: boolean;
}

/** A step's error is estimated from its end and the three states before. */
export const STATES_NEEDED = 4;

/** u[t₀, …, tₙ] Δtⁿ, which is about Δtⁿ (∂ⁿu/∂tⁿ)/n!, with Δt the last step. */
function dividedDifference(states: readonly State[]): Float64Array {
  const [before, last] = states.slice(-2);
  const step = last.time - before.time;
  const sum = new Float64Array(last.values.length);
  for (const { time, values } of states) {
    const others = states.filter((other) => other.time !== time);
    const weight = others.reduce((product, other) => (product * step) / (time - other.time), 1);
    addScaled(sum, weight, values);
  }
  return sum;
}

/** The largest first and second differences of a field from node to node. */
function unevenness({ size, rowStart, columns }: SparsePattern, values: Float64Array) {
  let first = 0;
  let second = 0;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const rise = values[columns[entry]] - values[row];
      first = Math.max(first, Math.abs(rise));
      sum += rise;
    }
    second = Math.max(second, Math.abs(sum) / (rowStart[row + 1] - rowStart[row]));
  }
  return { first, second };
}

export interface ErrorGauge {
  /** Says which unknowns are neighbors. */
  readonly pattern: SparsePattern;
  /** |θ − ½| */
  readonly firstOrderError: number;
  /** An explicit scheme's first-order error belongs to its upwinding, which a shorter step would upset. */
  readonly isExplicit: boolean;
  /** The largest |w|/ℓ. */
  readonly crossingRate: number;
}

export interface StepError {
  /** The largest change of u in the step. */
  readonly change: number;
  /** The local error |θ − ½| Δt² ∂²u/∂t² + Δt³ ∂³u/∂t³/12, at its largest. */
  readonly error: number;
  /**
   * How much of an error the wind explains. Up to a Courant number of 1 that is no more than the
   * mesh's own error, so shorter steps would gain little. It costs a pass over the matrix.
   */
  readonly dueToWind: () => number;
}

/** Of the last of `STATES_NEEDED` states. */
export function stepError(gauge: ErrorGauge, states: readonly State[]): StepError {
  const [before, last] = states.slice(-2);
  const change = difference(last.values, before.values);
  const firstOrder = 2 * gauge.firstOrderError;
  let error = maximumNorm(dividedDifference(states)) / 2;
  if (firstOrder > 0) error += firstOrder * maximumNorm(dividedDifference(states.slice(-3)));
  function dueToWind(): number {
    if (gauge.crossingRate === 0) return 0;
    const courant = Math.min(1, gauge.crossingRate * (last.time - before.time));
    const { first, second } = unevenness(gauge.pattern, change);
    return (gauge.isExplicit ? firstOrder * courant * first : 0) + courant ** 2 * second;
  }
  return { change: maximumNorm(change), error, dueToWind };
}
