import { addScaled, divide } from "../../core/vectors.ts";
import type { JudgedRun, JudgedSettings } from "./judged.ts";
import { saddlePointCg, type SaddlePointState, type SaddlePointSystem } from "./saddle-point-cg.ts";

/**
 * Conjugate gradients for a saddle point (Bramble and Pasciak 1988). With the preconditioner
 * P = [Â 0; B −Ŝ], the matrix P⁻¹𝒜 is symmetric and positive definite in the inner product of
 * H = diag(A − Â, Ŝ). With Â⁻¹ = leadingInverse/scaling, A − Â must be positive definite.
 */
export function bramblePasciak(
  system: SaddlePointSystem & { readonly scaling: number },
  settings: JudgedSettings<SaddlePointState>,
): JudgedRun {
  const { leadingSize, leadingColumns, leadingInverse, scaling, schurInverse } = system;

  /** z = P⁻¹r, and H z = (A z₁ − r₁, B z₁ − r₂), which needs neither Â nor Ŝ themselves. */
  function* precondition(residual: Float64Array, z: Float64Array, weighted: Float64Array) {
    const leading = z.subarray(0, leadingSize);
    yield* leadingInverse(residual.subarray(0, leadingSize), leading);
    divide(leading, scaling);
    yield* leadingColumns(leading, weighted);
    addScaled(weighted, -1, residual);
    yield* schurInverse(weighted.subarray(leadingSize), z.subarray(leadingSize));
  }

  return saddlePointCg(system, precondition, settings);
}
