import { exampleScenario, solve } from "../../src/index.ts";
import { UNIT_SQUARE } from "./solving.ts";

export const WATER = { viscosity: 0.001, density: 1000 };

export const grid = (...cells) => ({ kind: "grid", cells });
export const velocityOn = (on, value) => ({ on, kind: "velocity", value });

/** An example with changes. `Re` moves its slider. */
export function flowExample(id, { Re, problem = {}, ...changes } = {}) {
  const scenario = exampleScenario(id);
  return {
    ...scenario,
    ...(Re && { parameters: { Re: { value: Re } } }),
    ...changes,
    problem: { ...scenario.problem, ...problem },
  };
}

/** Fluid between the walls of the unit square, unless the overrides say otherwise. */
export function flowWith({ problem = {}, ...overrides } = {}) {
  return {
    version: 1,
    domain: UNIT_SQUARE,
    mesh: grid(8, 8),
    problem: { kind: "flow", viscosity: 0.1, ...problem },
    boundary: [],
    ...overrides,
  };
}

export async function summaryFor(scenario, options?) {
  return (await solve(scenario, options)).summary;
}

export async function snapshotsOf(scenario) {
  const snapshots = [];
  const onProgress = (event) => "moment" in event && snapshots.push(event);
  return { ...(await solve(scenario, { onProgress })), snapshots };
}

/** The fluid between the circles `inner` and `outer`. */
export function ring(inner = 1, outer = 2) {
  const circle = (name, radius) => ({ name, kind: "circle", center: [0, 0], radius });
  return {
    kind: "shapes",
    shapes: [circle("outer", outer), { ...circle("inner", inner), subtract: true }],
  };
}
