import { describe, expect, test } from "vitest";
import { solve, sweep } from "../../../src/index.ts";
import { flowExample, flowWith, velocityOn } from "../../support/flow.ts";
import { expectClosed, orderOf } from "../../support/fluxes.ts";
import {
  expectWithin,
  scenarioWith,
  summaryOf,
  UNIT_INTERVAL,
  UNIT_SQUARE,
  valueOn,
} from "../../support/solving.ts";

const SIDES = ["left", "right", "bottom", "top"];
const grid = (cells, shape = "quad") => ({ kind: "grid", cells: [cells, cells], shape });

function expectFluxes(fluxes, exact, tolerance) {
  for (const [side, flux] of Object.entries(exact))
    expectWithin(fluxes[side], flux, tolerance, side);
}

test.each([["supg"], ["spectral"]])(
  "a tensor turns the flux of u = x + 2y, with %s",
  async (kind) => {
    const { fluxes, balance } = await summaryOf({
      mesh: grid(3),
      problem: {
        diffusivity: [
          [2, 0.5],
          [0.5, 1],
        ],
      },
      boundary: [valueOn("all", "x + 2y")],
      method: { kind },
      fluxes: SIDES,
    });
    expectFluxes(fluxes, { left: 3, right: -3, bottom: 2.5, top: -2.5 }, 1e-8);
    expectClosed(balance, 1e-8);
  },
);

test.each([
  [{ kind: "galerkin", degree: 2 }, 1e-10],
  [{ kind: "spectral", degree: 4 }, 1e-7],
])(
  "a heated cylinder loses its heat through mantle and ends, with %o",
  async (method, tolerance) => {
    // u = 1 − r² − y² in a cylinder of radius and height 1.
    const { fluxes, balance } = await summaryOf({
      domain: { ...UNIT_SQUARE, axisymmetric: true },
      mesh: grid(3),
      problem: { source: 6 },
      boundary: [valueOn("all", "1 - x^2 - y^2")],
      method,
      fluxes: SIDES,
    });
    expectFluxes(fluxes, { left: 0, right: 4 * Math.PI, bottom: 0, top: 2 * Math.PI }, tolerance);
    expectWithin(balance.gains.source, 6 * Math.PI, 1e-12);
    expectClosed(balance, tolerance);
  },
);

describe("spectral elements", () => {
  test("get each side's flux to their own accuracy", async () => {
    const { fluxes } = await summaryOf({
      mesh: grid(2),
      boundary: [valueOn("all", "exp(x) sin(y + 0.5)")],
      method: { kind: "spectral", degree: 10 },
      fluxes: SIDES,
    });
    const across = Math.cos(0.5) - Math.cos(1.5);
    expectFluxes(
      fluxes,
      { left: across, right: -Math.E * across, top: (1 - Math.E) * Math.cos(1.5) },
      1e-8,
    );
  });

  test("balance with varying data", async () => {
    const { balance } = await summaryOf({
      mesh: grid(3),
      problem: {
        diffusivity: "0.3 + x y",
        wind: ["1 + x^2", "sin(y)"],
        absorption: "x",
        source: "exp(y)",
        pointSources: [{ at: [0.4, 0.7], strength: 2 }],
      },
      boundary: [
        valueOn("left", 1),
        { on: "top", kind: "robin", alpha: "1 + x^3", value: "cos(4x)" },
      ],
      method: { kind: "spectral", degree: 4 },
      solver: { kind: "substructuring", tolerance: 1e-12 },
      fluxes: [],
    });
    expectClosed(balance);
  });
});

describe("periodic sides", () => {
  // u = sin(2πx + 1) (1 + y), in a wind of 1 along x.
  const periodic = (mesh, method) => ({
    domain: { ...UNIT_SQUARE, periodic: ["x"] },
    mesh,
    problem: {
      wind: [1, 0],
      source: "(1 + y) (4 pi^2 sin(2 pi x + 1) + 2 pi cos(2 pi x + 1))",
    },
    boundary: [valueOn("all", "sin(2 pi x + 1) (1 + y)")],
    method,
  });
  const through = 1.5 * (Math.sin(1) - 2 * Math.PI * Math.cos(1));
  const exact = { left: -through, right: through };

  test.each([
    ["quad", { kind: "galerkin" }, 1.8],
    ["triangle-sw-ne", { kind: "supg" }, 1.8],
    ["triangle-nw-se", { kind: "galerkin", degree: 2 }, 2.8],
  ])("pass on the flux, on a %s grid with %o", async (shape, method, least) => {
    const order = await orderOf(
      [8, 16, 32],
      (count) => periodic(grid(count, shape), method),
      exact,
    );
    expect(order).toBeGreaterThan(least);
  });

  test("pass it on with spectral elements", async () => {
    const method = { kind: "spectral", degree: 12 };
    const { fluxes } = await summaryOf({ ...periodic(grid(2), method), fluxes: SIDES });
    expectFluxes(fluxes, exact, 1e-6);
  });

  test("pass on a wave in time, and keep its amount", async () => {
    const { fluxes, balance } = await summaryOf({
      domain: { ...UNIT_INTERVAL, periodic: true },
      mesh: { kind: "grid", cells: [32] },
      problem: { diffusivity: 0.05, wind: [1], initial: "2 + sin(2 pi x)" },
      boundary: [],
      time: { end: 0.3, step: 0.002 },
      method: { kind: "galerkin", degree: 2 },
      fluxes: ["left", "right"],
    });
    const [height, phase] = [Math.exp(-0.06 * Math.PI ** 2), -0.6 * Math.PI];
    const flux = 2 + height * (Math.sin(phase) - 0.1 * Math.PI * Math.cos(phase));
    expectFluxes(fluxes, { left: -flux, right: flux }, 1e-4);
    expectClosed(balance);
  });
});

test("a flow gives the volume that passes each side", async () => {
  const { summary } = await solve(
    flowWith({
      mesh: { kind: "grid", cells: [16, 16] },
      boundary: [velocityOn("left", ["6y (1 - y)", 0]), { on: "right", kind: "outflow" }],
      fluxes: SIDES,
    }),
  );
  // The trapezoid rule gives the parabola 1 − h².
  expectFluxes(summary.fluxes, { left: 1 / 256 - 1, top: 0, bottom: 0 }, 1e-12);
  expectWithin(summary.fluxes.right, 1, 0.01);
});

test("a flow in time has their history", async () => {
  const time = { end: 0.1, step: 0.02 };
  const boundary = [
    velocityOn("left", ["10t", 0]),
    { on: "right", kind: "outflow" },
    { on: "all", kind: "slip" },
  ];
  const mesh = { kind: "grid", cells: [4, 4] };
  const { series } = (
    await solve({ ...flowExample("cavity"), mesh, boundary, time, fluxes: ["left"] })
  ).summary;
  series.time.forEach((t, i) => expectWithin(series["flux.left"][i], -10 * t, 1e-12));
});

test("a sweep measures the first named flux", async () => {
  const { points } = await sweep(
    scenarioWith({
      parameters: { k: { value: 1 } },
      problem: { diffusivity: "k" },
      boundary: [valueOn("left", 1), valueOn("right", 0)],
      fluxes: ["right", "left"],
      sweep: {
        over: [{ vary: "parameter", name: "k", from: 1, to: 3, count: 3 }],
        measure: "flux",
      },
    }),
  );
  expect(points).toHaveLength(3);
  points.forEach(({ at, values }) => expectWithin(values.flux, at[0], 1e-12));
});

test("dabs of dye count in the balance of a run", async () => {
  const { balance } = await summaryOf({
    problem: {
      wind: [1, 0],
      diffusivity: 0.1,
      dabs: [0, 0.033].map((time) => ({ time, at: [0.4, 0.5], radius: 0.2, amount: 0.25 })),
    },
    time: { end: 0.1, step: 0.01 },
    fluxes: [],
  });
  expect(balance.gains.dabs).toBe(0.5);
  expectClosed(balance);
});

describe("regions", () => {
  const circle = (name, radius) => ({ name, kind: "circle", center: [0, 0], radius });
  const disk = (boundary, problem = {}) => ({
    domain: { kind: "shapes", shapes: [circle("rim", 2), { ...circle("core", 1), region: true }] },
    mesh: { kind: "unstructured", size: 0.25 },
    method: { kind: "galerkin", degree: 2 },
    problem,
    boundary,
    fluxes: ["rim", "core", "all"],
  });

  test("an outline with a value feeds the domain", async () => {
    const { fluxes, balance } = await summaryOf(disk([valueOn("core", 1), valueOn("rim", 0)]));
    const flux = (2 * Math.PI) / Math.LN2;
    expectFluxes(fluxes, { core: -flux, rim: flux, all: flux }, 1e-3);
    expectClosed(balance);
  });

  test("a region's own source and a point source leave through the rim", async () => {
    const problem = {
      regions: { core: { diffusivity: 5, source: 2 } },
      pointSources: [{ at: [1.4, 0.2], strength: 3 }],
    };
    const { fluxes, balance } = await summaryOf(disk([valueOn("rim", 0)], problem));
    expectWithin(fluxes.rim, 2 * Math.PI + 3, 1e-3);
    expectWithin(balance.gains.pointSources, 3, 1e-12);
    expectClosed(balance);
  });

  test("an outline without one lets nothing out, and says so", async () => {
    const { fluxes, warnings } = await summaryOf(disk([valueOn("rim", 0)], { source: 1 }));
    expectFluxes(fluxes, { core: 0, rim: 4 * Math.PI }, 1e-4);
    expect(warnings.join()).toContain("“core” belongs to a region and carries no value");
  });
});

test.each(["lps", "supg"])("the state of a control problem balances, with %s", async (kind) => {
  const { summary } = await solve({
    ...scenarioWith({
      boundary: [{ on: "top", kind: "control", part: [0.2, 0.7] }, valueOn("left", 1)],
    }),
    problem: {
      kind: "control",
      diffusivity: 0.05,
      wind: [1, 0.2],
      source: "x",
      absorption: 0.5,
      target: 2,
      beta: 0.01,
      controlIn: "y < 0.4",
    },
    method: { kind },
    solver: { kind: "direct" },
    fluxes: ["top"],
  });
  expect(summary.balance.gains.control).toBeGreaterThan(0.1);
  expectClosed(summary.balance);
});

describe("coefficients that depend on u", () => {
  // With k = 1 + u, the potential u + u²/2 falls evenly from 1.5 to 0.
  const wall = {
    mesh: grid(6),
    problem: { diffusivity: "1 + u" },
    boundary: [valueOn("left", 1), valueOn("right", 0)],
    fluxes: SIDES,
  };

  test("conduct as Kirchhoff's transform says", async () => {
    const { fluxes, balance } = await summaryOf(wall);
    expectFluxes(fluxes, { left: -1.5, right: 1.5, top: 0 }, 1e-8);
    expectClosed(balance, 1e-8);
  });

  test.each([["supg"], ["space-time"]])("balance over a run, with %s", async (kind) => {
    const problem = {
      diffusivity: "0.1 (1 + u)",
      wind: ["u", 0],
      absorption: "u",
      initial: "1 - x",
    };
    const time = { end: 0.1, step: 0.02 };
    expectClosed((await summaryOf({ ...wall, problem, time, method: { kind } })).balance, 1e-6);
  });
});
