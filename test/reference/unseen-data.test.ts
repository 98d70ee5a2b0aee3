import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { afterRemedy, faultScenario, faultSummary } from "../support/faults.ts";
import {
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  UNIT_INTERVAL,
  valueOn,
} from "../support/solving.ts";

const probeOf = (summary) => summary.fields.u.probes[0];
const grid = (cells, shape?) => ({ kind: "grid", cells, shape });

const DISCRETIZATIONS = [
  { mesh: grid([9, 9]) },
  { mesh: grid([9, 9], "triangle-sw-ne") },
  { mesh: { kind: "unstructured", size: 0.13, shape: "quad" } },
  { mesh: { kind: "unstructured", size: 0.13 }, method: { kind: "supg", degree: 2 } },
  { mesh: grid([6, 6]), method: { kind: "galerkin", degree: 2 } },
];

/** Each has the integral 1 over the unit square. */
const NARROW = [
  "(abs(x-0.31)<1e-4 && abs(y-0.62)<1e-4) / 4e-8",
  "((x-0.31)^2 + (y-0.62)^2 < 1e-4) / (pi*1e-4)",
  "exp(-((x-0.31)^2 + (y-0.62)^2)/1e-6) / (pi*1e-6)",
  "(abs(y-0.31)<1e-5) / 2e-5",
  "(abs(x-y-0.2)<0.005) / 0.008",
  "max(0, 1 - abs(x-0.31)/0.002) / 0.002",
];

describe.each(DISCRETIZATIONS)("on %j", (discretization) => {
  const amountAfterUnitTime = async (overrides) => {
    const summary = await summaryOf({
      ...discretization,
      boundary: [],
      time: { end: 1, step: 0.125 },
      ...overrides,
    });
    expect(summary.warnings).toEqual([]);
    return summary.series.integral.at(-1);
  };

  test.each(NARROW)("the source %s gives its amount", async (source) => {
    expectWithin(await amountAfterUnitTime({ problem: { source } }), 1, 3e-3);
  });

  test.each(NARROW)("the initial value 293 + %s has its amount", async (spike) => {
    expectWithin(await amountAfterUnitTime({ problem: { initial: `293 + ${spike}` } }), 294, 3e-3);
  });

  test.each([
    { value: 500, where: "0.411 < y < 0.413" },
    { value: "500 (0.411 < y < 0.413)" },
    { value: "exp(-((y-0.41)/0.001)^2) / (0.001 sqrt(pi))" },
    { value: 20, part: [0.4, 0.45] },
  ])("the flux %j gives its amount", async (rule) => {
    const boundary = [{ on: "left", kind: "flux", ...rule }];
    expectWithin(await amountAfterUnitTime({ boundary }), 1, 1e-4);
  });
});

test.each([
  { method: { kind: "supg" } },
  { method: { kind: "afc" } },
  {
    method: { kind: "spectral", degree: 8 },
    mesh: grid([5, 5]),
    solver: { kind: "substructuring" },
  },
])("a point source has its Green's function with %j", async (changes) => {
  const summary = await faultSummary("point-source-box", changes);
  expectWithin(probeOf(summary), 0.098, 0.001);
  expect(summary.warnings).toEqual([]);
});

test("a narrow source is found on an ambient level, and upwind of a large one", async () => {
  const heater = "20 (abs(x-0.513) < 0.002 && abs(y-0.513) < 0.002) / 0.004^2";
  const peakWith = async (source) =>
    (await summaryOf({ mesh: grid([32, 32]), problem: { absorption: 100, source }, boundary: [] }))
      .fields.u.max;
  expectWithin(await peakWith(`100 * 293.15 + ${heater}`), 293.15 + (await peakWith(heater)), 0.02);

  const summary = await summaryOf({
    domain: UNIT_INTERVAL,
    mesh: grid([50]),
    problem: {
      diffusivity: 1e-4,
      wind: [1],
      source: "0.001 (abs(x-0.113) < 1e-4)/2e-4 + 10 (x > 0.8)",
    },
    boundary: [valueOn("left", 0)],
    probes: [[0.4]],
  });
  expectWithin(probeOf(summary), 0.001, 5e-6);
});

test("a layer that is there for only part of a run is warned of", async () => {
  const diffusivity = "0.3 < t < 0.45 && abs(x - 0.513) < 0.001 ? 1e-4 : 1";
  const { warnings } = await summaryOf({ problem: { diffusivity }, time: { end: 0.5 } });
  expect(warnings).toEqual([expect.stringMatching(/diffusivity jumps inside cells/)]);
});

test("a narrow source keeps the bound on its other side", async () => {
  expect((await faultSummary("point-source-box")).bounds.lower).toBe(0);
});

test("a point release spreads as the heat kernel", async () => {
  const summary = await faultSummary("point-release");
  expectWithin(summary.series.integral.at(-1), 100, 0.05);
  expectWithin(probeOf(summary), 100 / Math.sqrt(8 * Math.PI), 0.05);
});

test("an inlet narrower than an edge lets in what it should", async () => {
  expectWithin((await faultSummary("narrow-inlet-flux")).series.integral.at(-1), 1, 1e-6);
});

test("a narrow sink draws u to the level f/s", async () => {
  const sink = "1e7 (abs(x - 0.503) < 0.001)";
  const summary = await summaryOf({
    domain: UNIT_INTERVAL,
    mesh: grid([20]),
    problem: { wind: [0], absorption: sink, source: `7 (${sink})` },
    boundary: [],
    probes: [[0.1]],
  });
  expectWithin(probeOf(summary), 7, 1e-6);
  expect(summary.warnings).toEqual([
    expect.stringMatching(/absorption jumps inside cells near x = 0\.50/),
  ]);
});

test("a source that is only a line is not passed over", async () => {
  const { warnings } = await summaryOf({ problem: { source: "x == 0.3" } });
  expect(warnings).toEqual([expect.stringMatching(/problem.source is too narrow .* near \(0\.3,/)]);
});

describe("a coefficient that the cells cannot follow", () => {
  test.each([
    ["on a grid, by a grid that fits", {}, 1e-6],
    [
      "in 1D",
      { domain: UNIT_INTERVAL, mesh: { kind: "unstructured", size: 0.04 }, probes: [[0.25]] },
      3e-5,
    ],
    [
      "with spectral elements",
      { mesh: grid([3, 1]), method: { kind: "spectral", degree: 4 } },
      1e-6,
    ],
  ])("is pointed at and mended: a thin layer %s", async (_name, changes, tolerance) => {
    const scenario = { ...faultScenario("thin-layer-missed"), ...changes };
    if (scenario.domain.kind === "interval") scenario.problem.wind = [0];
    const { summary } = await solve(scenario);
    expect(summary.warnings).toEqual([
      expect.stringMatching(/diffusivity jumps inside cells near/),
    ]);
    expectWithin(summary.advice[0].point[0], 0.5, 0.00501);
    const mended = await afterRemedy(scenario, summary);
    // Resistances in series.
    expectWithin(probeOf(mended), 0.25 / (0.99 + 100), tolerance);
    expect(mended.warnings).toEqual([]);
  });

  test("is pointed at and refined: a slanted inclusion", async () => {
    const summary = await faultSummary("drawn-inclusion");
    const [x, y] = summary.advice[0].point;
    expectWithin(Math.abs(x - 0.5) + Math.abs(y - 0.3), 0.15, 1e-9);
    expectWithin(
      probeOf(await afterRemedy(faultScenario("drawn-inclusion"), summary)),
      0.013855,
      2e-4,
    );
  });

  test.each([
    [{ diffusivity: "1 - 0.999 exp(-((x-0.41)/0.003)^2)" }, /diffusivity/],
    [{ diffusivity: "y < 0.3 ? 1 : 3" }, /diffusivity/],
    [{ wind: ["100 (abs(y-0.41) < 0.004)", 0] }, /wind/],
  ])("is warned of: %j", async (problem, pattern) => {
    expect((await summaryOf({ problem })).advice[0].warning).toMatch(pattern);
  });

  test.each([
    { diffusivity: "x < 0.25 ? 1 : 1000" },
    { diffusivity: "y > x ? 1 : 1000" },
    { diffusivity: "0.01 + abs(x - 0.3)" },
    { diffusivity: "y^(6/7)", wind: ["y^(1/7)", 0] },
    { diffusivity: "exp(5x)", wind: ["log(1 + 1000y)", 0], absorption: "1 + sin(20x)" },
    { diffusivity: "x < 0.3 ? 1 : 1.02" },
  ])("is not what %j is", async (problem) => {
    const { warnings } = await summaryOf({ mesh: grid([8, 8], "triangle-sw-ne"), problem });
    expect(warnings).toEqual([]);
  });
});

test.each([
  [[valueOn("left", 1, "0.41 < y < 0.43"), valueOn("all", 0)], /too narrow .* no effect/],
  [[valueOn("left", 1, "0.42 < y < 0.45"), valueOn("all", 0)], /too narrow .* 417%/],
  [[valueOn("all", "exp(-((y-0.44)/0.01)^2)")], /between the nodes/],
])("a given value that the edges cannot follow is warned of: %j", async (boundary, pattern) => {
  const scenario = scenarioWith({ boundary });
  const { summary } = await solve(scenario);
  expect(summary.warnings).toEqual([expect.stringMatching(pattern)]);
  const mended = await afterRemedy(scenario, summary);
  expect(mended.fields.u.max).toBeGreaterThan(0.5);
  expect(mended.warnings).toEqual([]);
});

test("a control's target between the nodes is warned of", async () => {
  const target = "(x-0.44)^2 + (y-0.44)^2 < 1e-3";
  const { warnings } = await summaryOf({ problem: { kind: "control", beta: 1e-4, target } });
  expect(warnings).toEqual([expect.stringMatching(/target has a feature near/)]);
});

describe("τ on stretched cells", () => {
  // The largest nodal errors are those of a separate prototype, on the same grid.
  test.each([
    [undefined, 0.037],
    ["chord", 0.008],
    ["extent", 0.729],
  ])("with the length %s leaves an error of %f", async (length, error) => {
    const mesh = { ...faultScenario("stretched-cells").mesh, shape: "triangle-sw-ne" };
    const summary = await faultSummary("stretched-cells", {
      mesh,
      method: { kind: "supg", length },
    });
    expectWithin(summary.error.max, error, 1e-3);
  });

  test.each(["supg", "gls", "upwind", "fic", "fic-absorption", "fic-adaptive", "crosswind"])(
    "lets %s keep the layer",
    async (kind) =>
      expectWithin(
        probeOf(await faultSummary("stretched-cells", { method: { kind } })),
        0.158,
        0.04,
      ),
  );
});

describe("a steady problem with no single solution", () => {
  test("is named: a source on closed streamlines", async () => {
    expect((await faultSummary("no-solution")).warnings).toEqual([
      expect.stringMatching(/no solution.*closed streamlines/),
    ]);
  });

  test.each([{ source: "x" }, { absorption: 1 }, { diffusivity: 0.01 }, { wind: ["1", "x"] }])(
    "is not one with %j",
    async (change) => {
      const problem = { ...faultScenario("no-solution").problem, ...change };
      expect((await faultSummary("no-solution", { problem })).warnings).toEqual([]);
    },
  );

  test("is named: growth at an eigenvalue, but not beside it", async () => {
    const withGrowth = (absorption) =>
      summaryOf({ mesh: grid([16, 16]), problem: { absorption, source: 1 } });
    expect((await withGrowth("-2 pi^2")).warnings).toEqual([expect.stringMatching(/eigenvalue/)]);
    expect((await withGrowth(-15)).warnings).toEqual([]);
  });

  test("is named: drift in a closed box", async () => {
    expect((await refusalOf(faultScenario("closed-drift-steady"))).reason).toMatch(
      /total amount of u is not fixed/,
    );
  });
});

test("Danckwerts' inlet says what enters", async () => {
  const summary = await faultSummary("danckwerts-warning");
  // u(1) = 4a e^(Pe/2) / ((1 + a)² e^(a Pe/2) − (1 − a)² e^(−a Pe/2)), with a² = 1 + 4sk/w²
  const a = Math.sqrt(1 + 8 / 9);
  const outlet =
    (4 * a * Math.exp(1.5)) /
    ((1 + a) ** 2 * Math.exp(1.5 * a) - (1 - a) ** 2 * Math.exp(-1.5 * a));
  expectWithin(summary.fields.u.probes[1], outlet, 1e-4);
  expect(summary.warnings).toEqual([]);
});
