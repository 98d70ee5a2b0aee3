import type { Steps } from "../../core/steps.ts";
import { divide, scaleAndAdd } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import { norm } from "../residual.ts";
import type {
  KrylovOutcome,
  KrylovRun,
  KrylovSettings,
  KrylovStep,
  KrylovSystem,
} from "./krylov.ts";

/** A cycle has stagnated if it leaves more than this share of the residual. */
const STAGNANT_SHARE = 0.9999;
/** The same for a cycle that claimed to have finished, and so has met the limit of rounding. */
const ROUNDING_SHARE = 0.5;
/** No recurrence is trusted beyond this reduction. */
const MIN_TARGET = 1e-14;

/** One run of a recurrence: it solves A e = r from e = 0, for a residual r of length 1. */
export interface CycleTask<Event> {
  readonly residual: Float64Array;
  /** The length of r − A e at which to stop. */
  readonly target: number;
  readonly maxIterations: number;
  /** Counts an iteration, and gives the event to yield for it. */
  readonly step: (
    remaining: number,
    formCorrection: () => Steps<Float64Array, Event>,
  ) => KrylovStep<Event>;
}

export interface CycleEnd {
  readonly correction: Float64Array;
  readonly reason: "target" | "length" | "breakdown" | "divergence" | "memory-limit";
}

export type Cycle<Event> = (task: CycleTask<Event>) => Steps<CycleEnd, Event | KrylovStep<Event>>;

/**
 * What all the Krylov solvers share. After each cycle the residual is recomputed as b − A x, and
 * only that decides whether to stop or to start another cycle.
 */
export function* runCycles<Event>(
  system: KrylovSystem<Event>,
  { tolerance, maxIterations }: KrylovSettings,
  cycle: Cycle<Event>,
): KrylovRun<Event> {
  const { operator, rhs, start } = system;
  const rhsLength = norm(rhs);
  const residualVector = rhs.slice();
  let solution = allocateFloats(rhs.length);
  let residual = rhsLength === 0 ? 0 : 1;
  let iterations = 0;

  /** Keeps the candidate if it is better, and returns its relative residual. */
  function* consider(candidate: Float64Array): Steps<number, Event> {
    const difference = allocateFloats(rhs.length);
    yield* operator(candidate, difference);
    scaleAndAdd(difference, -1, rhs);
    const measured = norm(difference) / rhsLength;
    if (measured < residual) {
      solution = candidate;
      residual = measured;
      residualVector.set(difference);
    }
    return measured;
  }

  /** Turns a cycle's correction e into the iterate x + ‖b − A x‖ e. */
  function corrected(correction: Float64Array): Float64Array {
    scaleAndAdd(correction, residual * rhsLength, solution);
    return correction;
  }

  const step: CycleTask<Event>["step"] = (remaining, formCorrection) => ({
    kind: "krylov-step",
    iteration: ++iterations,
    residual: remaining * residual,
    *formIterate() {
      return corrected(yield* formCorrection());
    },
  });

  if (start && rhsLength > 0) yield* consider(start.slice());
  yield { kind: "krylov-step", iteration: 0, residual, formIterate: () => copyOf(solution) };
  let failure: KrylovOutcome | undefined;
  while (residual > tolerance && !failure) {
    const before = residual;
    divide(residualVector, residual * rhsLength);
    const { correction, reason } = yield* cycle({
      residual: residualVector,
      target: Math.max(tolerance / residual, MIN_TARGET),
      maxIterations: maxIterations - iterations,
      step,
    });
    const after = yield* consider(corrected(correction));
    failure = judge(reason, after / before, iterations >= maxIterations);
  }
  const outcome = failure && residual > tolerance ? failure : "converged";
  return { solution, outcome, iterations, residual };
}

/** Why to give up after a cycle that left the given share of the residual, if there is cause. */
function judge(
  reason: CycleEnd["reason"],
  share: number,
  isAtLimit: boolean,
): KrylovOutcome | undefined {
  if (reason === "memory-limit") return reason;
  if (!Number.isFinite(share)) return "divergence";
  if (isAtLimit) return "iteration-limit";
  if (reason === "length") return share > STAGNANT_SHARE ? "stagnation" : undefined;
  // A cycle that ended early but gained ground deserves a fresh start.
  if (share <= ROUNDING_SHARE) return undefined;
  return reason === "target" ? "stagnation" : reason;
}

/** For an iterate or a correction that is at hand already. */
// eslint-disable-next-line require-yield
export function* copyOf(vector: Float64Array): Steps<Float64Array, never> {
  return vector.slice();
}
