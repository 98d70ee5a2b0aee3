import { formatCount, formatNumber } from "../../core/format.ts";
import { difference, extremes, spanOf } from "../../core/vectors.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import type { Solving } from "../../problem/events.ts";
import { RunEnded } from "../../problem/march.ts";
import type { NewtonSummary } from "../../problem/newton-summary.ts";
import type { Discretization } from "../discretization.ts";
import type { Stepper } from "../time/scheme.ts";
import type { Equations, Iterate } from "./equations.ts";
import type { Newton } from "./newton.ts";
import { MAX_STRAY, warnOfStray } from "./strays.ts";

const IN_A_STEP = { maxIterations: 20, minDamping: 1 / 8, reusesJacobian: true };
/** A step that Newton's method cannot solve is halved, at most so many times. */
const MAX_HALVINGS = 14;

class StepUnsolved extends Error {
  override readonly name = "StepUnsolved";
}

/** Solves the equations of time steps where the coefficients depend on u. */
export class SteppingNewton {
  /** Those that the latest step took. */
  latestIterations = 0;
  private mostIterations = 0;
  private halvedSteps = 0;
  /** The widest range that u has had, or its size while it has been uniform. */
  private range = 0;
  /** For a state, the rate ∂u/∂t at which it was reached. */
  private readonly rates = new WeakMap<Float64Array, Float64Array>();
  private readonly problem: Discretization;
  private readonly newton: Newton;

  constructor(problem: Discretization, newton: Newton) {
    this.problem = problem;
    this.newton = newton;
  }

  get summary(): NewtonSummary {
    const { mostIterations, halvedSteps } = this;
    const { iterations } = this.newton;
    return { iterations, mostInStep: mostIterations, ...(halvedSteps > 0 && { halvedSteps }) };
  }

  /** Where u would be after `span` if it kept its pace, within the range that it has now. */
  predict(values: Float64Array, span: number): Float64Array {
    const rate = this.rates.get(values);
    if (!rate) return values;
    const { min, max } = extremes(values);
    const reach = MAX_STRAY * (max - min || Math.abs(max));
    return values.map((value, dof) => value + Math.max(-reach, Math.min(reach, span * rate[dof])));
  }

  /** `guess` holds the given values. It must be called within a stepper that `guard` has made. */
  *solve(equations: Equations, guess: Float64Array): Solving<Iterate> {
    const { newton } = this;
    this.range = Math.max(this.range, spanOf(guess) || maximumNorm(guess));
    const maxStray = MAX_STRAY * this.range;
    const { last, converged, iterations } = yield* newton.solve(equations, guess, {
      ...IN_A_STEP,
      maxStray,
    });
    this.latestIterations = iterations;
    if (!converged || !last) throw new StepUnsolved();
    this.mostIterations = Math.max(this.mostIterations, iterations);
    warnOfStray(this.problem, last.stray, this.range);
    newton.noteResult(equations, last.values);
    return last;
  }

  /** The same stepper, which takes a step in halves if it cannot be solved whole. */
  guard(stepper: Stepper): Stepper {
    return {
      lastStep: stepper.lastStep,
      advance: (values, time, step) => this.advance(stepper, values, time, step, 0),
    };
  }

  private *advance(
    stepper: Stepper,
    values: Float64Array,
    time: number,
    step: number,
    halvings: number,
  ): Solving<Float64Array> {
    this.newton.obstacle = undefined;
    try {
      const next = yield* stepper.advance(values, time, step);
      const rate = difference(next, values).map((change) => change / step);
      this.rates.set(next, rate);
      return next;
    } catch (error) {
      if (!(error instanceof StepUnsolved)) throw error;
    }
    if (halvings === MAX_HALVINGS) throw new RunEnded(this.whyStuck(values, time));
    if (halvings === 0) this.halvedSteps++;
    const half = step / 2;
    const middle = yield* this.advance(stepper, values, time, half, halvings + 1);
    return yield* this.advance(stepper, middle, time + half, half, halvings + 1);
  }

  private whyStuck(values: Float64Array, time: number): string {
    const { obstacle } = this.newton;
    const opening = `The run ends near t = ${formatNumber(time, 4)}`;
    if (obstacle && obstacle.key !== "problem")
      return `${opening}, where u leaves the values for which ${obstacle.key} makes sense (${obstacle.reason}).`;
    const size = formatNumber(maximumNorm(values), 3);
    return `${opening}: Newton’s method finds no next state, even with a step ${formatCount(2 ** MAX_HALVINGS)} times shorter. |u| has reached ${size}, and may be blowing up.`;
  }
}
