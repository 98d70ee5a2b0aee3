import { createSpace } from "../fem/space.ts";
import type { Snapshot } from "../problem/events.ts";
import type { Steps } from "../core/steps.ts";
import type { Frame } from "../problem/frame.ts";
import type { Warning } from "../scenario/advice.ts";
import type { RunEnded } from "../problem/march.ts";
import type { Readings, Series } from "../problem/recorder.ts";
import type { FlowSummary, TimeSummary } from "../problem/summary.ts";
import type { ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { PreparedFlow } from "./prepare.ts";
import { volumeFluxes } from "./volume-fluxes.ts";

/** A flow at one moment, in arrays of its own. */
export type FlowState = Pick<Frame, "fields" | "movingParts">;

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
  frame(): FlowState;
  /** What the series track, with the same names at every call. */
  readings(): Readings;
}

/** How a run went. */
export interface FlowRun {
  readonly frame: FlowState;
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

export function flowFrame(
  { meshed, mesh: { levels } }: PreparedFlow,
  state: FlowState,
  time?: number,
): Frame & Required<Pick<Frame, "fluxes">> {
  const moved = state.movingParts?.mesh;
  const space = moved ? createSpace(moved, 1, []) : meshed.space;
  const frame =
    levels.length === 1
      ? { ...state, space, time, vector: ["vx", "vy"] }
      : { ...state, space, levels, time, vector: ["vx", "vy", "vz"] };
  return { ...frame, fluxes: volumeFluxes(frame, meshed.sides) };
}

/** The listener gets copies of the fields, which it may hand to another thread. */
export function flowSnapshot(
  prepared: PreparedFlow,
  moment: number,
  state: FlowState,
  history: Series,
): Snapshot {
  const copy = { ...state, fields: structuredClone(state.fields) };
  return prepared.scenario.time
    ? { kind: "frame", moment, frame: flowFrame(prepared, copy, moment), history }
    : { kind: "iterate", moment, frame: flowFrame(prepared, copy), history };
}

/** A speed this many times what the data explain is a blow-up. */
export const BLOW_UP = 200;
/** A frame is good while its speed stays within this many times what they explain. */
export const PLAUSIBLE = 10;
