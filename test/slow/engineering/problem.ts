import type { Summary } from "../../../src/index.ts";

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const YEAR = 365 * DAY;

/** A number known from elsewhere, and how near to it a user would expect the mesh to come. */
export interface Answer {
  /** A point, the least or greatest value, or the integral at the end of a run. */
  at: number[] | "min" | "max" | "integral";
  /** `u` by default. */
  field?: string;
  right: number;
  within: number;
}

/** A problem in SI units that leaves the method, the solver and the step to the defaults. */
export interface Problem {
  name: string;
  scenario: object;
  answers: Answer[];
  /** The warnings that are true of it. There may be no others. */
  warnings?: RegExp[];
}

export function percent(tolerance: number, right: number) {
  return { right, within: (Math.abs(right) * tolerance) / 100 };
}

export function interval(length: number, cells: number) {
  return { domain: { kind: "interval", x: [0, length] }, mesh: { kind: "grid", cells: [cells] } };
}

export function rectangle(x: number[], y: number[], cells: number[]) {
  return { domain: { kind: "rectangle", x, y }, mesh: { kind: "grid", cells } };
}

export function disc(radius: number, size: number) {
  return {
    domain: { kind: "shapes", shapes: [{ kind: "circle", name: "rim", center: [0, 0], radius }] },
    mesh: { kind: "unstructured", size },
  };
}

/** The whole document, with a probe at the point of each answer. */
export function documentOf({ scenario, answers }: Problem) {
  return { version: 1, ...scenario, probes: answers.map(({ at }) => at).filter(Array.isArray) };
}

/** What the summary gives for each answer. */
export function readingsOf({ answers }: Problem, summary: Summary) {
  let probe = 0;
  return answers.map(({ at, field = "u" }) => {
    if (at === "integral") return summary.series.integral.at(-1);
    if (at === "min" || at === "max") return summary.fields[field][at];
    return summary.fields[field].probes[probe++];
  });
}
