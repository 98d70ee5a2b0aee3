import type { Snapshot } from "../problem/events.ts";
import type { Steps } from "../core/steps.ts";
import type { Warning } from "../scenario/advice.ts";
import type { RunEnded } from "../problem/march.ts";
import type { Readings, Series } from "../problem/recorder.ts";
import type { FlowSummary, TimeSummary } from "../problem/summary.ts";
import { speedOf } from "./derived.ts";
import type { ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { Scene } from "../problem/scene.ts";

/** A flow at one moment, in arrays of its own. */
export interface FlowFrame {
  readonly fields: Readonly<Record<string, Float64Array>>;
  readonly scene?: Scene;
}

/** A flow that can be stepped through time. */
export interface FlowMotion {
  /** The longest step that is stable now. */
  stableStep(): number;
  /** Steps from `time`. It throws `RunEnded` if it cannot. */
  advance(time: number, step: number): Steps<void>;
  /** Why the state that it has now is its last, if it is. That state is then the last frame. */
  ending?(): RunEnded | undefined;
  /** What speaks against the result of a run that has ended well. */
  doubts?(): Warning[];
  /** U and L, if the flow itself gives them. */
  reynoldsBy?(): ReynoldsScales | undefined;
  topSpeed(): number;
  /** The greatest speed that the sides give now, which a short pulse may raise unforeseen. */
  givenSpeed?(): number;
  frame(): FlowFrame;
  /** What the series track, with the same names at every call. */
  readings(): Readings;
}

/** How a run went. */
export interface FlowRun {
  readonly frame: FlowFrame;
  readonly readings: Readings;
  readonly outcome: "converged" | "stagnation" | "divergence" | "breakdown" | "iteration-limit";
  readonly steps: number;
  readonly factorizations?: number;
  readonly isContinued?: boolean;
  readonly particles?: Pick<FlowSummary, "volumeDrift" | "volumeControl">;
  readonly warning?: string;
  readonly doubts?: readonly Warning[];
  /** Set if the run has found the speed of the Reynolds number. */
  readonly reynoldsBy?: ReynoldsScales;
  readonly time?: TimeSummary;
  readonly series?: Series;
}

/** The listener gets copies, which it may hand to another thread. */
export function flowSnapshot(
  kind: Snapshot["kind"],
  moment: number,
  { fields, scene }: FlowFrame,
  history: Series,
): Snapshot {
  return { kind, moment, values: speedOf(fields), fields: structuredClone(fields), history, scene };
}

/** A speed this many times what the data explain is a blow-up. */
export const BLOW_UP = 200;
/** A frame is good while its speed stays within this many times what they explain. */
export const PLAUSIBLE = 10;
