import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { TimeSpec } from "../scenario/scenario.ts";

export function refuseTwoStepRules({ step, courant }: TimeSpec): void {
  if (step === undefined || courant === undefined) return;
  throw new InputError("time", "step and courant both set the time step; give only one");
}

/** The fewest equal steps, none longer than `longest` but for rounding, that fill a duration. */
export function equalStepCount(duration: number, longest: number): number {
  return Math.max(1, Math.ceil((duration / longest) * (1 - 1e-9)));
}

export function refuseManySteps(count: number, remedy: string): void {
  if (count <= LIMITS.timeSteps) return;
  const counts = `${formatCount(count)} steps, and the limit is ${formatCount(LIMITS.timeSteps)}`;
  throw new InputError("time", `this run would take ${counts}; ${remedy}`);
}
