import type { Steps } from "../../core/steps.ts";
import { copyOf } from "./cycles.ts";
import type { KrylovResult, KrylovStep } from "./krylov.ts";

// What the solvers for saddle points share. The blocks of such a system differ in scale, so no
// Euclidean norm says when to stop, and the caller is asked instead.

export interface Verdict {
  /** The relative residual to report, in the caller's norm. */
  readonly residual: number;
  readonly isConverged: boolean;
}

export interface JudgedSettings<State> {
  /** Called for the first guess, which is zero, and after each iteration. */
  readonly judge: (state: State) => Steps<Verdict, undefined>;
  readonly maxIterations: number;
}

export type JudgedResult = Omit<KrylovResult, "residual">;

export type JudgedRun = Steps<JudgedResult, KrylovStep | undefined>;

/** Repeats `advance`, which updates `state` in place and returns false if it broke down. */
export function* iterateUntilJudged<State extends { readonly solution: Float64Array }>(
  state: State,
  advance: () => Steps<boolean, undefined>,
  { judge, maxIterations }: JudgedSettings<State>,
): JudgedRun {
  const { solution } = state;
  const formIterate = () => copyOf(solution);
  for (let iterations = 0; ; iterations++) {
    const { residual, isConverged } = yield* judge(state);
    if (!Number.isFinite(residual)) return { solution, iterations, outcome: "divergence" };
    yield { kind: "krylov-step", iteration: iterations, residual, formIterate };
    if (isConverged) return { solution, iterations, outcome: "converged" };
    if (iterations >= maxIterations) return { solution, iterations, outcome: "iteration-limit" };
    if (!(yield* advance())) return { solution, iterations, outcome: "breakdown" };
  }
}
