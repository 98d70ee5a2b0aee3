import { compositeRule, type QuadratureRule } from "../../fem/quadrature.ts";
import { piecesBetween } from "../../formula/breaks.ts";
import type { Solving } from "../../problem/events.ts";
import type { Timeline } from "../../formula/timeline.ts";
import type { Ledger } from "../balance/ledger.ts";
import type { Discretization } from "../discretization.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import type { TransportCell } from "../transport-cell.ts";

/** The stabilization parameter of a cell, for a time step of the given length. */
export type TauInTime = (cell: TransportCell, step: number) => number;

export interface Stepper {
  /** Takes the unknowns at `time` one step on. A new length of step costs a factorization. */
  advance(values: Float64Array, time: number, step: number): Solving<Float64Array>;
  /** The last step's matrix, and the true residual that it left. */
  lastStep(): Omit<Solution, "values">;
}

/** What a stepper is told of the run before it starts. */
export interface RunOutlook {
  readonly timeline: Timeline;
  /** The fastest that diffusion, absorption or a Robin condition makes any mode decay. */
  readonly fastestDecay: number;
  /** Set if the fluxes are followed. It must hear of each linear system that moves u on. */
  readonly ledger?: Pick<Ledger, "note">;
}

export interface TimeScheme {
  start(problem: Discretization, outlook: RunOutlook): Stepper;
  /** Set if a step takes all its coefficients from the state before it. */
  readonly isForward?: boolean;
  /** |θ − ½|: a step's error is this times Δt² ∂²u/∂t², and then terms of higher order. */
  readonly firstOrderError: number;
  /** A mode that decays at the rate λ changes its sign at each step once λ Δt exceeds this. */
  readonly ringingLimit: number;
  /**
   * The longest stable step; Infinity if every step is stable. `robinRate` is the fastest that a
   * Robin condition drains a node: ∮ α N over ∫ N.
   */
  stepLimit(cell: TransportCell, robinRate: number): number;
}

/** A rule on [0, 1] for one step: two Gauss points, or four in each piece between the data's breaks. */
export function ruleInTime(timeline: Timeline, start: number, step: number): QuadratureRule {
  const breaks = timeline.breaksWithin(start, start + step).map((time) => (time - start) / step);
  return compositeRule(breaks.length === 0 ? 2 : 4, piecesBetween(0, 1, breaks));
}

/** Whether the data jump or spike within a stretch of time, or beside it. */
export function isRoughAround(timeline: Timeline, from: number, span: number): boolean {
  return timeline.breaksWithin(from - span, from + 2 * span).length > 0;
}

/** The moments at which a mean over a stretch is taken, each with its share of the stretch. */
export function momentsOfMean(timeline: Timeline, from: number, span: number) {
  const rule = ruleInTime(timeline, from, span);
  return rule.map(({ xi, weight }) => ({ time: from + xi * span, duration: weight * span }));
}
