import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";

const SQUARE = {
  version: 1,
  domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
  mesh: { kind: "grid", cells: [24, 24], shape: "quad" },
  boundary: [],
};
const LINE = {
  version: 1,
  domain: { kind: "interval", x: [0, 4] },
  mesh: { kind: "grid", cells: [400] },
  boundary: [{ on: "left", kind: "value", value: 0 }],
};
const STILL = { kind: "transport", diffusivity: 0.01, wind: [0, 0] };

async function summaryOf(scenario) {
  return (await solve(scenario)).summary;
}

describe("paint", () => {
  const across = {
    value: 3,
    radius: 0.2,
    points: [
      [0.5, -1],
      [0.5, 2],
    ],
  };
  // The stroke covers 1.5 radii of the formula's 1 with its 3.
  const amount = 1 + (3 - 1) * 1.5 * 0.2;

  /** u(½) for −0.01 u″ + u = f between insulated ends, by Green's function. */
  function middleValue() {
    const pieces = 2000;
    let sum = 0;
    for (let i = 0; i < pieces; i++) {
      const x = (0.5 * (i + 0.5)) / pieces;
      const s = Math.min(1, Math.max(0, (x - 0.3) / 0.1));
      sum += ((1 + 2 * s * s * (3 - 2 * s)) * Math.cosh(x / 0.1) * 0.5) / pieces;
    }
    return sum / (0.1 * Math.sinh(5));
  }

  test.each([{ kind: "supg" }, { kind: "galerkin", degree: 2 }, { kind: "spectral", degree: 4 }])(
    "a painted source covers the formula, with %o",
    async (method) => {
      const problem = { ...STILL, absorption: 1, source: 1, painted: { source: [across] } };
      const { fields, bounds } = await summaryOf({
        ...SQUARE,
        problem,
        method,
        probes: [[0.5, 0.3]],
      });
      expect(fields.u.probes[0] / middleValue()).toBeCloseTo(1, 2);
      expect([bounds.lower, bounds.upper]).toEqual([1, 3]);
    },
  );

  test("a painted start covers the formula, and sets the bounds", async () => {
    const problem = { ...STILL, initial: 1, painted: { initial: [across] } };
    const { series, bounds } = await summaryOf({ ...SQUARE, problem, time: { end: 0.1 } });
    expect(series.integral.at(-1)).toBeCloseTo(amount, 2);
    expect([bounds.lower, bounds.upper]).toEqual([1, 3]);
  });

  test("paint that is idle, or narrower than the cells, is warned of", async () => {
    const painted = {
      initial: [across],
      source: [{ value: 1, radius: 1e-3, points: [[0.5, 0.5]] }],
    };
    const { warnings } = await summaryOf({
      ...SQUARE,
      problem: { ...STILL, absorption: 1, painted },
    });
    expect(warnings.join()).toMatch(/painted start has no effect.*narrower than the cells/);
  });
});

describe("dabs", () => {
  /** The bell of amount 1 and radius 0.3 at x = 1, after the wind 1 and k = 0.01 have acted on it. */
  function carriedBell(x, age) {
    const pieces = 600;
    let sum = 0;
    for (let i = 0; i < pieces; i++) {
      const s = (2 * (i + 0.5)) / pieces - 1;
      const kernel = Math.exp(-((x - 1 - 0.3 * s - age) ** 2) / (0.04 * age));
      sum += ((15 / 16) * (1 - s * s) ** 2 * kernel * 2) / pieces;
    }
    return sum / Math.sqrt(0.04 * Math.PI * age);
  }
  const drift = (dabs, more = {}) => ({
    ...LINE,
    problem: { kind: "transport", diffusivity: 0.01, wind: [1], dabs },
    time: { end: 1 },
    probes: [[1.4], [1.7], [1.9]],
    ...more,
  });
  const dab = { time: 0.3137, at: [1], radius: 0.3, amount: 1 };

  test.each([
    [{ kind: "supg" }, { end: 1 }],
    [
      { kind: "galerkin", degree: 2 },
      { end: 1, step: 0.005 },
    ],
    [{ kind: "space-time" }, { end: 1, step: 0.02 }],
    [{ kind: "taylor-galerkin" }, { end: 1 }],
  ])("one between two steps drifts and spreads as it should, with %o", async (method, time) => {
    const summary = await summaryOf(drift([dab], { method, time }));
    [1.4, 1.7, 1.9].forEach((x, i) => {
      expect(Math.abs(summary.fields.u.probes[i] - carriedBell(x, 1 - dab.time))).toBeLessThan(
        0.01,
      );
    });
    const landing = summary.series.integral.findIndex((integral) => integral > 0);
    expect(summary.series.time[landing]).toBeCloseTo(dab.time, 12);
    expect(summary.series.integral[landing]).toBeCloseTo(1, 12);
    expect(summary.time.dabbed).toBe(1);
    expect(summary.bounds.upper).toBeCloseTo(15 / 16 / 0.3, 3);
    expect(summary.warnings).toEqual([]);
  });

  test("a later dab leaves every earlier number as it was", async () => {
    const one = await summaryOf(drift([dab]));
    const two = await summaryOf(drift([{ ...dab, time: 0.7531 }, dab]));
    const count = one.series.time.findIndex((time) => time > 0.75);
    expect(two.series.max.slice(0, count)).toEqual(one.series.max.slice(0, count));
    expect(two.series.integral.at(-1)).toBeCloseTo(2, 9);
  });

  test("the amount is exact in a corner, under a cell's size, at the start and at the end", async () => {
    const dabs = [
      { time: 0, at: [0, 0], radius: 0.2, amount: 1 },
      { time: 0.05, at: [0.51, 0.52], radius: 1e-6, amount: 2 },
      { time: 0.1, at: [0.7, 0.2], radius: 0.2, amount: -0.5 },
    ];
    const { series } = await summaryOf({
      ...SQUARE,
      problem: { ...STILL, dabs },
      time: { end: 0.1 },
    });
    expect(series.integral.at(-1)).toBeCloseTo(2.5, 10);
  });

  test("those outside or after the end add nothing, and say so", async () => {
    const { warnings, time } = await summaryOf(
      drift([
        { ...dab, at: [5] },
        { ...dab, time: 2 },
      ]),
    );
    expect(time.dabbed).toBe(0);
    expect(warnings.join()).toMatch(/ends earlier.*\(5, 0\) is outside/);
  });

  test("a flow carries one along, and is not changed by it", async () => {
    const channel = (dabs) => ({
      version: 1,
      domain: { kind: "rectangle", x: [0, 2], y: [0, 1] },
      mesh: { kind: "grid", cells: [48, 24], shape: "triangle-sw-ne" },
      problem: { kind: "flow", viscosity: 0.01, initial: [1, 0], dye: { dabs } },
      boundary: [
        { on: "left", kind: "velocity", value: [1, 0] },
        { on: ["top", "bottom"], kind: "slip" },
        { on: "right", kind: "outflow" },
      ],
      time: { end: 0.6 },
      probes: [[1, 0.5]],
    });
    const plain = await summaryOf(channel([]));
    const amount = (Math.PI / 3) * 0.4 ** 2;
    const { fields } = await summaryOf(
      channel([{ time: 0.1003, at: [0.5, 0.5], radius: 0.4, amount }]),
    );
    expect(fields.vx).toEqual(plain.fields.vx);
    expect(fields.dye.l2).toBeCloseTo(0.4 * Math.sqrt(Math.PI / 5), 2);
    expect(fields.dye.probes[0]).toBeCloseTo(1, 1);
  });
});

describe("with the other features", () => {
  test("paint covers a region's source and one that depends on u", async () => {
    const everywhere = { value: 4, radius: 3, points: [[0.5, 0.5]] };
    const square = (name, to) => ({
      name,
      kind: "polygon",
      points: [
        [0, 0],
        [to, 0],
        [to, to],
        [0, to],
      ],
    });
    const { fields } = await summaryOf({
      ...SQUARE,
      domain: {
        kind: "shapes",
        shapes: [square("room", 1), { ...square("stove", 0.5), region: true }],
      },
      mesh: { kind: "unstructured", size: 0.2 },
      problem: {
        ...STILL,
        absorption: 2,
        source: "1 - u^2",
        regions: { stove: { source: 9 } },
        painted: { source: [everywhere] },
      },
    });
    expect([fields.u.min, fields.u.max]).toEqual([expect.closeTo(2, 8), expect.closeTo(2, 8)]);
  });

  test.each([
    [{ axisymmetric: true }, "0.01"],
    [{ periodic: ["x", "y"] }, "0.01 (1 + u^2)"],
  ])("a dab's amount is kept, with %o", async (more, diffusivity) => {
    const { series } = await summaryOf({
      ...SQUARE,
      domain: { ...SQUARE.domain, ...more },
      mesh: { kind: "grid", cells: [10, 10] },
      problem: {
        ...STILL,
        diffusivity,
        dabs: [{ time: 0.033, at: [0.1, 0.9], radius: 0.3, amount: 0.1 }],
      },
      time: { end: 0.1, step: 0.02 },
    });
    expect(series.integral.at(-1)).toBeCloseTo(0.1, 7);
  });
});
