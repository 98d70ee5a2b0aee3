import { expect } from "vitest";
import { solve } from "../../../../src/index.ts";

export const SLIP = [{ on: "all", kind: "slip" }];

/** Its sides 0 to 3 are the bottom, the right, the top and the left. */
export function box(name, [left, bottom], [right, top], subtract = false) {
  const points = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { name, kind: "polygon", points, subtract };
}

export function disc(name, center, radius, subtract = true) {
  return { name, kind: "circle", center, radius, subtract };
}

export function free(shape, density, freedom?) {
  return { shape, kind: "free", density, ...(freedom && { freedom }) };
}

/** A flow among shapes, with cells of the size `near` on the subtracted ones and `far` elsewhere. */
export function flowAmong(shapes, [near, far], { problem, ...overrides }) {
  const on = shapes.filter(({ subtract }) => subtract).map(({ name }) => name);
  const grading = [{ on, size: near, growth: 0.25 }];
  return {
    version: 1,
    domain: { kind: "shapes", shapes },
    mesh: { kind: "unstructured", shape: "triangle", size: far, grading },
    problem: { kind: "flow", density: 1, ...problem },
    method: { kind: "fractional-step" },
    boundary: [],
    ...overrides,
  };
}

/** The result, with the frames that were streamed. */
export async function film(scenario, cache?) {
  const frames = [];
  const onProgress = (event) => event.kind === "frame" && frames.push(event);
  const result = await solve(scenario, { onProgress, cache });
  return { ...result, frames, series: result.summary.series };
}

export function expectNear(actual, expected, share) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);
}

export function expectBetween(actual, [least, most]) {
  expect(actual).toBeGreaterThan(least);
  expect(actual).toBeLessThan(most);
}

export function greatestSize(values) {
  return Math.max(...Array.from(values, Math.abs));
}

/** The coarse meshes of these tests also earn a warning of their thin boundary layers. */
export function warningsBesideLayers({ warnings }) {
  return warnings.filter((warning) => !warning.startsWith("The boundary layer on"));
}
