import { formatCount } from "../../core/format.ts";
import type { Steps } from "../../core/steps.ts";
import type { Operator } from "../operator.ts";

/**
 * A x = b. The preconditioner approximates A⁻¹ and acts from the right, so the residual that a
 * solver tracks is that of the system itself.
 */
export interface KrylovSystem<Event = undefined> {
  readonly operator: Operator<Event>;
  readonly preconditioner: Operator<Event>;
  readonly rhs: Float64Array;
  /** A first guess. It is dropped if zero is a better one. */
  readonly start?: Float64Array;
}

export interface KrylovSettings {
  /** On ‖b − A x‖₂ / ‖b‖₂. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

export type KrylovOutcome =
  | "converged"
  /** A fresh start from the true residual gained next to nothing. */
  | "stagnation"
  /** The recurrence would have divided by zero. */
  | "breakdown"
  /** The numbers grew until rounding or overflow swamped them. */
  | "divergence"
  | "iteration-limit"
  | "memory-limit";

/** Yielded for the first guess, as iteration 0, and after each iteration. */
export interface KrylovStep<Event = undefined> {
  readonly kind: "krylov-step";
  readonly iteration: number;
  /** The relative residual, as the recurrence has it. */
  readonly residual: number;
  /** Forms the iterate in a new array. It may be called only until the solver is resumed. */
  readonly formIterate: () => Steps<Float64Array, Event>;
}

export interface KrylovResult {
  /** The best iterate whose residual was recomputed. It is always finite. */
  readonly solution: Float64Array;
  readonly outcome: KrylovOutcome;
  readonly iterations: number;
  /** The true relative residual of `solution`. */
  readonly residual: number;
}

export type KrylovRun<Event = undefined> = Steps<KrylovResult, Event | KrylovStep<Event>>;

const ENDINGS: Readonly<Record<KrylovOutcome, string>> = {
  converged: "converged",
  stagnation: "stagnated",
  breakdown: "broke down",
  divergence: "diverged",
  "iteration-limit": "reached its limit",
  "memory-limit": "filled its memory",
};

/** As in "stagnated after 12 iterations". */
export function describeEnd(result: Pick<KrylovResult, "outcome" | "iterations">): string {
  const noun = result.iterations === 1 ? "iteration" : "iterations";
  return `${ENDINGS[result.outcome]} after ${formatCount(result.iterations)} ${noun}`;
}
