import "../../support/preload.ts";
import { OptimalitySystem } from "../../../src/control/optimality-system.ts";
import { operatorsOf, prepareControl } from "../../../src/control/prepare.ts";
import { solveControl } from "../../../src/control/solve-control.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";

export const DIRECT = { kind: "direct" };

export const valueOn = (on, value, where?) => ({
  on,
  kind: "value",
  value,
  ...(where && { where }),
});

const PAPER = {
  1: {
    wind: ["sin(pi/6)", "cos(pi/6)"],
    boundary: [valueOn("right", 1), valueOn("bottom", 1, "x > 0"), valueOn("all", 0)],
  },
  2: { wind: ["0.5y(1-x^2)", "-0.5x(1-y^2)"], boundary: [valueOn("right", 1), valueOn("all", 0)] },
};

/** One of the two problems of Pearson and Wathen (2013), unless the overrides say otherwise. */
export function controlScenario({
  problem = 1,
  cells = 16,
  eps = 0.01,
  beta = 0.01,
  wind = PAPER[problem].wind,
  target = 0,
  strokes = undefined,
  ...overrides
} = {}) {
  return {
    version: 1,
    title: "",
    parameters: {},
    domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
    mesh: { kind: "grid", cells: [cells, cells], shape: "quad" },
    problem: { kind: "control", diffusivity: eps, wind, beta, target, strokes },
    boundary: PAPER[problem].boundary,
    method: { kind: "lps" },
    solver: { kind: "minres" },
    probes: [],
    ...overrides,
  };
}

export function prepared(overrides, cache = new StageCache()) {
  return runToEnd(prepareControl(controlScenario(overrides), cache));
}

export function solved(overrides, cache?) {
  return runToEnd(solveControl(prepared(overrides, cache)));
}

export function systemOf(overrides, cache?) {
  const ready = prepared(overrides, cache);
  return new OptimalitySystem(ready, runToEnd(operatorsOf(ready)), ready.beta);
}

/** The relative L² differences of the state and the control from those of `exact`. */
export function errorsAgainst(system, { fields }, exact) {
  const errorOf = (name) => {
    // A periodic interval has one node more than unknowns.
    const found = fields[name].subarray(0, system.size);
    const difference = found.map((value, dof) => value - exact.fields[name][dof]);
    return system.l2Norm(difference) / system.l2Norm(exact.fields[name].subarray(0, system.size));
  };
  return { state: errorOf("state"), control: errorOf("control") };
}

/** The result of a generator, and all that it yields. */
export function collect(steps) {
  const events = [];
  for (;;) {
    const step = steps.next();
    if (step.done) return { events, result: step.value };
    events.push(step.value);
  }
}
