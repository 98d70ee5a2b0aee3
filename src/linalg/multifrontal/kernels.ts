/**
 * The inner loops of the solvers. There are two sets of these kernels, in WebAssembly SIMD
 * (`kernels/` at the top of the project) and in `plain-kernels.ts`. They round in the same order,
 * so they agree to the last bit.
 *
 * Arrays are named by where they start in a `Workspace`. A front F of `size` rows keeps Fᵢⱼ at
 * `front + i * stride + j`. The columns of L and the rows of U lie in two trapezoids: Lᵢₖ is at
 * `lower + vectorStart(k, size) + i`, and Uₖⱼ is at `upper + vectorStart(k, size) + j`.
 */
export interface Kernels {
  clear(start: number, count: number): void;
  /** Packs a square block of `count` rows, which lie `stride` apart, into consecutive numbers. */
  copyBlock(target: number, source: number, stride: number, count: number): void;
  /** F[placeᵢ][placeⱼ] += blockᵢⱼ for a packed block. `places` counts in 32-bit integers. */
  addBlock(front: number, stride: number, block: number, count: number, places: number): void;
  /**
   * vectorₖ[i] = source[i × sourceStep] − Σ vectorₚ[i] weightₚ[k], for firstPivot ≤ p < k and i ≥ k.
   * `vectors` and `weights` are the two trapezoids, in either order.
   */
  reduceVector(
    source: number,
    sourceStep: number,
    vectors: number,
    weights: number,
    size: number,
    firstPivot: number,
    k: number,
  ): void;
  /** Passes over entries that are NaN. */
  largestMagnitude(start: number, count: number): number;
  divide(start: number, count: number, divisor: number): void;
  /** Fᵢⱼ −= Σ Lᵢₚ Uₚⱼ, for firstPivot ≤ p < pivotEnd and i, j ≥ pivotEnd. */
  updateFront(
    front: number,
    stride: number,
    lower: number,
    upper: number,
    size: number,
    firstPivot: number,
    pivotEnd: number,
  ): void;
  /**
   * y₁ = L₁₁⁻¹ b₁ and then b₂ −= L₂₁ y₁, for `count` fronts in turn and in place on `rhs`. Both
   * trapezoids hold their diagonal, so Uᵀ can stand for L here, and Lᵀ for U in `sweepBack`.
   * `records` counts in 32-bit integers (see `sweeps.ts`), and x is a buffer for one front.
   */
  sweepForward(records: number, count: number, rhs: number, x: number): void;
  /** x₁ = U₁₁⁻¹ (y₁ − U₁₂ x₂) for the same fronts in reverse, from `rhs` into `solution`. */
  sweepBack(records: number, count: number, rhs: number, solution: number, x: number): void;
  /**
   * previous += weight (constant + G current − previous), where each of the three is a pair of
   * interleaved vectors. G is in `RowRuns`, whose `runs` and `offsets` count in 32-bit integers.
   */
  relaxPairs(
    runs: number,
    runCount: number,
    offsets: number,
    values: number,
    constant: number,
    current: number,
    previous: number,
    weight: number,
  ): void;
}

/**
 * The SIMD kernels take four numbers at a time and have no code for a remainder. They may write
 * this many numbers past the end of a vector or a row, and this many rows past the end of a front.
 */
export const OVERRUN = 3;

/** Vector k of a trapezoid has the entries k to size − 1. This is where its entry 0 would be. */
export function vectorStart(k: number, size: number): number {
  return k * size - ((k * (k + 1)) >> 1);
}

/** The capacity that a trapezoid of `count` vectors needs. */
export function trapezoidLength(count: number, size: number): number {
  return count * size - (count * (count - 1)) / 2 + OVERRUN;
}
