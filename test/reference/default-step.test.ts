import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { afterRemedy, faultScenario, faultSummary } from "../support/faults.ts";
import {
  expectAllWithin,
  expectWithin,
  summaryOf,
  UNIT_INTERVAL,
  valueOn,
} from "../support/solving.ts";

const probeOf = (summary) => summary.fields.u.probes[0];

function rod({ problem = {}, ...overrides }) {
  return summaryOf({
    domain: UNIT_INTERVAL,
    mesh: { kind: "grid", cells: [50] },
    problem: { wind: [0], ...problem },
    probes: [[0.5]],
    ...overrides,
  });
}

/** u(x, t) of a unit rod that starts at 1, with 0 at both ends. */
function quenched(x, t) {
  let sum = 0;
  for (let n = 1; n < 400; n += 2) {
    const wave = n * Math.PI;
    sum += (4 / wave) * Math.sin(wave * x) * Math.exp(-wave * wave * t);
  }
  return sum;
}

const BELL = {
  problem: { diffusivity: 0, wind: [1], initial: "exp(-((x-0.24)/0.08)^2)" },
  boundary: [valueOn("left", 0)],
};
const COOLED = Math.exp(-0.5 * Math.PI ** 2);

describe("with no step given", () => {
  test.each([
    ["slow-wind-one-step", [COOLED], 5e-5],
    ["absorption-step", [0], 1e-12],
    ["quench-rings", [0, 0, 0], 1e-6],
    ["pulse-missed", [1], 1e-6],
  ])("%s is right, and needs no warning", async (name, expected, tolerance) => {
    const summary = await faultSummary(name);
    expectAllWithin(summary.fields.u.probes, expected, tolerance);
    expect(summary.warnings).toEqual([]);
  });

  test.each([
    [{ kind: "galerkin", degree: 2 }, 0.005],
    [{ kind: "space-time" }, 0.005],
    [{ kind: "supg", theta: 1 }, 0.03],
    [{ kind: "explicit-fic" }, 0.005],
    [{ kind: "taylor-galerkin", mass: "consistent" }, 0.005],
  ])("%j cools the rod too", async (method, share) => {
    const summary = await faultSummary("slow-wind-one-step", { method });
    expectWithin(probeOf(summary), COOLED, share * COOLED);
    expect(summary.warnings).toEqual([]);
  });

  test("every frame after a quench is right, on any background", async () => {
    const { series } = await rod({
      mesh: { kind: "grid", cells: [200] },
      problem: { initial: 1001 },
      boundary: [valueOn("all", 1000)],
      time: { end: 5 },
    });
    const expected = series.time.slice(1).map((time) => 1000 + quenched(0.5, time));
    expectAllWithin(series.max.slice(1), expected, 1e-3);
    expect(Math.min(...series.min)).toBeGreaterThan(1000 - 1e-6);
  });

  test("a boundary value that is on for a ten-thousandth of the run leaves its trace", async () => {
    const summary = await rod({
      problem: { diffusivity: 0.1 },
      boundary: [valueOn("all", "0.4137 < t < 0.4138")],
      time: { end: 1 },
    });
    const expected = quenched(0.5, 0.1 * (1 - 0.4138)) - quenched(0.5, 0.1 * (1 - 0.4137));
    expectWithin(probeOf(summary), expected, 0.01 * expected);
  });

  test.each([
    ["absorption", { initial: 1, absorption: "(0.31 < t < 0.3102) 5000" }, Math.exp(-1)],
    ["a bell", { source: "exp(-((t - 0.613)/1e-7)^2) / (1e-7 sqrt(pi))" }, 1],
    ["a flash in x and t", { source: "exp(-(x-0.5)^2/0.01 - (t-0.613)^2/1e-8) 1e5/pi" }, 1],
    ["a source that sweeps through", { source: "(abs(x - 100(t - 0.203)) < 0.02) 2500" }, 1],
    ["a duty cycle", { source: "10 (mod(t, 0.01) < 0.001)" }, 1],
  ])("%s between two steps has its whole effect", async (_name, problem, amount) => {
    const summary = await rod({ problem, boundary: [], time: { end: 1 } });
    expectWithin(summary.series.integral.at(-1), amount, 5e-3);
    expect(summary.warnings).toEqual([]);
  });

  test("backward Euler carries a bell without flattening it", async () => {
    const summary = await rod({ ...BELL, method: { kind: "supg", theta: 1 }, time: { end: 0.4 } });
    // The mesh takes its own toll, which is all that very short steps of second order leave.
    const inSpaceAlone = await rod({ ...BELL, time: { end: 0.4, step: 1e-3 } });
    expectWithin(summary.fields.u.max, inSpaceAlone.fields.u.max, 0.03);
  });

  test("plain drift keeps the Courant number of one half", async () => {
    const { time } = await rod({
      ...BELL,
      time: { end: 0.4 },
    });
    expect(time).toMatchObject({ steps: 40, step: 0.01 });
  });
});

describe("with a step but no θ", () => {
  const time = { end: 0.2, step: 0.02 };

  test("a jump at the start does not ring", async () => {
    const summary = await rod({ problem: { initial: 1 }, time, probes: [[0.02], [0.5]] });
    expectWithin(summary.fields.u.probes[0], quenched(0.02, 0.2), 3e-4);
    expectWithin(summary.fields.u.probes[1], quenched(0.5, 0.2), 3e-3);
    expect(Math.min(...summary.series.min)).toBeGreaterThanOrEqual(0);
    expect(summary.warnings).toEqual([]);
  });

  test("nor does a source that is switched off later", async () => {
    const { series } = await rod({ problem: { source: "t < 1" }, time: { end: 4, step: 0.5 } });
    expect(Math.min(...series.min)).toBeGreaterThan(-0.002 / 8);
  });

  test("a smooth start is Crank-Nicolson's to the last digit", async () => {
    const smooth = { problem: { initial: "sin(pi x)" }, time };
    const plain = await rod({ ...smooth, method: { kind: "supg", theta: 0.5 } });
    expect(probeOf(await rod(smooth))).toBe(probeOf(plain));
  });

  test.each(["supg", "space-time"])(
    "%s takes in a pulse that is briefer than the step",
    async (kind) => {
      const summary = await faultSummary("pulse-missed", {
        time: { end: 1, step: 0.07 },
        method: { kind },
      });
      expectWithin(probeOf(summary), 1, 1e-6);
    },
  );
});

describe("what the user sets is honored, with a warning whose remedy works:", () => {
  test.each([
    [
      "quench-rings",
      { time: { end: 10, step: 0.1 }, method: { kind: "supg", theta: 0.5 } },
      70.2,
      /ring/,
      0,
    ],
    [
      "slow-wind-one-step",
      { time: { end: 0.5, courant: 0.5 }, method: { kind: "supg", theta: 0.5 } },
      -0.423,
      /too long/,
      COOLED,
    ],
    [
      "slow-wind-one-step",
      { time: { end: 0.5, step: 0.1 }, method: { kind: "supg", theta: 1 } },
      0.0323,
      /too long/,
      COOLED,
    ],
  ])("%s with %j", async (name, changes, wrong, pattern, right) => {
    const scenario = { ...faultScenario(name), ...changes };
    const { summary } = await solve(scenario);
    expectWithin(probeOf(summary), wrong, 0.002 * Math.abs(wrong));
    expect(summary.warnings).toEqual([expect.stringMatching(pattern)]);
    const mended = await afterRemedy(scenario, summary);
    expectWithin(probeOf(mended), right, 2e-4);
    expect(mended.warnings).toEqual([]);
  });

  test.each([
    { problem: { diffusivity: "t < 0.5", initial: "sin(pi x)" }, time: { end: 2, step: 0.25 } },
    {
      problem: { absorption: "20 (t < 0.2)", initial: 1 },
      boundary: [],
      time: { end: 1, step: 0.1 },
    },
    { ...BELL, problem: { ...BELL.problem, wind: ["t < 0.5"] }, time: { end: 1, step: 0.1 } },
    { ...BELL, method: { kind: "supg", theta: 1 }, time: { end: 0.5, step: 0.01 } },
  ])("harm that shows only in the result: %j", async (scenario) => {
    expect((await rod(scenario)).warnings).toEqual([expect.stringMatching(/too long/)]);
  });

  test.each(["0.42 < t < 0.44", "sin(20 pi t)"])(
    "the boundary value %s within steps of 0.1",
    async (value) => {
      const { warnings } = await rod({
        boundary: [valueOn("all", value)],
        time: { end: 1, step: 0.1 },
      });
      expect(warnings).toEqual([
        expect.stringMatching(/boundary\[0\]\.value .* within one time step/),
      ]);
    },
  );
});
