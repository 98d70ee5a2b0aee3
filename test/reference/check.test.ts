import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { flowExample, flowWith, grid } from "../support/flow.ts";
import {
  expectWithin,
  fittedOrder,
  scenarioWith,
  UNIT_INTERVAL,
  valueOn,
} from "../support/solving.ts";

const checked = async (scenario) => (await solve(scenario, { check: true })).summary;

/**
 * From the interpolant of x(1 − x) on these nodes to that on their halved cells. Halving a cell of
 * width h adds a hat of height h²/4, whose square integrates to h⁵/48.
 */
function changeOfParabola(nodes) {
  const u = (x) => x * (1 - x);
  const square = (a, b) => ((b - a) * (u(a) ** 2 + u(a) * u(b) + u(b) ** 2)) / 3;
  let hats = 0;
  let finer = 0;
  nodes.slice(1).forEach((b, i) => {
    const a = nodes[i];
    hats += (b - a) ** 5 / 48;
    finer += square(a, (a + b) / 2) + square((a + b) / 2, b);
  });
  return Math.sqrt(hats / finer);
}

describe("where the change is known in closed form", () => {
  test.each([
    ["an even grid", grid(7)],
    ["a strongly graded grid", { ...grid(5), grading: [{ on: "left", ratio: 4 }] }],
    [
      "an odd grid graded from both ends",
      {
        ...grid(7),
        grading: [
          { on: "left", ratio: 2 },
          { on: "right", ratio: 1.3 },
        ],
      },
    ],
    ["a size that varies", { kind: "unstructured", size: "0.05+0.3x" }],
    [
      "an unstructured grading",
      { kind: "unstructured", size: 0.3, grading: [{ on: "right", size: 0.0123456789 }] },
    ],
  ])("each cell of %s is cut in its middle", async (_name, mesh) => {
    // For −u″ = 2 linear elements are exact at the nodes.
    const problem = { wind: [0], source: 2 };
    const scenario = scenarioWith({ domain: UNIT_INTERVAL, mesh, problem });
    const { summary, nodes } = await solve(scenario, { check: true });
    const expected = changeOfParabola(nodes.x.toSorted());
    expect(summary.check).toEqual({ space: expect.closeTo(expected, 10) });
  });

  test.each([
    [1, (z) => 1 / (1 + z)],
    [0.5, (z) => (1 - z / 2) / (1 + z / 2)],
  ])("an even decay with θ = %d changes with the step alone", async (theta, factor) => {
    const { check } = await checked(
      scenarioWith({
        problem: { absorption: 2, initial: 1 },
        boundary: [],
        method: { kind: "galerkin", theta },
        time: { end: 1, step: 0.11 },
      }),
    );
    // The step is shortened to 0.1, and it is that one which is halved.
    const [whole, half] = [factor(0.2) ** 10, factor(0.1) ** 20];
    expectWithin(check.time, Math.abs(whole - half) / Math.max(whole, half), 1e-10);
    expectWithin(check.space, 0, 1e-10);
  });

  test("an explicit step that the finer mesh cannot take is shortened on both meshes", async () => {
    const { check, time } = await checked(
      scenarioWith({
        domain: UNIT_INTERVAL,
        mesh: grid(10),
        problem: { wind: [0], absorption: 3, initial: 1 },
        boundary: [],
        method: { kind: "galerkin", theta: 0 },
        time: { end: 0.24, step: 0.0012 },
      }),
    );
    // Rounding would grow at an unstable step, and unequal steps would show their own change.
    expect(time.step).toBeGreaterThan(time.stepLimit / 2);
    expect(check.time).toBeGreaterThan(1e-4);
    expectWithin(check.space, 0, 1e-10);
  });
});

/** By the triangle inequality the change lies between the difference and the sum of the two errors. */
async function expectBetweenErrors(scenario, finer) {
  const { check, error, fields } = await checked(scenario);
  const fine = (await solve(finer)).summary;
  const norm = ({ u, vx, vy }) => (u ? u.l2 : Math.hypot(vx.l2, vy.l2));
  const difference = check.space * Math.max(norm(fields), norm(fine.fields));
  expect(difference).toBeGreaterThan(0.999 * (error.l2 - fine.error.l2));
  expect(difference).toBeLessThan(1.001 * (error.l2 + fine.error.l2));
  return check.space;
}

describe("against an exact solution", () => {
  const problem = {
    wind: [1, 0],
    exact: "sin(pi x) sin(pi y)",
    source: "2pi^2 sin(pi x) sin(pi y) + pi cos(pi x) sin(pi y)",
  };
  const boundary = [valueOn("all", problem.exact)];
  const disc = {
    kind: "shapes",
    shapes: [{ name: "disc", kind: "circle", center: [0.5, 0.5], radius: 0.5 }],
  };
  const triangles = (n) => ({ ...grid(n, n), shape: "triangle-nw-se" });
  const refined = (shape) => (n) => ({
    kind: "unstructured",
    shape,
    size: 0.8 / n,
    refinements: Math.log2(n / 4),
  });

  test.each([
    ["Q1", 2, (n) => grid(n, n), {}],
    ["P1", 2, triangles, {}],
    ["Q2", 3, (n) => grid(n, n), { method: { kind: "galerkin", degree: 2 } }],
    ["P2", 3, triangles, { method: { kind: "galerkin", degree: 2 } }],
    ["triangles in a disc", 2, refined("triangle"), { domain: disc }],
    ["quadrilaterals in a disc", 2, refined("quad"), { domain: disc }],
    [
      "curved P2",
      3,
      refined("triangle"),
      { domain: disc, method: { kind: "galerkin", degree: 2 } },
    ],
    ["spectral Q4", 5, (n) => grid(n / 2, n / 2), { method: { kind: "spectral", degree: 4 } }],
  ])("with %s the change falls at order %d", async (_name, order, meshOf, rest) => {
    const on = (n) => scenarioWith({ problem, boundary, mesh: meshOf(n), ...rest });
    const changes = [
      await expectBetweenErrors(on(4), on(8)),
      await expectBetweenErrors(on(8), on(16)),
    ];
    expectWithin(fittedOrder([2, 1], changes), order, 0.25);
  });

  test("on a periodic interval the two changes follow their own errors", async () => {
    const wave = (cells, step) =>
      scenarioWith({
        domain: { ...UNIT_INTERVAL, periodic: true },
        mesh: grid(cells),
        problem: { diffusivity: 0, wind: [1], initial: "sin(2pi x)", exact: "sin(2pi (x-t))" },
        boundary: [],
        method: { kind: "galerkin", theta: 0.5 },
        time: { end: 1, step },
      });
    const { check } = await checked(wave(64, 0.02));
    // Crank-Nicolson lags by ω³Δt²/12 in unit time, and half the step removes three quarters of that.
    expectWithin(check.time / ((0.75 * (2 * Math.PI) ** 3 * 0.02 ** 2) / 12), 1, 0.01);
    // Halving adds hats of the height h²u″/8, whose root mean square is 1/√3 of that.
    expectWithin(check.space / ((2 * Math.PI) ** 2 / 64 ** 2 / 8 / Math.sqrt(3)), 1, 0.01);
  });

  test("a flow's change is that of its velocity", async () => {
    const velocity = ["4y(1-y)", 0];
    const channel = (n) => ({
      ...scenarioWith({ mesh: grid(n, n) }),
      problem: { kind: "flow", viscosity: 0.1, exact: { velocity } },
      boundary: [{ on: "all", kind: "velocity", value: velocity }],
    });
    await expectBetweenErrors(channel(8), channel(16));
  });

  test("a cylinder's drag on the finer mesh is nearer to Schäfer and Turek's", async () => {
    const grading = [{ on: "cylinder", size: 0.016, growth: 0.3 }];
    const mesh = { kind: "unstructured", size: 0.08, grading };
    const { check, flow } = await checked(flowExample("cylinder", { mesh }));
    expect(Math.abs(check.finerForces.drag - 5.58)).toBeLessThan(Math.abs(flow.drag - 5.58) / 2);
  });

  test.each([
    ["given", { step: 0.004 }],
    ["automatic", {}],
  ])("a flow's %s step is halved", async (_name, stepping) => {
    // A force 2t speeds all the fluid up alike, to t². Steps of first order miss that by t Δt.
    const { check, time } = await checked(
      flowWith({
        mesh: grid(2, 2),
        problem: { viscosity: 1e-3, force: ["2t", 0] },
        boundary: [
          { on: ["left", "right"], kind: "outflow" },
          { on: "all", kind: "slip" },
        ],
        time: { end: 1, ...stepping },
      }),
    );
    expectWithin(check.time / (time.step / 2), 1, 0.01);
    expectWithin(check.space, 0, 1e-8);
  });

  test("a flow with a depth has its layers halved too", async () => {
    // An even stream that has had no time to change falls to 0 in the layer at each wall. Halving
    // that layer of thickness h adds a hat of height ½, whose square integrates to h/12.
    const h = 1 / 4;
    const { check } = await checked(
      flowWith({
        mesh: grid(2, 2),
        problem: { viscosity: 1e-3, initial: [1, 0, 0], depth: { z: [0, 1], layers: 4 } },
        boundary: [
          { on: ["left", "right"], kind: "outflow" },
          { on: "all", kind: "slip" },
        ],
        time: { end: 1e-6, step: 1e-6 },
      }),
    );
    expectWithin(check.space, Math.sqrt((2 * h) / 12 / (1 - (2 * h) / 3)), 1e-5);
  });
});

test("steps that were shortened for accuracy are each halved", async () => {
  // An even field decays as e⁻ᵗ after a brief pulse, so all of its error is in time.
  const scenario = scenarioWith({
    domain: UNIT_INTERVAL,
    mesh: grid(4),
    problem: { wind: [0], absorption: 1, source: "exp(-((t-1)/0.01)^2)" },
    boundary: [],
    time: { end: 3 },
  });
  const { check, time, fields } = await checked(scenario);
  const exact = 0.01 * Math.sqrt(Math.PI) * Math.exp(-2 + 0.01 ** 2 / 4);
  expect(time.shortestStep).toBeLessThan(time.step);
  // The steps are chosen anew for the halved run, so the change is only of the size of the error.
  expectWithin(Math.log2(check.time / Math.abs(fields.u.max / exact - 1)), 0, 1);
  expectWithin(check.space, 0, 1e-8);
});
