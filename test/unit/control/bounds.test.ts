import { expect, test } from "vitest";
import { expectAllWithin, expectWithin, refusalOf, valueOn } from "../../support/solving.ts";
import { grid, METHODS, optimum, posed } from "./posed.ts";

const WAVES = {
  diffusivity: 0.05,
  wind: [1, 0.5],
  target: "sin(2pi x)*sin(pi y)",
  bounds: [-2, 3],
};

/** From an independent prototype, whose costs on 16² equal those of a bounded least-squares solver. */
const REFERENCE = [
  [
    16,
    1e-3,
    0.02421068785,
    9,
    [145, 61],
    [0.49205702483, -0.39848390957, -0.29983866871, -1, -2, 2.4933615324],
  ],
  [
    32,
    1e-3,
    0.025371096014,
    9,
    [548, 226],
    [0.46445417392, -0.39739940742, -0.29265813553, -1.651177822, -2, 2.0415598448],
  ],
  [
    64,
    1e-3,
    0.025646628185,
    8,
    [2177, 862],
    [0.47384893625, -0.39764069662, -0.29176085506, -2, -2, 2.0308398326],
  ],
  [
    16,
    1e-4,
    0.022269040724,
    13,
    [162, 87],
    [0.49437561603, -0.39919645263, -0.28307908397, -1, -2, 2.5479194897],
  ],
  [
    16,
    1e-5,
    0.022053790658,
    17,
    [172, 97],
    [0.49459639631, -0.39924715936, -0.28499732242, -1, -2, 2.5158685323],
  ],
];

test.each(REFERENCE)(
  "%i cells a side at β = %d give the reference values",
  async (cells, beta, cost, iterations, counts, probes) => {
    const { summary, fields } = await optimum({
      mesh: grid(cells, "triangle-sw-ne"),
      problem: { ...WAVES, beta },
      method: METHODS.galerkin,
      probes: [
        [0.3, 0.45],
        [0.7, 0.2],
        [0.93, 0.81],
      ],
    });
    expectWithin(summary.cost / cost, 1, 1e-9);
    expectWithin(summary.solver.iterations, iterations, 2);
    expect([summary.activeSet.atLower, summary.activeSet.atUpper]).toEqual(counts);
    expect([-1, 1].map((side) => fields.active.filter((set) => set === side).length)).toEqual(
      counts,
    );
    expectAllWithin(
      [...summary.fields.state.probes, ...summary.fields.control.probes],
      probes,
      1e-7,
    );
  },
);

const HARD = {
  "in a strong wind": { problem: { diffusivity: 1e-4 } },
  "with one bound": { problem: { diffusivity: 1e-4, bounds: [0, null] } },
  "in a disc": {
    problem: { controlIn: "(x - 0.3)^2 + (y - 0.5)^2 < 0.05", observeIn: "x + y > 1.1" },
  },
  "through a wall": {
    problem: { diffusivity: 1e-3, wind: [1, 0], target: 1, bounds: [0, 0.1] },
    boundary: [{ on: "bottom", kind: "control" }, valueOn("left", 0)],
  },
  "where only the control fixes the level": {
    problem: { wind: [0, 0], source: 1, bounds: [-1.5, 0] },
    boundary: [],
  },
};

test.each(Object.entries(HARD))(
  "the sets settle at a tiny β %s",
  async (_, { problem, ...rest }) => {
    for (const method of [METHODS.galerkin, METHODS.lps, METHODS.supg]) {
      const overrides = {
        ...rest,
        mesh: grid(12),
        problem: { ...WAVES, ...problem, beta: 1e-9 },
        method,
      };
      const { summary } = await optimum(overrides);
      expect(summary.solver.converged).toBe(true);
      expect(summary.solver.residual).toBeLessThan(1e-9);
      expect(summary.activeSet.history.at(-1)).toMatchObject({ kind: "active-set", changed: 0 });
      expect(summary.fields.control.min).toBeGreaterThanOrEqual(overrides.problem.bounds[0]);
    }
  },
);

test("bounds that are not reached change nothing, and bounds that meet leave no choice", async () => {
  const costWith = async (bounds) =>
    (await optimum({ problem: { ...WAVES, bounds }, solver: { kind: "direct" } })).summary;
  const free = await costWith([null, null]);
  expect(free.activeSet).toBeUndefined();
  expect(await costWith([-1e3, null])).toMatchObject({ cost: free.cost, activeSet: { share: 0 } });
  const fixed = await costWith(["x", "x"]);
  expect(fixed.activeSet.share).toBe(1);
  expectWithin(fixed.fields.control.l2, Math.sqrt(1 / 3), 1e-14);
});

test("optimizing first with SUPG belongs to no cost, and says so if it finds no solution", async () => {
  const method = METHODS["supg, optimized first"];
  const problem = { ...WAVES, ...HARD["with one bound"].problem };
  const at = async (beta) =>
    (await optimum({ mesh: grid(12), problem: { ...problem, beta }, method })).summary;
  expect((await at(1e-6)).solver.converged).toBe(true);
  expect((await at(1e-9)).warnings.join()).toMatch(/discretize first, or raise β/);
});

test("bounds that cannot balance the source are reported", async () => {
  const { summary } = await optimum({ problem: { source: 1, bounds: [0, 1] }, boundary: [] });
  expect(summary.solver.converged).toBe(false);
  expect(summary.warnings.join()).toMatch(/No minimum was found within the bounds/);
});

test.each([
  [[2, 1], /cross: the lower, 2, lies above the upper, 1/],
  [["x", 0.5], /cross at \(0.625, 0\)/],
])("the bounds %j are refused", async (bounds, message) => {
  const error = await refusalOf(posed({ problem: { bounds } }));
  expect(error.key).toBe("problem.bounds");
  expect(error.message).toMatch(message);
});
