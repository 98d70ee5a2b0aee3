import type { MethodSpec } from "./scenario.ts";

// The page's first bundle holds this file, so it holds the format and nothing else.

export const VARIABLE_KINDS = [
  "peclet",
  "regularization",
  "fic-beta",
  "parameter",
  "size",
  "degree",
] as const;
export const MEASURE_KINDS = [
  "error",
  "nodal-error",
  "pressure-error",
  "overshoot",
  "flux",
  "drag",
  "lift",
  "strouhal",
  "volume-drift",
  "steps",
  "iterations",
  "cost",
  "time",
] as const;
export const MAX_SWEPT_METHODS = 5;
/** Over all variables and methods. */
export const MAX_POINTS = 400;

export type VariableKind = (typeof VARIABLE_KINDS)[number];
export type MeasureKind = (typeof MEASURE_KINDS)[number];

/** `count` values of one variable, evenly spaced on its scale. */
export interface SweepAxis {
  readonly vary: VariableKind;
  /** Which parameter is varied. */
  readonly name?: string;
  readonly from: number;
  readonly to: number;
  readonly count: number;
  /** Linear if left out. */
  readonly scale?: "linear" | "log";
}

export interface SweepSpec {
  /** One or two. */
  readonly over: readonly SweepAxis[];
  /** Without it, the scenario's own. */
  readonly methods?: readonly MethodSpec[];
  /** What is drawn and fitted. */
  readonly measure: MeasureKind;
}
