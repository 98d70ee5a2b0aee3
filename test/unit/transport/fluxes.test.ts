import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { expectClosed, orderOf } from "../../support/fluxes.ts";
import { boundedProblem, hundredths } from "../../support/random-problems.ts";
import {
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  UNIT_INTERVAL,
  valueOn,
} from "../../support/solving.ts";

const SIDES = ["left", "right", "bottom", "top"];
const grid = (cells, shape = "quad") => ({ kind: "grid", cells: [cells, cells], shape });
const line = (cells) => ({ domain: UNIT_INTERVAL, mesh: { kind: "grid", cells: [cells] } });
const galerkin = (degree) => ({ kind: "galerkin", degree });

describe("exact fluxes", () => {
  test("SUPG gets the flux through a boundary layer that it does not resolve", async () => {
    // u = (e^(x/k) − 1)/(e^(1/k) − 1), turned over, carries the flux u − k u′ = 1 throughout.
    const { fluxes } = await summaryOf({
      problem: { diffusivity: 0.001, wind: [1, 0] },
      boundary: [valueOn("all", "1 - exp((x - 1)/0.001)")],
      method: { kind: "supg" },
      fluxes: SIDES,
    });
    const exact = { left: -1, right: 1, bottom: 0, top: 0 };
    for (const side of SIDES) expectWithin(fluxes[side], exact[side], 1e-12, side);
  });

  test.each([1, 2])("a boundary layer's converges at twice the degree %i", async (degree) => {
    const layer = (count) => ({
      ...line(count),
      problem: { diffusivity: 0.25, wind: [1] },
      boundary: [valueOn("left", 0), valueOn("right", 1)],
      method: galerkin(degree),
    });
    const flux = 1 / Math.expm1(4);
    expectWithin(await orderOf([8, 16, 32], layer, { left: flux, right: -flux }), 2 * degree, 0.1);
  });

  test.each([1, 2])("so does a fin's with a Robin tip, at the degree %i", async (degree) => {
    const fin = (count) => ({
      ...line(count),
      problem: { wind: [0], absorption: 4 },
      boundary: [valueOn("left", 1), { on: "right", kind: "robin", alpha: 3, value: 0 }],
      method: galerkin(degree),
    });
    const below = Math.cosh(2) + 1.5 * Math.sinh(2);
    const exact = { left: (-2 * (Math.sinh(2) + 1.5 * Math.cosh(2))) / below, right: 3 / below };
    expectWithin(await orderOf([4, 8, 16], fin, exact), 2 * degree, 0.1);
  });

  test.each([
    [1, 1.8],
    [2, 3.6],
  ])("an annulus conducts 2π/ln 2, at the degree %i", async (degree, least) => {
    const circle = (name, radius) => ({ name, kind: "circle", center: [0, 0], radius });
    const shapes = [circle("outer", 2), { ...circle("inner", 1), subtract: true }];
    const annulus = (count) => ({
      domain: { kind: "shapes", shapes },
      mesh: { kind: "unstructured", size: 0.4 / count, refinements: Math.log2(count) },
      boundary: [valueOn("inner", 1), valueOn("outer", 0)],
      method: galerkin(degree),
    });
    const flux = (2 * Math.PI) / Math.LN2;
    expect(await orderOf([1, 2, 4], annulus, { inner: -flux, outer: flux })).toBeGreaterThan(least);
  });

  // u = eˣ sin(y + ½) is harmonic, and has a flux through both sides of every corner.
  const cosines = [Math.cos(0.5), Math.cos(1.5)];
  const HARMONIC = {
    left: cosines[0] - cosines[1],
    right: Math.E * (cosines[1] - cosines[0]),
    bottom: (Math.E - 1) * cosines[0],
    top: (1 - Math.E) * cosines[1],
  };
  const fixedAllRound = valueOn("all", "exp(x) sin(y + 0.5)");

  test.each([
    ["quad", 1, 1.9],
    ["triangle-sw-ne", 1, 1.9],
    ["quad", 2, 2.9],
    ["triangle-nw-se", 2, 2.9],
  ])("fixed sides share their corners on a %s grid of degree %i", async (shape, degree, least) => {
    const square = (count) => ({
      mesh: grid(count, shape),
      boundary: [fixedAllRound],
      method: galerkin(degree),
    });
    expect(await orderOf([8, 16, 32], square, HARMONIC)).toBeGreaterThan(least);
  });

  test("a side with a given flux gets none of a corner's reaction", async () => {
    const bottom = { on: "bottom", kind: "flux", value: "-exp(x) cos(0.5)" };
    const top = { on: "top", kind: "robin", alpha: 2, value: "exp(x) (cos(1.5) + 2 sin(1.5))" };
    const square = (count) => ({ mesh: grid(count), boundary: [bottom, top, fixedAllRound] });
    const { fluxes } = await summaryOf({ ...square(8), fluxes: ["bottom"] });
    expectWithin(fluxes.bottom, HARMONIC.bottom, 1e-7);
    expect(await orderOf([8, 16, 32], square, HARMONIC)).toBeGreaterThan(1.9);
  });

  test("each term of the balance has its own exact value", async () => {
    // u = 1 + x solves this, and linear elements hold it.
    const { balance, fluxes } = await summaryOf({
      problem: { wind: ["x", 0], absorption: 2, source: "2 + 3x" },
      boundary: [valueOn("all", "1 + x")],
      fluxes: ["all", "right"],
    });
    expect(Object.keys(balance.gains)).toEqual(["source", "absorption", "windDivergence"]);
    expectWithin(balance.gains.source, 3.5, 1e-12);
    expectWithin(balance.gains.absorption, -3, 1e-12);
    expectWithin(balance.gains.windDivergence, 1.5, 1e-12);
    expectWithin(fluxes.right, 1, 1e-12);
    expectWithin(fluxes.all, 2, 1e-12);
  });

  test("a heated duct agrees with FreeFEM", async () => {
    // FreeFEM's quadratic elements on 160 × 80 squares, with the fluxes integrated along the sides.
    const { fluxes } = await summaryOf({
      domain: { kind: "rectangle", x: [0, 2], y: [0, 1] },
      mesh: { kind: "grid", cells: [32, 16] },
      problem: {
        diffusivity: "0.05 (1 + x y)",
        wind: ["4y (1 - y)", 0],
        absorption: 0.3,
        source: "exp(-20 ((x - 0.7)^2 + (y - 0.4)^2))",
      },
      boundary: [valueOn("left", 0.2), { on: "top", kind: "robin", alpha: 0.5, value: 0.1 }],
      method: galerkin(2),
      fluxes: SIDES,
    });
    expectWithin(fluxes.right, 0.145862, 1e-6);
    expectWithin(fluxes.top, 6.831e-5, 1e-6);
    expectWithin(fluxes.left, -0.137808, 1e-5);
    expect(fluxes.bottom).toBe(0);
  });

  test("a name that is no side is refused", async () => {
    const error = await refusalOf(scenarioWith({ fluxes: ["left", "outlet"] }));
    expect(error.message).toContain("fluxes[1]: there is no side “outlet”");
  });
});

describe("in time", () => {
  const cooling = (method, step) => ({
    ...line(64),
    problem: { wind: [0], initial: "sin(pi x)" },
    time: { end: 0.2, step },
    method,
    fluxes: ["left"],
  });

  test.each([[galerkin(2)], [{ kind: "space-time" }]])(
    "the flux of a cooling rod follows π e^(−π²t) with %o",
    async (method) => {
      const { fluxes, series, balance } = await summaryOf(cooling(method, 0.002));
      const exact = (time) => Math.PI * Math.exp(-(Math.PI ** 2) * time);
      expectWithin(fluxes.left / exact(0.2), 1, 1e-3);
      // The first two steps have no trend to go by, and lag by half a step.
      series.time.forEach((time, i) =>
        expectWithin(series["flux.left"][i] / exact(time), 1, i < 3 ? 0.011 : 1e-3),
      );
      expectWithin(balance.sides.left, (exact(0) - exact(0.2)) / Math.PI ** 2, 2e-4);
      expectClosed(balance);
    },
  );
});

describe("the balance closes", () => {
  const naturalRules = [
    { on: "all", kind: "robin", alpha: "1 + y^2", value: "x", where: "x > 0.55" },
    { on: "all", kind: "flux", value: "0.3 cos(3x)", where: "y > 0.7" },
  ];
  const randomProblem = fc
    .tuple(boundedProblem, hundredths(0.5, 2))
    .map(([scenario, strength]) => ({
      ...scenario,
      problem: {
        ...scenario.problem,
        diffusivity: `${Math.max(1e-3, scenario.problem.diffusivity)} (2 + sin(x y))`,
        source: `${strength} (x > 0.31 ? 2 : y)`,
      },
      boundary: [...naturalRules, ...scenario.boundary],
      fluxes: ["all"],
    }));
  const variants = ({ kind, options }) =>
    options.degree ? [{ kind }, { kind, degree: 2 }] : [{ kind }];
  const inPlane = METHODS.filter(({ isOneDimensional }) => !isOneDimensional);
  const seeded = (index, count) => fc.sample(randomProblem, { seed: 16 + index, numRuns: count });

  test.for(inPlane.filter(({ isSteady }) => isSteady).flatMap(variants))(
    "on random problems with %o",
    async (method) => {
      for (const scenario of seeded(method.kind.length, 3)) {
        const { summary } = await solve({ ...scenario, method });
        expectClosed(summary.balance);
      }
    },
  );

  test.for(METHODS.filter(({ isSteady }) => isSteady).flatMap(variants))(
    "on an interval with %o",
    async (method) => {
      const { balance } = await summaryOf({
        ...line(11),
        problem: {
          diffusivity: "0.02 (1 + x)",
          wind: ["1 + x"],
          absorption: "3x",
          source: "1 - x",
        },
        boundary: [valueOn("left", 1), { on: "right", kind: "robin", alpha: 2, value: 0.5 }],
        method,
        fluxes: [],
      });
      expectClosed(balance);
      expect("stabilization" in balance.gains).toBe(["gls", "sgs"].includes(method.kind));
    },
  );

  // Steps that are chosen for accuracy are tried and rejected, which is slow with such data.
  const choosesSteps = ({ kind, degree, theta }) => kind === "supg" && !degree && !theta;
  const IN_TIME = [
    ...METHODS.filter(({ isTransient }) => isTransient).flatMap(variants),
    { kind: "supg", theta: 1 },
    { kind: "taylor-galerkin", mass: "consistent" },
  ];
  test.for(IN_TIME)("over a run whose data jump and drift, with %o", async (method) => {
    const { balance, series } = await summaryOf({
      mesh: grid(5, "triangle-sw-ne"),
      problem: {
        diffusivity: 0.2,
        wind: ["1 + t x", "y (1 - t)"],
        absorption: "1 + t",
        source: "t < 0.037 ? 4x : 0",
        initial: "x y",
      },
      boundary: [
        valueOn("left", "1 + sin(9t)"),
        valueOn("bottom", 0),
        { on: "top", kind: "robin", alpha: "1 + t", value: "t > 0.061 ? 1 : 0" },
      ],
      time: { end: 0.1, ...(!choosesSteps(method) && { step: 0.005 }) },
      method,
      fluxes: ["all"],
    });
    expectClosed(balance);
    expectWithin(balance.storage, series.integral.at(-1) - series.integral[0], 1e-14);
  });

  test("to the tolerance of an iterative solver", async () => {
    const solver = { kind: "gmres", preconditioner: "ilu", tolerance: 1e-9 };
    const { summary } = await solve({ ...seeded(0, 1)[0], solver });
    expectClosed(summary.balance, 1e-7);
  });

  test("where the source had to be levelled", async () => {
    const { balance } = await summaryOf({
      problem: { source: "exp(x)" },
      boundary: [{ on: "left", kind: "flux", value: -1.718 }],
      fluxes: [],
    });
    expectWithin(balance.gains.levelling, 1.718 - Math.expm1(1), 1e-6);
    expectClosed(balance);
  });
});
