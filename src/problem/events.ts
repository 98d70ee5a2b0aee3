import type { Frame } from "./frame.ts";
import type { Progress, Steps } from "../core/steps.ts";

/** Lists of equal length. */
export type History = Readonly<Record<string, readonly number[]>>;

/**
 * A frame on the way to the result: an iterate of a nonlinear method, a step in time, or an
 * iterate of the linear solver.
 */
export interface Snapshot {
  readonly kind: "iterate" | "frame" | "solver-iterate";
  /** The iterate's number, or the time. */
  readonly moment: number;
  /** Its fields are the listener's to keep. */
  readonly frame: Frame;
  /** How far an iterate lies from the one before, in the measure of the method's stopping test. */
  readonly change?: number;
  /** For an iterate of Newton's method: its residual, relative to the first. */
  readonly residual?: number;
  /** What a flow has tracked since the snapshot before. */
  readonly history?: History;
}

/** Which of the linear solver's iterates to form and send. */
export type IterateChoice = "none" | "throttled" | "every";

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

export type SolverEvent = Progress | Snapshot | Residual;

export type Solving<Result> = Steps<Result, SolverEvent>;
