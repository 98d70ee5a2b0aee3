import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { onInterval, onSquare, orderOf, solved } from "../support/nonlinear.ts";
import { expectWithin, valueOn } from "../support/solving.ts";

/** The exact solution gives the start and the boundary values. */
function following(x, cells, exact, problem, time, method = { kind: "supg" }) {
  const rest = { boundary: [valueOn("all", exact)], time, method };
  return onInterval(x, cells, { ...problem, exact, initial: exact }, rest);
}

const WAVE = "0.5 - 0.5 tanh((x - 0.3 - 0.5t)/0.2)";
const BURGERS = { diffusivity: 0.05, wind: ["u"] };

describe("Burgers' equation", () => {
  test.each([
    [{ kind: "galerkin" }, 2],
    [{ kind: "supg" }, 2],
    [{ kind: "space-time" }, 2],
    [{ kind: "supg", theta: 1 }, 1],
  ])("the traveling wave by %o has order %i", async (method, order) => {
    const found = await orderOf([20, 40], (count) =>
      following(
        [0, 1],
        order === 1 ? 200 : 2 * count,
        WAVE,
        BURGERS,
        { end: 0.5, step: 1 / count },
        method,
      ),
    );
    expectWithin(found, order, 0.15);
  });

  test("quadratic elements have order 3 on Cole and Hopf's solution", async () => {
    // u = −2k φ′/φ, where φ = 1.5 + e^(−kπ²t) cos πx solves the heat equation.
    const exact = "0.1 pi exp(-0.05 pi^2 t) sin(pi x)/(1.5 + exp(-0.05 pi^2 t) cos(pi x))";
    const method = { kind: "supg", degree: 2 };
    const found = await orderOf([10, 20], (cells) =>
      following([0, 1], cells, exact, BURGERS, { end: 0.2, step: 0.01 }, method),
    );
    expectWithin(found, 3, 0.15);
  });

  // Donea and Huerta's ramp steepens into a shock at x = 0.84 and t = 0.2, which then moves at ½.
  test.each(["supg", "space-time", "explicit-fic", "taylor-galerkin"])(
    "%s moves a shock at the Rankine-Hugoniot speed",
    async (kind) => {
      const problem = { diffusivity: 0, wind: ["u"], initial: "min(1, max(0, (0.84 - x)/0.2))" };
      const rest = { boundary: [valueOn("left", 1)], time: { end: 0.4 }, method: { kind } };
      const probes = [[0.5], [0.92], [0.96]];
      const { series, fields } = await solved(
        onInterval([0, 1.2], 120, problem, { ...rest, probes }),
      );
      expectWithin(series.integral.at(-1), 0.94, 1e-6);
      const [behind, before, after] = fields.u.probes;
      expectWithin(behind, 1, 1e-3);
      expect(before).toBeGreaterThan(0.8);
      expect(after).toBeLessThan(0.2);
    },
  );

  test("a slanted front crosses the square", async () => {
    const exact = "1/(1 + exp((x + y - t)/0.2))";
    const problem = { diffusivity: 0.1, wind: ["u", "u"], exact, initial: exact };
    const found = await orderOf([8, 16], (cells) =>
      onSquare(cells, problem, {
        boundary: [valueOn("all", exact)],
        time: { end: 0.5, step: 0.5 / cells },
      }),
    );
    expectWithin(found, 2, 0.15);
  });
});

describe("steps follow the present wind", () => {
  // Behind the inflow's influence u = 0.2 + 2t, so the wind grows elevenfold.
  const speedingUp = (time, kind) =>
    onInterval(
      [0, 2],
      40,
      { diffusivity: 1e-3, wind: ["u"], initial: 0.2, source: 2 },
      { boundary: [valueOn("left", 0.2)], time, method: { kind }, probes: [[1.8]] },
    );

  test("a given Courant number holds throughout", async () => {
    const { time, fields } = await solved(speedingUp({ end: 1, courant: 0.5 }, "supg"));
    expect(time.courant).toBeLessThanOrEqual(0.5 + 1e-9);
    expect(time.shortestStep).toBeLessThan(time.step / 5);
    expectWithin(fields.u.probes[0], 2.2, 1e-3);
  });

  test("an explicit scheme's automatic steps stay stable", async () => {
    const { time, fields, warnings } = await solved(speedingUp({ end: 1 }, "explicit-fic"));
    expect(time.step).toBeLessThanOrEqual(time.stepLimit);
    expectWithin(fields.u.probes[0], 2.2, 0.01);
    expect(warnings).toEqual([]);
  });

  test("a given step that becomes unstable is warned of", async () => {
    const { summary } = await solve(speedingUp({ end: 2, step: 0.05 }, "explicit-fic"));
    expect(summary.warnings.join()).toMatch(/Courant number 1\.\d+ exceeds/);
  });
});

describe("fronts", () => {
  test.each([{ source: "u (1 - u)" }, { absorption: "u - 1" }])(
    "Fisher's front, written with %o",
    async (reaction) => {
      // Ablowitz and Zeppetella's wave, which moves at 5/√6.
      const exact = "(1 + exp((x - 5t/sqrt(6))/sqrt(6)))^-2";
      const run = (cells) =>
        following([-15, 25], cells, exact, reaction, { end: 4, step: 8 / cells });
      expectWithin(await orderOf([40, 80], run), 2, 0.1);
      expect((await solved(run(20))).bounds.upper).toBe(1);
    },
  );

  test("Barenblatt's profile spreads with its mass, though k = 2u undershoots 0", async () => {
    const exact = "max(0, (t + 1)^(-1/3) (1 - x^2/(12 (t + 1)^(2/3))))";
    const scenario = following([-6, 6], 96, exact, { diffusivity: "2u" }, { end: 2, step: 0.05 });
    const { error, series, warnings } = await solved({ ...scenario, boundary: [] });
    expect(error.l2).toBeLessThan(3e-3);
    expectWithin(series.integral.at(-1), series.integral[0], 1e-9);
    expect(warnings).toEqual([]);
  });
});

test("u′ = u² ends where it blows up, and says so", async () => {
  const rest = { boundary: [], time: { end: 2 } };
  const { summary } = await solve(onInterval([0, 1], 2, { source: "u^2", initial: 1 }, rest));
  expect(summary.solver.converged).toBe(false);
  expectWithin(summary.fields.u.max * (1 - summary.time.reached), 1, 0.02);
  expect(summary.warnings).toEqual([
    expect.stringMatching(/ends near t = (0\.99|1\b).*blowing up/),
  ]);
});

test.each(["supg", "space-time", "explicit-fic"])("%s balances a run's fluxes", async (kind) => {
  const problem = { diffusivity: "0.02 (1 + u)", wind: ["u"], source: "-u^2", initial: "1 - x/2" };
  const boundary = [valueOn("left", 1), { on: "right", kind: "flux", value: "-0.1u^4" }];
  const rest = { boundary, time: { end: 0.2, step: 0.01 }, fluxes: ["right"], method: { kind } };
  const { balance } = await solved(onInterval([0, 1], 16, problem, rest));
  expect(Math.abs(balance.storage)).toBeGreaterThan(0.01);
  expectWithin(balance.imbalance, 0, 1e-10);
});
