import { formatNumber } from "../core/format.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { CheckSummary, Halved } from "../problem/summary.ts";

export function halvedIn({ time }: Scenario): readonly Halved[] {
  return time ? ["space", "time"] : ["space"];
}

export const HALVED_NAMES: Readonly<Record<Halved, string>> = {
  space: "Half the cell size",
  time: "Half the step",
};

export const NOT_CONVERGED = "the solve itself did not converge";

/** A smaller change is mostly the solver's tolerance and rounding. */
const MIN_SHOWN_CHANGE = 1e-5;

/** Two digits of a percentage, which is as much as such an estimate is worth. */
export function formatChange(change: number): string {
  if (change < MIN_SHOWN_CHANGE) return `< ${formatNumber(100 * MIN_SHOWN_CHANGE)}%`;
  return `${formatNumber(100 * change, 2)}%`;
}

export function describeFinerForces({ finerForces }: CheckSummary): string | undefined {
  if (!finerForces) return undefined;
  const { drag, lift } = finerForces;
  return `With half the cell size the drag is ${formatNumber(drag)} and the lift ${formatNumber(lift)}`;
}
