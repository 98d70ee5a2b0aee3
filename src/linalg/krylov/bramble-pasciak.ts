import type { Steps } from "../../core/steps.ts";
import { addScaled, divide, dot, scaleAndAdd } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import type { Operator } from "../operator.ts";
import { iterateUntilJudged, type JudgedRun, type JudgedSettings } from "./judged.ts";

/** 𝒜 x = b with 𝒜 = [A Bᵀ; B 0], and A positive definite. */
export interface SaddlePointSystem {
  readonly operator: Operator;
  readonly rhs: Float64Array;
  /** The size of A. */
  readonly leadingSize: number;
  /** Takes x₁ to (A x₁, B x₁). */
  readonly leadingColumns: Operator;
  /** Approximates A⁻¹. */
  readonly leadingInverse: Operator;
  /** γ. With Â⁻¹ = leadingInverse/γ, A − Â must be positive definite. */
  readonly scaling: number;
  /** Ŝ⁻¹, which approximates the inverse of B A⁻¹Bᵀ. */
  readonly schurInverse: Operator;
}

export interface BramblePasciakState {
  readonly solution: Float64Array;
  /** r = b − 𝒜 x and z = P⁻¹r, as the recurrences have them. */
  readonly residual: Float64Array;
  readonly preconditioned: Float64Array;
}

/**
 * Conjugate gradients for a saddle point (Bramble and Pasciak 1988), from zero. With the
 * preconditioner P = [Â 0; B −Ŝ], the matrix P⁻¹𝒜 is symmetric and positive definite in the inner
 * product of H = diag(A − Â, Ŝ).
 */
export function* bramblePasciak(
  system: SaddlePointSystem,
  settings: JudgedSettings<BramblePasciakState>,
): JudgedRun {
  const { operator, rhs } = system;
  const vector = (): Float64Array => allocateFloats(rhs.length);
  const state = { solution: vector(), residual: rhs.slice(), preconditioned: vector() };
  const weighted = vector();
  yield* precondition(system, rhs, state.preconditioned, weighted);
  const search = state.preconditioned.slice();
  const image = { plain: vector(), preconditioned: vector(), weighted: vector() };
  let square = dot(state.preconditioned, weighted);

  function* advance(): Steps<boolean, undefined> {
    yield* operator(search, image.plain);
    yield* precondition(system, image.plain, image.preconditioned, image.weighted);
    const stepLength = square / dot(search, image.weighted);
    if (!(stepLength > 0 && stepLength < Infinity)) return false;
    addScaled(state.solution, stepLength, search);
    addScaled(state.residual, -stepLength, image.plain);
    addScaled(state.preconditioned, -stepLength, image.preconditioned);
    addScaled(weighted, -stepLength, image.weighted);
    const nextSquare = dot(state.preconditioned, weighted);
    scaleAndAdd(search, nextSquare / square, state.preconditioned);
    square = nextSquare;
    return true;
  }

  return yield* iterateUntilJudged(state, advance, settings);
}

/** z = P⁻¹r, and H z = (A z₁ − r₁, B z₁ − r₂), which needs neither Â nor Ŝ themselves. */
function* precondition(
  { leadingSize, leadingColumns, leadingInverse, scaling, schurInverse }: SaddlePointSystem,
  residual: Float64Array,
  preconditioned: Float64Array,
  weighted: Float64Array,
): Steps<void, undefined> {
  const leading = preconditioned.subarray(0, leadingSize);
  yield* leadingInverse(residual.subarray(0, leadingSize), leading);
  divide(leading, scaling);
  yield* leadingColumns(leading, weighted);
  addScaled(weighted, -1, residual);
  yield* schurInverse(weighted.subarray(leadingSize), preconditioned.subarray(leadingSize));
}
