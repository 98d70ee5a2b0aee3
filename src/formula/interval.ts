import type { BinaryOperator, Comparison } from "./syntax.ts";

// Interval arithmetic (Moore 1966). Rounding is not directed: the bounds only steer where to sample.

/** All the values that a formula takes on a box, and perhaps some more. */
export interface Interval {
  readonly min: number;
  readonly max: number;
  /**
   * How much of the variation a few samples could misjudge: the height of any jump, kink, spike or
   * fast wave in the box. It is 0 where the formula is as tame as a polynomial of low degree.
   */
  readonly roughness: number;
}

export function smooth(min: number, max = min): Interval {
  return { min, max, roughness: 0 };
}

export function rough(min: number, max: number): Interval {
  return { min, max, roughness: width({ min, max }) };
}

export const UNBOUNDED = rough(-Infinity, Infinity);
const UNDECIDED = rough(0, 1);

export function width({ min, max }: Pick<Interval, "min" | "max">): number {
  return max > min ? max - min : 0;
}

export function magnitude({ min, max }: Pick<Interval, "min" | "max">): number {
  return Math.max(-min, max);
}

export function distanceFromZero({ min, max }: Interval): number {
  return Math.max(0, min, -max);
}

/** Here 0 · ∞ is 0: an infinite bound is never reached. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

function enclosure(min: number, max: number, roughness: number): Interval {
  if (Number.isNaN(min) || Number.isNaN(max)) return UNBOUNDED;
  return { min, max, roughness: Math.min(roughness, width({ min, max })) };
}

/**
 * The image of `argument` under a function, which lies between two values. A function that is tame
 * there only passes on its argument's share of roughness.
 */
export function image(argument: Interval, from: number, to: number, isTame: boolean): Interval {
  const [min, max] = from <= to ? [from, to] : [to, from];
  if (!isTame) return enclosure(min, max, Infinity);
  const share = argument.roughness === 0 ? 0 : argument.roughness / width(argument);
  return enclosure(min, max, times(share, max - min));
}

export function negate({ min, max, roughness }: Interval): Interval {
  return { min: -max, max: -min, roughness };
}

export function add(a: Interval, b: Interval): Interval {
  return enclosure(a.min + b.min, a.max + b.max, a.roughness + b.roughness);
}

export function multiply(a: Interval, b: Interval): Interval {
  const lowLow = times(a.min, b.min);
  const lowHigh = times(a.min, b.max);
  const highLow = times(a.max, b.min);
  const highHigh = times(a.max, b.max);
  return enclosure(
    Math.min(lowLow, lowHigh, highLow, highHigh),
    Math.max(lowLow, lowHigh, highLow, highHigh),
    times(a.roughness, magnitude(b)) + times(b.roughness, magnitude(a)),
  );
}

/** Powers, roots and logarithms are tame while their argument changes by less than a factor of 2. */
export function isFarFromZero(a: Interval): boolean {
  return width(a) <= distanceFromZero(a);
}

export function reciprocal(a: Interval): Interval {
  if (distanceFromZero(a) > 0) return image(a, 1 / a.max, 1 / a.min, isFarFromZero(a));
  if (a.min === 0) return rough(1 / a.max, Infinity);
  return a.max === 0 ? rough(-Infinity, 1 / a.min) : UNBOUNDED;
}

/** On the top of a bell whose exponent changes by this much, two Gauss points are within 1%. */
export const TAME_EXPONENT = 1 / 2;

export function exponential(a: Interval, tameWidth = TAME_EXPONENT): Interval {
  return image(a, Math.exp(a.min), Math.exp(a.max), width(a) <= tameWidth);
}

export function logarithm(a: Interval): Interval {
  return image(a, Math.log(Math.max(0, a.min)), Math.log(Math.max(0, a.max)), isFarFromZero(a));
}

const MAX_TAME_DEGREE = 4;

function power(base: Interval, exponent: Interval): Interval {
  if (width(exponent) > 0) return exponential(multiply(exponent, logarithm(base)));
  const n = exponent.min;
  if (n < 0) return reciprocal(power(base, smooth(-n)));
  const isSteady = width(base) * Math.max(1, n) <= distanceFromZero(base);
  if (!Number.isInteger(n))
    return image(base, Math.max(0, base.min) ** n, Math.max(0, base.max) ** n, isSteady);
  const [from, to] = n % 2 === 0 ? [distanceFromZero(base), magnitude(base)] : [base.min, base.max];
  return image(base, from ** n, to ** n, n <= MAX_TAME_DEGREE || isSteady);
}

/** The value of a condition: 1, 0, or either. */
function verdict(isAlwaysTrue: boolean, isAlwaysFalse: boolean): Interval {
  if (isAlwaysTrue) return smooth(1);
  return isAlwaysFalse ? smooth(0) : UNDECIDED;
}

export function isNonzero(a: Interval): boolean {
  return distanceFromZero(a) > 0;
}

export function isZero(a: Interval): boolean {
  return a.min === 0 && a.max === 0;
}

export function not(a: Interval): Interval {
  return verdict(isZero(a), isNonzero(a));
}

type Operation = (a: Interval, b: Interval) => Interval;

const equal: Operation = (a, b) => not(add(a, negate(b)));

const COMPARISONS: Readonly<Record<Comparison, Operation>> = {
  "<": (a, b) => verdict(a.max < b.min, a.min >= b.max),
  "<=": (a, b) => verdict(a.max <= b.min, a.min > b.max),
  ">": (a, b) => verdict(a.min > b.max, a.max <= b.min),
  ">=": (a, b) => verdict(a.min >= b.max, a.max < b.min),
  "==": equal,
  "!=": (a, b) => not(equal(a, b)),
};

export const INTERVAL_OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  ...COMPARISONS,
  "+": add,
  "-": (a, b) => add(a, negate(b)),
  "*": multiply,
  "/": (a, b) => multiply(a, width(b) === 0 ? smooth(1 / b.min) : reciprocal(b)),
  "^": power,
  "&&": (a, b) => verdict(isNonzero(a) && isNonzero(b), isZero(a) || isZero(b)),
  "||": (a, b) => verdict(isNonzero(a) || isNonzero(b), isZero(a) && isZero(b)),
};

/** One of the two, with a jump between them. A branch that has no value is left out. */
export function either(a: Interval, b: Interval): Interval {
  if (Number.isNaN(b.min)) return a;
  if (Number.isNaN(a.min)) return b;
  return rough(Math.min(a.min, b.min), Math.max(a.max, b.max));
}
