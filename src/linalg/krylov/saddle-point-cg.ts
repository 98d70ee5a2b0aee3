import type { Steps } from "../../core/steps.ts";
import { addScaled, dot, scaleAndAdd } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import type { Operator } from "../operator.ts";
import { iterateUntilJudged, type JudgedRun, type JudgedSettings } from "./judged.ts";

/** 𝒜 x = b with 𝒜 = [A Bᵀ; B −C], where A is positive definite and C semidefinite. */
export interface SaddlePointSystem {
  readonly operator: Operator;
  readonly rhs: Float64Array;
  /** The size of A. */
  readonly leadingSize: number;
  /** Takes x₁ to (A x₁, B x₁). */
  readonly leadingColumns: Operator;
  /** Approximates A⁻¹. */
  readonly leadingInverse: Operator;
  /** Ŝ⁻¹, which approximates the inverse of B A⁻¹Bᵀ + C. */
  readonly schurInverse: Operator;
}

export interface SaddlePointState {
  readonly solution: Float64Array;
  /** r = b − 𝒜 x and z = P⁻¹r, as the recurrences have them. */
  readonly residual: Float64Array;
  readonly preconditioned: Float64Array;
}

/** Writes z = P⁻¹r, and H z. */
export type Precondition = (
  residual: Float64Array,
  preconditioned: Float64Array,
  weighted: Float64Array,
) => Steps<void, undefined>;

/** Conjugate gradients from zero, in an inner product H that makes P⁻¹𝒜 symmetric and positive definite. */
export function* saddlePointCg(
  { operator, rhs }: SaddlePointSystem,
  precondition: Precondition,
  settings: JudgedSettings<SaddlePointState>,
): JudgedRun {
  const vector = (): Float64Array => allocateFloats(rhs.length);
  const state = { solution: vector(), residual: rhs.slice(), preconditioned: vector() };
  const weighted = vector();
  yield* precondition(rhs, state.preconditioned, weighted);
  const search = state.preconditioned.slice();
  const image = { plain: vector(), preconditioned: vector(), weighted: vector() };
  let square = dot(state.preconditioned, weighted);

  function* advance(): Steps<boolean, undefined> {
    yield* operator(search, image.plain);
    yield* precondition(image.plain, image.preconditioned, image.weighted);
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
