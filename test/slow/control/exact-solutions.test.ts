import { describe, expect, test } from "vitest";
import { expectWithin, fittedOrder, UNIT_INTERVAL, valueOn } from "../../support/solving.ts";
import { grid, METHODS, nodalError, optimum } from "../../unit/control/posed.ts";

// Each case chooses the state u and the adjoint p. Then f = p/β, cut off at the bounds, the source
// is ℒu − f, and the target is u + ℒ*p.

const { sin, PI, sinh, min, max, exp } = Math;
const bump = (x, y) => sin(PI * x) * sin(PI * y);
const BUMP = "sin(pi x)*sin(pi y)";
const SLOPE = "pi*cos(pi x)*sin(pi y)";
/** With k = 0.5, w = (1, 0) and s = 2, for u = BUMP and p = β BUMP. */
const bumpProblem = (control) => ({
  diffusivity: 0.5,
  wind: [1, 0],
  absorption: 2,
  beta: 0.1,
  source: `(pi^2 + 2)*${BUMP} + ${SLOPE} - (${control})`,
  target: `${BUMP} + 0.1*((pi^2 + 2)*${BUMP} - ${SLOPE})`,
});

/** p = (x − ¾x²) sin πy meets the adjoint's condition ∂p/∂n + (w·n + α) p = 0 on the right. */
const throughRight = (control, bounds?) => ({
  problem: {
    wind: [1, 0],
    beta: 0.25,
    bounds,
    source: "(pi^2*x + 1)*sin(pi y)",
    target: "(x + 0.5 + 1.5x + pi^2*(x - 0.75x^2))*sin(pi y)",
  },
  boundary: [
    { on: "right", kind: "control", alpha: 1, value: `2sin(pi y) - ${control}` },
    valueOn("all", 0),
  ],
  state: (x, y) => x * sin(PI * y),
});

const JUMP = -sin(0.4 * PI) / 1.2;
const KINK = `(${JUMP})*max(0, x - 0.4)^2*(1 - x)*sin(pi y)`;
const BEND = sinh(PI) / 0.6 ** 2;

const CASES = {
  "a source and absorption": { problem: bumpProblem(BUMP), state: bump, control: bump },
  // The state's second derivative jumps with the control, so the source is continuous.
  "control on a part that cuts cells": {
    problem: {
      beta: 0.1,
      controlIn: "x > 0.4",
      source: `2pi^2*${BUMP} + pi^2*${KINK} - (x > 0.4)*(${JUMP}*(3.6 - 6x) + sin(pi x))*sin(pi y)`,
      target: `(1 + 0.2pi^2)*${BUMP} + ${KINK}`,
    },
    state: (x, y) => bump(x, y) + JUMP * max(0, x - 0.4) ** 2 * (1 - x) * sin(PI * y),
    control: (x, y) => (x > 0.4 ? bump(x, y) : 0),
  },
  // p = (sinh πx − BEND (x − 0.4)₊²) sin πy is harmonic where the misfit does not count.
  "a misfit on a part that cuts cells": {
    problem: {
      beta: 1,
      observeIn: "x > 0.4",
      source: `2pi^2*${BUMP} - (sinh(pi x) - ${BEND}*max(0, x - 0.4)^2)*sin(pi y)`,
      target: `${BUMP} + ${BEND}*(2 - pi^2*(x - 0.4)^2)*sin(pi y)`,
    },
    state: bump,
    control: (x, y) => (sinh(PI * x) - BEND * max(0, x - 0.4) ** 2) * sin(PI * y),
  },
  "box constraints": {
    problem: { ...bumpProblem(`max(0.2, min(0.7, ${BUMP}))`), bounds: [0.2, 0.7] },
    state: bump,
    control: (x, y) => max(0.2, min(0.7, bump(x, y))),
  },
  "control through a side": {
    ...throughRight("sin(pi y)"),
    control: (x, y) => (x === 1 ? sin(PI * y) : NaN),
  },
  "bounded control through a side": {
    ...throughRight("min(0.7, sin(pi y))", [null, 0.7]),
    control: (x, y) => (x === 1 ? min(0.7, sin(PI * y)) : NaN),
  },
};

describe.each(Object.entries(CASES))("%s", (_, { state, control, ...posed }) => {
  test.each(["quad", "triangle-sw-ne"])("converges on cells of shape %s", async (shape) => {
    const counts = [7, 17, 27];
    const results = [];
    for (const cells of counts) results.push(await optimum({ ...posed, mesh: grid(cells, shape) }));
    const sizes = counts.map((count) => 1 / count);
    const stateErrors = results.map((result) => nodalError(result, "state", state));
    const controlErrors = results.map((result) => nodalError(result, "control", control));
    expect(fittedOrder(sizes, stateErrors)).toBeGreaterThan(1.8);
    // Bounds put kinks between the nodes. The error then varies with their places, below h^1.5.
    if (posed.problem.bounds)
      controlErrors.forEach((error, i) => expect(error).toBeLessThan(sizes[i] ** 1.5));
    else expect(fittedOrder(sizes, controlErrors)).toBeGreaterThan(1.8);
    expect(results[2].summary.warnings).toEqual([]);
  });
});

test.each(Object.entries(METHODS))(
  "%s is consistent with a source, absorption, a subdomain and bounds in a strong wind",
  async (_, method) => {
    const operator = `(0.002pi^2 + 2)*${BUMP}`;
    const problem = {
      diffusivity: 0.001,
      wind: [1, 0],
      absorption: 2,
      beta: 0.1,
      controlIn: "y < 0.4",
      bounds: [null, 0.7],
      source: `${operator} + ${SLOPE} - (y < 0.4)*min(0.7, ${BUMP})`,
      target: `${BUMP} + 0.1*(${operator} - ${SLOPE})`,
    };
    const errors = [];
    for (const cells of [12, 32]) {
      errors.push(nodalError(await optimum({ problem, method, mesh: grid(cells) }), "state", bump));
    }
    expect(fittedOrder([1 / 12, 1 / 32], errors)).toBeGreaterThan(1.4);
    expect(errors[1]).toBeLessThan(3e-3);
  },
);

test.each(Object.entries(METHODS))(
  "%s resolves layers at both ends of a line",
  async (_, method) => {
    // −εu″ + u′ = 1 and −εp″ − p′ = 1, after Collis and Heinkenschloss's first example.
    const EPS = 0.0025;
    const problem = {
      diffusivity: EPS,
      wind: [1],
      beta: 1,
      source: `x + exp(-x/${EPS})`,
      target: `1 + x - exp((x - 1)/${EPS})`,
    };
    const errors = { state: [], control: [] };
    for (const cells of [800, 1600]) {
      const mesh = { kind: "grid", cells: [cells] };
      const result = await optimum({ domain: UNIT_INTERVAL, mesh, problem, method });
      errors.state.push(nodalError(result, "state", (x) => x - exp((x - 1) / EPS)));
      errors.control.push(nodalError(result, "control", (x) => 1 - x - exp(-x / EPS)));
    }
    for (const [coarse, fine] of Object.values(errors))
      expectWithin(Math.log2(coarse / fine), 2, 0.1);
  },
);

test("control through the end of a line has its closed form", async () => {
  // u = f x, so J = (f²/3 − f + 1)/2 + βf²/2.
  const { summary, fields } = await optimum({
    domain: UNIT_INTERVAL,
    mesh: { kind: "grid", cells: [4] },
    problem: { wind: [0], beta: 1 / 6 },
    boundary: [valueOn("left", 0), { on: "right", kind: "control" }],
    probes: [[0.9], [1]],
  });
  expectWithin(summary.cost, 1 / 4, 1e-14);
  expect([...fields.control]).toEqual([0, 0, 0, 0, expect.closeTo(1, 13)]);
  expect(summary.fields.control.probes).toEqual([0, expect.closeTo(1, 13)]);
});

describe("against FreeFEM", () => {
  test("a Graetz flow that is observed along its walls, on the same triangles", async () => {
    const { summary } = await optimum({
      domain: { kind: "rectangle", x: [0, 2], y: [0, 1] },
      mesh: { kind: "grid", cells: [40, 20], shape: "triangle-sw-ne" },
      problem: {
        diffusivity: 1 / 12,
        wind: ["y(1-y)", 0],
        target: 2.5,
        observeIn: "x > 1 && (y < 0.2 || y > 0.8)",
      },
      boundary: [valueOn(["left", "top", "bottom"], "x > 1.01 ? 2 : 1")],
      probes: [
        [1.5, 0.5],
        [1.5, 0.15],
      ],
    });
    expectWithin(summary.cost, 0.0229706434825, 1e-11);
    expectWithin(summary.fields.state.probes[0], 3.0049105762, 1e-9);
    expectWithin(summary.fields.control.probes[1], 0.854318480078, 1e-9);
  });

  test("control in a disc that the grid ignores, against quadratic elements that follow it", async () => {
    const { summary } = await optimum({
      mesh: grid(64),
      problem: {
        diffusivity: 0.1,
        wind: [1, 0],
        absorption: 1,
        target: "x*y",
        controlIn: "(x - 0.3)^2 + (y - 0.5)^2 < 0.04",
      },
      boundary: [valueOn(["left", "bottom"], 0)],
      probes: [
        [0.75, 0.5],
        [0.3, 0.5],
      ],
    });
    expectWithin(summary.cost / 0.031264, 1, 5e-4);
    expectWithin(summary.fields.state.probes[0] / 0.25478, 1, 5e-4);
    expect(summary.fields.control.probes).toEqual([0, expect.closeTo(2.0015, 2)]);
  });
});
