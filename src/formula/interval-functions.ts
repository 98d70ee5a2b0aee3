import { UNARY_FUNCTIONS } from "./builtins.ts";
import {
  add,
  distanceFromZero,
  image,
  type Interval,
  INTERVAL_OPERATIONS,
  isFarFromZero,
  magnitude,
  multiply,
  negate,
  rough,
  smooth,
  UNBOUNDED,
  width,
} from "./interval.ts";

type Unary = (a: Interval) => Interval;
type Binary = (a: Interval, b: Interval) => Interval;

/** Whether a few samples tell all about a function while its argument stays in this interval. */
type Tameness = (a: Interval) => boolean;

const isNarrow: Tameness = (a) => width(a) <= 1;
const isNarrowOrFar: Tameness = (a) => isNarrow(a) || isFarFromZero(a);
const isFarFrom = (point: number): Tameness => {
  return (a) => isFarFromZero(add(a, smooth(-point)));
};
const isFarFromBothOnes: Tameness = (a) => width(a) <= 1 - magnitude(a);
const never: Tameness = () => false;

/** The functions that only rise or only fall: where each is tame, and where it is defined. */
const MONOTONE: Readonly<Record<string, readonly [Tameness, least?: number, most?: number]>> = {
  expm1: [isNarrow],
  sinh: [isNarrow],
  tanh: [isNarrow],
  erf: [isNarrow],
  erfc: [isNarrow],
  atan: [isNarrowOrFar],
  asinh: [isNarrowOrFar],
  cbrt: [isFarFromZero],
  sqrt: [isFarFromZero, 0],
  log: [isFarFromZero, 0],
  log10: [isFarFromZero, 0],
  log2: [isFarFromZero, 0],
  log1p: [isFarFrom(-1), -1],
  acosh: [isFarFrom(1), 1],
  asin: [isFarFromBothOnes, -1, 1],
  acos: [isFarFromBothOnes, -1, 1],
  atanh: [isFarFromBothOnes, -1, 1],
  sign: [never],
  floor: [never],
  ceil: [never],
};

function monotone(name: string): Unary | undefined {
  const f = UNARY_FUNCTIONS.get(name);
  if (!f || !Object.hasOwn(MONOTONE, name)) return undefined;
  const [isTame, least = -Infinity, most = Infinity] = MONOTONE[name];
  const within = (value: number): number => Math.min(most, Math.max(least, value));
  return (a) => image(a, f(within(a.min)), f(within(a.max)), isTame(a));
}

/** Whether the interval holds `phase` plus some multiple of `period`. */
function holdsPhase({ min, max }: Interval, phase: number, period: number): boolean {
  return Math.ceil((min - phase) / period) <= Math.floor((max - phase) / period);
}

/** A third of a wave is tame. */
function wave(f: (a: number) => number, crest: number): Unary {
  return (a) => {
    const ends = [f(a.min), f(a.max)];
    const min = holdsPhase(a, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(...ends);
    const max = holdsPhase(a, crest, 2 * Math.PI) ? 1 : Math.max(...ends);
    return image(a, min, max, width(a) <= 2);
  };
}

const OTHERS: Readonly<Record<string, Unary>> = {
  sin: wave(Math.sin, Math.PI / 2),
  cos: wave(Math.cos, 0),
  tan(a) {
    if (holdsPhase(a, Math.PI / 2, Math.PI)) return UNBOUNDED;
    const widened = smooth(a.min - width(a), a.max + width(a));
    return image(a, Math.tan(a.min), Math.tan(a.max), !holdsPhase(widened, Math.PI / 2, Math.PI));
  },
  cosh: (a) => image(a, Math.cosh(distanceFromZero(a)), Math.cosh(magnitude(a)), isNarrow(a)),
  abs: (a) => image(a, distanceFromZero(a), magnitude(a), a.min >= 0 || a.max <= 0),
};

export function intervalFunction(name: string): Unary | undefined {
  return Object.hasOwn(OTHERS, name) ? OTHERS[name] : monotone(name);
}

const smaller: Binary = (a, b) => {
  if (a.max <= b.min) return a;
  if (b.max <= a.min) return b;
  return rough(Math.min(a.min, b.min), Math.min(a.max, b.max));
};

export const BINARY_INTERVAL_FUNCTIONS: Readonly<Record<string, Binary>> = {
  min: smaller,
  max: (a, b) => negate(smaller(negate(a), negate(b))),
  mod(a, b) {
    const { min, max } = INTERVAL_OPERATIONS["/"](a, b);
    if (Math.floor(min) !== Math.floor(max)) return rough(Math.min(0, b.min), Math.max(0, b.max));
    return add(a, multiply(b, smooth(-Math.floor(min))));
  },
  /** Away from its cut along the negative x axis, the angle is extreme at the corners of a box. */
  atan2(y, x) {
    if (x.min <= 0 && y.min <= 0 && y.max >= 0) return rough(-Math.PI, Math.PI);
    const angles = [y.min, y.max].flatMap((up) => [Math.atan2(up, x.min), Math.atan2(up, x.max)]);
    const [min, max] = [Math.min(...angles), Math.max(...angles)];
    const isTame = max - min <= 1 && x.roughness + y.roughness === 0;
    return isTame ? smooth(min, max) : rough(min, max);
  },
};
