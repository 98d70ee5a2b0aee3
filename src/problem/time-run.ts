import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { TimeSpec } from "../scenario/scenario.ts";

// What every run in time shares, whether its steps are fixed or follow a flow.

export type Readings = Readonly<Record<string, number>>;
export type Series = Record<string, number[]>;

export function refuseTwoStepRules({ step, courant }: TimeSpec): void {
  if (step === undefined || courant === undefined) return;
  throw new InputError("time", "step and courant both set the time step; give only one");
}

/** The fewest equal steps, none longer than `longest` but for rounding, that fill a duration. */
export function equalStepCount(duration: number, longest: number): number {
  return Math.max(1, Math.ceil((duration / longest) * (1 - 1e-9)));
}

export function refuseManySteps(count: number, mend: string): void {
  if (count <= LIMITS.timeSteps) return;
  const counts = `${formatCount(count)} steps, and the limit is ${formatCount(LIMITS.timeSteps)}`;
  throw new InputError("time", `this run would take ${counts}; ${mend}`);
}

/** Whether a step passes one of `count` marks that are spread evenly up to `end`. */
export function passesMark(from: number, to: number, end: number, count: number): boolean {
  return Math.floor((count * to) / end) > Math.floor((count * from) / end);
}

export function extendSeries(series: Series, readings: Readings): void {
  for (const [name, value] of Object.entries(readings)) (series[name] ??= []).push(value);
}
