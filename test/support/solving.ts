import { expect } from "vitest";
import { drive } from "../../src/core/drive.ts";
import { StageCache } from "../../src/core/stage-cache.ts";
import { InputError, readScenario, solve } from "../../src/index.ts";
import { prepareTransport, solveTransport } from "../../src/transport/solve-transport.ts";

export const UNIT_SQUARE = { kind: "rectangle", x: [0, 1], y: [0, 1] };
export const UNIT_INTERVAL = { kind: "interval", x: [0, 1] };

export function valueOn(on, value, where?) {
  return { on, kind: "value", value, ...(where && { where }) };
}

/** A scenario on the unit square with zero on the boundary, unless the overrides say otherwise. */
export function scenarioWith({ problem = {}, ...overrides } = {}) {
  return {
    version: 1,
    domain: UNIT_SQUARE,
    mesh: { kind: "grid", cells: [8, 8], shape: "quad" },
    problem: { kind: "transport", diffusivity: 1, wind: [0, 0], ...problem },
    boundary: [valueOn("all", 0)],
    ...overrides,
  };
}

export async function summaryOf(overrides) {
  return (await solve(scenarioWith(overrides))).summary;
}

/** Solves as the page does when it looks inside a method. */
export async function inspect(scenario, options?) {
  const prepared = await drive(prepareTransport(readScenario(scenario), new StageCache(), true));
  return { ...prepared, ...(await drive(solveTransport(prepared), options)) };
}

/** The InputError with which a scenario is refused. */
export async function refusalOf(scenario) {
  const error = await solve(scenario).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error;
}

export function expectWithin(actual, expected, tolerance, label = "") {
  expect(Math.abs(actual - expected), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export function expectAllWithin(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) => expectWithin(actual[i], value, tolerance, `entry ${i}:`));
}

/** The least-squares slope of log(error) against log(size). */
export function fittedOrder(sizes, errors) {
  const xs = sizes.map(Math.log);
  const ys = errors.map(Math.log);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const covariance = mean(xs.map((x, i) => (x - mean(xs)) * (ys[i] - mean(ys))));
  return covariance / mean(xs.map((x) => (x - mean(xs)) ** 2));
}
