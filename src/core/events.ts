import type { Progress, Steps } from "./steps.ts";

/** A field on the way to the result: an iterate of a nonlinear method, or a frame in time. */
export interface Snapshot {
  readonly kind: "iterate" | "frame";
  /** The iterate's number, or the frame's time. */
  readonly moment: number;
  /** The value at each node. The array is the listener's to keep. */
  readonly values: Float64Array;
  /** How far an iterate lies from the one before, in the measure of the method's stopping test. */
  readonly change?: number;
}

export type SolveEvent = Progress | Snapshot;

export type Solving<Result> = Steps<Result, SolveEvent>;
