import type { Scene } from "./scene.ts";
import type { Progress, Steps } from "../core/steps.ts";

/**
 * A field on the way to the result: an iterate of a nonlinear method, a frame in time, or an
 * iterate of the linear solver.
 */
export interface Snapshot {
  readonly kind: "iterate" | "frame" | "solver-iterate";
  /** The iterate's number, or the frame's time. */
  readonly moment: number;
  /** The value at each node. The array is the listener's to keep. */
  readonly values: Float64Array;
  /** How far an iterate lies from the one before, in the measure of the method's stopping test. */
  readonly change?: number;
  /** Of a flow, whose `values` are its speed: `vx`, `vy`, `pressure` and any others. */
  readonly fields?: Readonly<Record<string, Float64Array>>;
  /** What a flow has tracked since the snapshot before: lists of equal length. */
  readonly history?: Readonly<Record<string, readonly number[]>>;
  /** Where a flow's boundaries move, their state at this moment. */
  readonly scene?: Scene;
}

/** One iteration of the linear solver. Iteration 0 is the first guess. */
export interface Residual {
  readonly kind: "residual";
  readonly iteration: number;
  /** ‖b − A u‖ / ‖b‖, as the solver's recurrence has it. */
  readonly residual: number;
  /** Time spent on this system so far, with the preconditioner's set-up. */
  readonly milliseconds: number;
  /** Set for a solve within the preconditioner. Each of those counts from 0 again. */
  readonly isInner?: boolean;
}

export type SolveEvent = Progress | Snapshot | Residual;

export type Solving<Result> = Steps<Result, SolveEvent>;
