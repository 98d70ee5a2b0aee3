import { gte } from "zod/mini";
import { isDeepEqual } from "../core/deep-equal.ts";
import { list, number, positive, record } from "./schema-parts.ts";

/** At `time`, the field gains a bell around `at` whose integral is `amount`. */
export interface Dab {
  readonly time: number;
  /** `[x, y]`, or in 1D `[x]`. */
  readonly at: readonly number[];
  readonly radius: number;
  readonly amount: number;
}

export const MAX_DABS = 1000;
/** A dab this near to the end of a step, as a share of the run, falls on it. */
export const SAME_MOMENT = 1e-9;

export const dabList = list(
  record({
    time: number().check(gte(0, { error: "a time of 0 or later" })),
    at: list(number(), 1, 2, "[0.5, 0.5]"),
    radius: positive,
    amount: number(),
  }),
  0,
  MAX_DABS,
);

/** The time of the first dab that the two lists do not share, or Infinity. */
export function firstDifference(some: readonly Dab[], others: readonly Dab[]): number {
  const parting = some.findIndex((dab, index) => !isDeepEqual(dab, others[index]));
  const shared = parting < 0 ? some.length : parting;
  return Math.min(...[...some.slice(shared), ...others.slice(shared)].map(({ time }) => time));
}

/** The shape of a dab: (1 − r²/R²)², which is 1 at its center and 0 from one radius away. */
export function bell(radiiAway: number): number {
  return radiiAway < 1 ? (1 - radiiAway ** 2) ** 2 : 0;
}

/** The integral of that shape over the line or the plane. */
export function bellIntegral(radius: number, dimension: 1 | 2): number {
  return dimension === 1 ? (16 / 15) * radius : (Math.PI / 3) * radius ** 2;
}
