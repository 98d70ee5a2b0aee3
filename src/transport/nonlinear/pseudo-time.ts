import { largestDifference } from "../../core/vectors.ts";
import { maximumNorm, norm } from "../../linalg/residual.ts";
import type { Solving } from "../../problem/events.ts";
import { addToDiagonal, type Equations, type Iterate } from "./equations.ts";
import { type CheckedIterate, type Newton, type NewtonOutcome, rangeOf } from "./newton.ts";
import { MAX_STRAY } from "./strays.ts";

/** A step need not be accurate, and is shortened rather than struggled with. */
const IN_A_STEP = { maxIterations: 8, minDamping: 1 / 2, reduction: 1e-2, reusesJacobian: true };
const EASY_ITERATIONS = 3;
/** The first step changes u by about this share of its size. */
const FIRST_CHANGE = 0.5;
/** Newton's method is tried again whenever the residual has fallen by this factor, or u rests. */
const FALL_TO_RETRY = 0.03;
const RESTING = 1e-8;
/** u has run away if it has grown by this factor, or needs steps this much shorter than before. */
const MAX_GROWTH = 1e9;
const MIN_SHARE_OF_LONGEST = 1e-9;

export interface PseudoTime {
  readonly newton: Newton;
  readonly equations: Equations;
  /** The diagonal of a mass matrix. */
  readonly masses: Float64Array;
  readonly maxSteps: number;
  readonly onStep: (iterate: Iterate, before: Iterate) => Solving<void>;
  /** Tries Newton's method on the steady equations. */
  readonly finishFrom: (values: Float64Array) => Solving<NewtonOutcome>;
}

export interface PseudoTimeOutcome extends NewtonOutcome {
  readonly hasRunAway?: boolean;
}

/** The equations of a backward Euler step. */
function stepFrom({ equations, masses }: PseudoTime, from: Float64Array, step: number): Equations {
  return {
    ...equations,
    operatorWeights: { mass: 1 / step, steady: 1, time: 0 },
    *frozenAt(values) {
      const { matrix, load } = yield* equations.frozenAt(values);
      addToDiagonal(matrix, 1 / step, masses);
      return { matrix, load: load.map((value, dof) => value + (masses[dof] * from[dof]) / step) };
    },
  };
}

/** Lets u evolve in ever longer steps, until it is near enough to rest for Newton's method. */
export function* followInPseudoTime(
  run: PseudoTime,
  start: CheckedIterate,
): Solving<PseudoTimeOutcome> {
  const { newton, equations, masses } = run;
  const firstSize = maximumNorm(start.values) || 1;
  const topRate = maximumNorm(start.residual.map((value, dof) => value / masses[dof]));
  let step = (FIRST_CHANGE * firstSize) / topRate;
  let longestStep = step;
  let here = start;
  let peak = norm(start.residual);
  let size = firstSize;

  for (let count = 0; count < run.maxSteps; count++) {
    if (step < MIN_SHARE_OF_LONGEST * longestStep || size > MAX_GROWTH * firstSize) {
      const hasRunAway = size > (newton.obstacle ? 4 : 1) * firstSize;
      return { last: here, converged: false, iterations: count, hasRunAway };
    }
    const maxStray = MAX_STRAY * (rangeOf(here.values) || 1);
    const stepping = stepFrom(run, here.values, step);
    const taken = yield* newton.solve(stepping, here.values, { ...IN_A_STEP, maxStray });
    const next =
      taken.converged &&
      taken.last &&
      (yield* newton.check(equations, taken.last.values, maxStray));
    if (!next) {
      step /= 4;
      continue;
    }
    yield* run.onStep(next, here);
    size = maximumNorm(next.values);
    const isResting = largestDifference(next.values, here.values) <= RESTING * size;
    const wasLongest = step >= longestStep;
    longestStep = Math.max(longestStep, step);
    step *= taken.iterations <= EASY_ITERATIONS ? 3 : 1.2;
    here = next;
    const residual = norm(here.residual);
    peak = Math.max(peak, residual);
    if (residual > FALL_TO_RETRY * peak && !(isResting && wasLongest)) continue;
    const finished = yield* run.finishFrom(here.values);
    if (finished.converged) return finished;
    peak = residual;
  }
  return { last: here, converged: false, iterations: run.maxSteps };
}
