import { formatCount, formatNumber } from "../../core/format.ts";
import { largestDifference, spanOf } from "../../core/vectors.ts";
import { momentBetweenSteps, type Timeline } from "../../formula/timeline.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { domainBox } from "../../mesh/domain.ts";
import type { Remedy, Warning } from "../../scenario/advice.ts";
import type { TimeSummary } from "../../problem/summary.ts";
import type { ProblemData } from "../problem-data.ts";
import { operatorFormulas } from "../equation.ts";
import { type ErrorGauge, type State, STATES_NEEDED, stepError } from "./step-error.ts";

/** Swings and errors below these shares of the range of u are not worth a warning. */
const NOTABLE_SWING = 0.01;
const NOTABLE_CHANGE = 1e-3;
/** A step is too long if its error exceeds this share of its change: λ Δt > 0.4 for a decay. */
const TOO_INACCURATE = 0.02;
const ROUNDING = 1e-9;

export function automaticStep(end: number): Remedy {
  return { label: "Choose the step for me", changes: { time: { end } } };
}

/** Watches a run whose step the user has set, for errors that the step causes. */
export class StepWatch {
  private readonly gauge: ErrorGauge;
  private readonly mayRing: boolean;
  private readonly initial: Float64Array;
  private states: State[];
  /** The most that u has varied, in space or since the start. */
  private range: number;
  /** The largest change that a node has undone in the next step and made again in the third. */
  private swing = 0;
  private isLastTooLong = false;
  /** Whether any step has been too long to follow u, which may or may not still show at the end. */
  wasTooLong = false;

  constructor(gauge: ErrorGauge, mayRing: boolean, first: State) {
    this.gauge = gauge;
    this.mayRing = mayRing;
    this.initial = first.values;
    this.states = [first];
    this.range = spanOf(first.values);
  }

  add(state: State, isLast: boolean): void {
    this.states = [...this.states, state].slice(-STATES_NEEDED);
    const { values } = state;
    this.range = Math.max(this.range, spanOf(values), largestDifference(values, this.initial));
    if (this.states.length < STATES_NEEDED) return;
    if (!this.wasTooLong || isLast) this.judgeLastStep();
    if (!this.mayRing) return;
    const [a, b, c] = this.states.map((earlier) => earlier.values);
    for (let dof = 0; dof < values.length; dof++) {
      const sign = Math.sign(b[dof] - a[dof]);
      const back = sign * (b[dof] - c[dof]);
      const forth = sign * (values[dof] - c[dof]);
      this.swing = Math.max(this.swing, Math.min(sign * (b[dof] - a[dof]), back, forth));
    }
  }

  /** Why the step spoils the run, if the run itself shows that. */
  fault(): "rings" | "inaccurate" | undefined {
    if (this.swing > NOTABLE_SWING * this.range + this.rounding()) return "rings";
    return this.isLastTooLong ? "inaccurate" : undefined;
  }

  /** Whether the end of a run with other steps differs from this one's by a share of the range. */
  differsFrom(other: Float64Array, share: number): boolean {
    const { values } = this.states[this.states.length - 1];
    return largestDifference(values, other) > share * this.range + this.rounding();
  }

  private rounding(): number {
    return ROUNDING * maximumNorm(this.states[this.states.length - 1].values);
  }

  /** A first-order scheme is chosen to show its error, so only a step that is too long for any counts. */
  private judgeLastStep(): void {
    const { change, error, dueToWind } = stepError(
      { ...this.gauge, firstOrderError: 0 },
      this.states,
    );
    const notable = NOTABLE_CHANGE * this.range + this.rounding();
    const allowed = TOO_INACCURATE * change;
    const isTooLong = error > allowed && error > allowed + dueToWind();
    this.isLastTooLong = isTooLong && change > notable;
    this.wasTooLong ||= isTooLong && Math.max(change, error) > notable;
  }
}

export function stepFaultWarning(
  fault: "rings" | "inaccurate",
  step: number,
  end: number,
): Warning {
  const given = `The time step of ${formatNumber(step, 3)}`;
  const warning =
    fault === "rings"
      ? `${given} makes u ring: it swings to and fro from step to step, which is not physics. Shorten the step, or leave θ or the step to be chosen for you.`
      : `${given} is too long to follow how fast u changes, so the result may be far off. Shorten the step, or leave it to be chosen for you.`;
  return { warning, remedy: automaticStep(end) };
}

/** Sources and fluxes are integrated over each step, but the other data are read only once in it. */
export function briefDataWarning(
  { equation, meshed }: ProblemData,
  step: number,
  end: number,
): Warning | undefined {
  const values = equation.rules.filter(({ kind }) => kind === "value").map(({ value }) => value);
  for (const formula of [...values, ...operatorFormulas(equation)]) {
    if (!formula.dependsOnTime) continue;
    const time = momentBetweenSteps(formula, domainBox(meshed.domain), end, step);
    if (time === undefined) continue;
    const warning = `${formula.key} changes and changes back within one time step, near t = ${formatNumber(time, 3)}, so the run cannot follow it. Shorten the step, or leave it to be chosen for you.`;
    return { warning, remedy: automaticStep(end) };
  }
  return undefined;
}

export function tooFastWarning({ tooFast }: Timeline): Warning | undefined {
  if (tooFast.length === 0) return undefined;
  return `${tooFast[0].key} switches or swings too often to be followed, so the time steps may miss what it does. Replace it by its mean, or end sooner.`;
}

export function instabilityWarning(
  time: TimeSummary,
  isTooLong: boolean,
  hasBlownUp: boolean,
): string {
  const stopped = `The run blew up, and was stopped at t = ${formatNumber(time.reached, 3)} after ${formatCount(time.steps)} steps.`;
  if (!isTooLong)
    return `${stopped} Look for negative absorption or wind that enters where no value is given, or shorten the time step.`;
  const [name, value, limit] =
    time.courant > 0
      ? ["Courant number", time.courant, time.courantLimit]
      : ["time step", time.step, time.stepLimit];
  const cause = `The ${name} ${formatNumber(value, 3)} exceeds this scheme's limit of ${formatNumber(limit ?? 0, 3)}, so some waves grow at every step. Shorten the step, or choose an implicit scheme.`;
  return hasBlownUp ? `${stopped} ${cause}` : cause;
}
