import { addScaled, divide } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import type { JudgedRun, JudgedSettings } from "./judged.ts";
import {
  type Precondition,
  saddlePointCg,
  type SaddlePointState,
  type SaddlePointSystem,
} from "./saddle-point-cg.ts";

/** Â is `leading` times what `leadingInverse` inverts, and Ŝ likewise. */
export interface Scalings {
  /** Â − A must be positive definite, */
  readonly leading: number;
  /** and so must B Â⁻¹Bᵀ + C − Ŝ. */
  readonly schur: number;
}

/**
 * Conjugate gradients with the symmetric indefinite preconditioner
 *
 *     P₃ = [ Â  Bᵀ           ] = [ I      0 ] [ Â  Bᵀ ]
 *          [ B  B Â⁻¹Bᵀ − Ŝ ]   [ B Â⁻¹  I ] [ 0  −Ŝ ]
 *
 * P₃⁻¹𝒜 is symmetric and positive definite in the inner product of H = P₃ − 𝒜.
 */
export function blockFactorCg(
  system: SaddlePointSystem,
  scalings: Scalings,
  settings: JudgedSettings<SaddlePointState>,
): JudgedRun {
  return saddlePointCg(system, blockFactorInverse(system, scalings), settings);
}

/** Gives z = P₃⁻¹r, and H z = r − 𝒜 z. */
export function blockFactorInverse(system: SaddlePointSystem, scalings: Scalings): Precondition {
  const { operator, leadingSize, leadingColumns, leadingInverse, schurInverse } = system;
  const image = allocateFloats(system.rhs.length);

  return function* (residual, z, weighted) {
    const [leading, trailing] = [z.subarray(0, leadingSize), z.subarray(leadingSize)];
    // z₂ = Ŝ⁻¹ (B Â⁻¹r₁ − r₂)
    yield* leadingInverse(residual.subarray(0, leadingSize), leading);
    divide(leading, scalings.leading);
    yield* leadingColumns(leading, image);
    addScaled(image, -1, residual);
    yield* schurInverse(image.subarray(leadingSize), trailing);
    divide(trailing, scalings.schur);
    // z₁ = Â⁻¹ (r₁ − Bᵀz₂)
    leading.fill(0);
    yield* operator(z, image);
    weighted.set(residual);
    addScaled(weighted, -1, image);
    yield* leadingInverse(weighted.subarray(0, leadingSize), leading);
    divide(leading, scalings.leading);
    yield* leadingColumns(leading, image);
    addScaled(weighted, -1, image);
  };
}
