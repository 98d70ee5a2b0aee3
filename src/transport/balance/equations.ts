import type { State } from "../time/step-error.ts";

/** A state that counts for some time in an integral over a step. A steady one counts for 1. */
export interface TimedState extends State {
  readonly duration: number;
}

/** What one linear system has asked of the solution, whether it is steady or a step in time. */
export interface Equations {
  /** The load less the matrix times the solution, in the row of one unknown. */
  residualAt(dof: number): number;
  /** Where and when the operator was taken. */
  readonly states: readonly TimedState[];
  /** When the load was taken. */
  readonly loads: readonly TimedState[];
  /** Set for a step in time. */
  readonly change?: { readonly before: Float64Array; readonly after: Float64Array };
}

export function steadyEquations(values: Float64Array, residualAt: (dof: number) => number) {
  const states = [{ time: 0, values, duration: 1 }];
  return { residualAt, states, loads: states } satisfies Equations;
}

/** (1 − share) from + share · to */
export function between(from: Float64Array, to: Float64Array, share: number): Float64Array {
  const values = new Float64Array(from.length);
  for (let i = 0; i < values.length; i++) values[i] = (1 - share) * from[i] + share * to[i];
  return values;
}
