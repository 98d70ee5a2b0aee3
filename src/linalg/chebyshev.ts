import { allocateFloats } from "./memory.ts";
import type { Operator } from "./operator.ts";
import { entryIndex, type SparseMatrix } from "./sparse.ts";
import { stencilProduct } from "./stencil-product.ts";

/** Matrix entries that are worked through between two pauses. */
const ENTRIES_PER_STEP = 2e6;

/** An interval that holds the eigenvalues of D⁻¹A, where D is the diagonal of A. */
export type SpectrumBounds = readonly [lowest: number, highest: number];

/**
 * Approximates A⁻¹ by Jacobi's iteration with Chebyshev's acceleration (Golub and Varga 1961).
 * The count of steps is fixed, so this is one linear map, symmetric and positive definite like A.
 *
 *     z₁ = r/θD,   zₖ₊₁ = zₖ₋₁ + ωₖ (zₖ + (r − A zₖ)/θD − zₖ₋₁),   ωₖ = 1/(1 − ρ² ωₖ₋₁/4)
 *
 * θ is the middle of the bounds, ρ their half-width over θ, and ω₀ = 2.
 */
export function chebyshev(
  matrix: SparseMatrix,
  [lowest, highest]: SpectrumBounds,
  stepCount: number,
): Operator {
  const { pattern, values } = matrix;
  const middle = (lowest + highest) / 2;
  const spread = (highest - lowest) / (highest + lowest);
  const damping = allocateFloats(pattern.size);
  for (let row = 0; row < pattern.size; row++) {
    damping[row] = 1 / (middle * values[entryIndex(pattern, row, row)]);
  }
  const spare = allocateFloats(pattern.size);
  const image = allocateFloats(pattern.size);
  const stepsPerPause = Math.ceil(ENTRIES_PER_STEP / values.length);

  return function* (rhs, result) {
    // Two arrays take turns, starting so that the last step writes into the result.
    let current = stepCount % 2 === 1 ? result : spare;
    let previous = stepCount % 2 === 1 ? spare : result;
    previous.fill(0);
    multiplyEntries(damping, rhs, current);
    let weight = 2;
    for (let step = 1; step < stepCount; step++) {
      weight = 1 / (1 - (spread * spread * weight) / 4);
      advance(damping, rhs, stencilProduct(matrix, current, image), weight, current, previous);
      const newest = previous;
      previous = current;
      current = newest;
      if (step % stepsPerPause === 0) yield;
    }
  };
}

function multiplyEntries(a: Float64Array, b: Float64Array, product: Float64Array): void {
  for (let i = 0; i < product.length; i++) product[i] = a[i] * b[i];
}

/** Overwrites zₖ₋₁ with zₖ₊₁, given the image A zₖ. */
function advance(
  damping: Float64Array,
  rhs: Float64Array,
  image: Float64Array,
  weight: number,
  current: Float64Array,
  previous: Float64Array,
): void {
  for (let i = 0; i < previous.length; i++) {
    const older = previous[i];
    previous[i] = older + weight * (current[i] + damping[i] * (rhs[i] - image[i]) - older);
  }
}
