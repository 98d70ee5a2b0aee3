import type { Stray } from "../../formula/solution.ts";
import type { ProblemData } from "../problem-data.ts";

// Beside a front, a discrete u undershoots 0, where k = u is negative and √u has no value. There a
// formula is read at the nearest u for which it makes sense. These are shares of the range of u.

/** An iterate that strays further is rejected. */
export const MAX_STRAY = 0.25;
const NOTABLE_STRAY = 0.02;

/** The latest state decides. */
export function warnOfStray({ warnings }: ProblemData, stray: Stray | undefined, range: number) {
  warnings.delete("stray");
  if (!stray || stray.distance <= NOTABLE_STRAY * range) return;
  const { key, reason } = stray.refusal();
  warnings.set(
    "stray",
    `u has left the values for which ${key} makes sense (${reason}). It was read at the nearest u for which it does. If that is an undershoot, refine the mesh.`,
  );
}
