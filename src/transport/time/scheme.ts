import type { Solving } from "../../events.ts";
import type { Steps } from "../../core/steps.ts";
import type { Discretization, Solution } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";

/** The stabilization parameter of a cell, for a time step of the given length. */
export type TauInTime = (cell: TransportCell, step: number) => number;

export interface Stepper {
  /** Takes the unknowns at `time` one step on. */
  advance(values: Float64Array, time: number): Solving<Float64Array>;
  /** The last step's matrix, and the true residual that it left. */
  lastStep(): Omit<Solution, "values">;
}

export interface TimeScheme {
  start(problem: Discretization, step: number): Steps<Stepper>;
  /**
   * The longest stable step; Infinity if every step is stable. `robinRate` is the fastest that a
   * Robin condition drains a node: ∮ α N over ∫ N.
   */
  stepLimit(cell: TransportCell, robinRate: number): number;
}
