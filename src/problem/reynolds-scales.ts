import type { Point } from "../mesh/domain.ts";

// The page and the command line read this file, so it holds no numerics.

const SPEEDS = {
  reference: "the reference speed",
  inlet: "the mean speed at the inlet",
  outlet: "the mean speed at the outlet",
  wall: "the top speed of a wall",
  body: "the top speed of a driven body",
  initial: "the top speed at the start",
  fall: "√(gL)",
  estimate: "an estimate from the pressure or the force",
  throughflow: "the computed mean speed at the inlet",
  fastest: "the computed top speed",
  unit: "a unit speed, as nothing drives the flow",
} as const;

const LENGTHS = {
  reference: "the reference length",
  obstacle: "the obstacle’s width",
  inlet: "the inlet’s width",
  outlet: "the outlet’s width",
  box: "the domain’s shorter edge",
} as const;

/** U and L of the Reynolds number ρUL/μ, and what each of them is. */
export interface ReynoldsScales {
  readonly speed: number;
  readonly length: number;
  readonly speedOf: keyof typeof SPEEDS;
  readonly lengthOf: keyof typeof LENGTHS;
}

/** Whether U is a result, which changes with the viscosity, and not one of the data. */
export function followsFlow({ speedOf }: ReynoldsScales): boolean {
  return speedOf === "estimate" || speedOf === "throughflow" || speedOf === "fastest";
}

export function scaleNames({ speedOf, lengthOf }: ReynoldsScales): [speed: string, length: string] {
  return [SPEEDS[speedOf], LENGTHS[lengthOf]];
}

/** As in "U = 1 (the top speed of a wall) and L = 1 (the domain’s shorter edge)". */
export function describeScales(scales: ReynoldsScales, format: (value: number) => string): string {
  const [speed, length] = scaleNames(scales);
  return `U = ${format(scales.speed)} (${speed}) and L = ${format(scales.length)} (${length})`;
}

/**
 * The mean speed to which the acceleration a drives fluid through a gap of the width L: Poiseuille's
 * aL²/12ν, unless the run ends before the fluid has got there.
 */
export function forcedSpeed(
  acceleration: number,
  width: number,
  nu: number,
  end = Infinity,
): number {
  return acceleration * Math.min(width ** 2 / (12 * nu), end);
}

/** The sizes by which a flow is judged. They are known before it is solved. */
export interface FlowScales {
  /** U and L of the force coefficients 2F/ρU²L, and of the solver's own measures. */
  readonly speed: number;
  readonly length: number;
  /** Those of the Reynolds number. Where the flow itself gives U, this has an estimate. */
  readonly reynoldsBy: ReynoldsScales;
  /** The unit vector along which the fluid arrives, and drag is measured. */
  readonly downstream: Point;
  /** Whether a given velocity brings fluid in. */
  readonly hasInlet: boolean;
  /** The longer edge of the domain's box. */
  readonly extent: number;
  /** The greatest speed that the data give or suggest. */
  readonly drivenSpeed: number;
  /** How fast a body force or a drop of pressure could speed up fluid that nothing resists. */
  readonly acceleration: number;
}
