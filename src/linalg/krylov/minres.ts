import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import { iterateUntilJudged, type JudgedRun, type JudgedSettings } from "./judged.ts";
import type { KrylovSystem } from "./krylov.ts";
import { Lanczos } from "./lanczos.ts";

export interface MinresState {
  readonly solution: Float64Array;
  /** √(r·P⁻¹r), as the recurrence has it. This is what MINRES minimizes. */
  readonly residualNorm: number;
}

/**
 * MINRES (Paige and Saunders 1975), from zero, for a symmetric matrix and a symmetric positive
 * definite preconditioner. Givens rotations turn the tridiagonal matrix of Lanczos into a
 * triangular one with three bands, so each search direction needs only the two before it.
 */
export function* minres(
  { operator, preconditioner, rhs }: Omit<KrylovSystem, "start">,
  settings: JudgedSettings<MinresState>,
): JudgedRun {
  const lanczos = new Lanczos(operator, preconditioner, rhs.length);
  let signedNorm = yield* lanczos.start(rhs);
  const state = { solution: allocateFloats(rhs.length), residualNorm: signedNorm };
  let older = { cosine: 1, sine: 0, search: allocateFloats(rhs.length) };
  let newer = { cosine: 1, sine: 0, search: allocateFloats(rhs.length) };

  function* advance(): Steps<boolean, undefined> {
    const above = lanczos.offDiagonal;
    yield* lanczos.step();
    const { diagonal, offDiagonal: below, direction } = lanczos;
    // The new column (above, diagonal, below) goes through the last two rotations.
    const twoUp = older.sine * above;
    const oneUp = newer.sine * diagonal + older.cosine * newer.cosine * above;
    const rotated = newer.cosine * diagonal - older.cosine * newer.sine * above;
    const pivot = Math.hypot(rotated, below);
    if (!(pivot > 0 && pivot < Infinity)) return false;

    // The oldest rotation and direction give way to the newest.
    const newest = older;
    newest.cosine = rotated / pivot;
    newest.sine = below / pivot;
    updateSearch(newest.search, twoUp, newer.search, oneUp, direction, pivot);
    older = newer;
    newer = newest;
    addScaled(state.solution, newest.cosine * signedNorm, newest.search);
    signedNorm *= -newest.sine;
    state.residualNorm = Math.abs(signedNorm);
    return true;
  }

  return yield* iterateUntilJudged(state, advance, settings);
}

/** wⱼ = (zⱼ − twoUp · wⱼ₋₂ − oneUp · wⱼ₋₁) / pivot, written over wⱼ₋₂. */
function updateSearch(
  older: Float64Array,
  twoUp: number,
  newer: Float64Array,
  oneUp: number,
  direction: Float64Array,
  pivot: number,
): void {
  for (let i = 0; i < older.length; i++) {
    older[i] = (direction[i] - twoUp * older[i] - oneUp * newer[i]) / pivot;
  }
}
