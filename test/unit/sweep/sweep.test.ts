import { describe, expect, test } from "vitest";
import { createLink, exampleScenario, readLink, solve } from "../../../src/index.ts";
import { EXAMPLES } from "../../../src/examples/table.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import {
  defaultSweep,
  fittingSweep,
  measuresFor,
  variablesFor,
} from "../../../src/sweep/choices.ts";
import { fitOrders } from "../../../src/sweep/orders.ts";
import { checkSweep } from "../../../src/sweep/plan.ts";
import { sweep } from "../../../src/sweep/sweep.ts";

const SUPG = { kind: "supg" };
const SIZES = { vary: "size", from: 1 / 4, to: 1 / 32, count: 4, scale: "log" };
const PECLETS = { vary: "peclet", from: 1, to: 100, count: 3, scale: "log" };

/** −k u″ + u′ = f on [0, 1], with the solution sin πx. */
function smooth(spec, changes = {}) {
  return {
    version: 1,
    parameters: { k: { value: 1 } },
    domain: { kind: "interval", x: [0, 1] },
    mesh: { kind: "grid", cells: [8] },
    problem: {
      kind: "transport",
      diffusivity: "k",
      wind: [1],
      source: "k pi^2 sin(pi x) + pi cos(pi x)",
      exact: "sin(pi x)",
      ...changes,
    },
    boundary: [{ on: "all", kind: "value", value: 0 }],
    sweep: { measure: "error", ...spec },
  };
}

const small = (id, spec) => ({
  ...exampleScenario(id),
  mesh: { kind: "grid", cells: [4, 4], shape: "quad" },
  sweep: spec,
});

describe("fitted orders", () => {
  const methods = [{ kind: "upwind" }, { kind: "galerkin" }, { kind: "galerkin", degree: 2 }];

  test("are 1 for upwinding, 2 for linear and 3 for quadratic elements", async () => {
    const { orders, reference } = await sweep(smooth({ over: [SIZES], methods }));
    expect(orders.map(({ order }) => Number(order.toFixed(0)))).toEqual([1, 2, 3]);
    expect(orders[1].order).toBeCloseTo(2, 1);
    expect(orders[2].order).toBeCloseTo(3, 1);
    expect(reference).toBeUndefined();
  });

  test("a finer solution gives the errors that the exact one does", async () => {
    const spec = { over: [SIZES], methods };
    const exact = await sweep(smooth(spec));
    const { points, reference } = await sweep(smooth(spec, { exact: undefined }));
    expect(reference).toBe("SUPG, degree 2 at h = 0.00781");
    points.forEach(({ values }, i) =>
      expect(values.error / exact.points[i].values.error).toBeCloseTo(1, 1),
    );
  });

  test("and does so in the plane", async () => {
    const over = [{ vary: "size", from: 0.5, to: 0.25, count: 2 }];
    const known = {
      ...small("outflow-layer", { over, measure: "error" }),
      parameters: { eps: { value: 1 } },
    };
    const exact = await sweep(known);
    const { points } = await sweep({ ...known, problem: { ...known.problem, exact: undefined } });
    // A reference four times as fine keeps a sixteenth of the finest error.
    expect(Math.abs(points[1].values.error / exact.points[1].values.error - 1)).toBeLessThan(0.1);
  });

  test("with two variables there is one for each value of the other", async () => {
    const degrees = { vary: "degree", from: 1, to: 2, count: 2 };
    const { orders } = await sweep(smooth({ over: [degrees, SIZES] }));
    expect(orders.map(({ otherValue, order }) => [otherValue, Math.round(order)])).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });

  test("along the degree, rounding and failed points are left out", () => {
    const point = (degree, error, status = "solved") => ({
      method: 0,
      at: [degree],
      values: { error },
      status,
    });
    const points = [point(2, 1e-2), point(4, 1e-4), point(6, 1, "not converged"), point(8, 1e-15)];
    const [fit] = fitOrders({ sweep: { over: [{ vary: "degree" }], measure: "error" }, points });
    expect(fit.gainPerDegree).toBeCloseTo(10, 9);
  });
});

describe("a point's scenario", () => {
  test.each(["k", "2 k^2", "1 + x", 0.5])(
    "has the Péclet number asked for, with k = %s",
    async (diffusivity) => {
      const { points } = await sweep(smooth({ over: [PECLETS] }, { diffusivity }));
      expect(points.map(({ at }) => at[0])).toEqual([1, 10, 100]);
      for (const { scenario, at, values } of points) {
        const { summary } = await solve(scenario);
        expect(summary.peclet.global / at[0]).toBeCloseTo(1, 2);
        expect(summary.error.l2).toBe(values.error);
      }
    },
  );

  test("has the one β or the other", async () => {
    const range = { from: 1, to: 3, count: 2 };
    const control = await sweep(
      small("control-skew-wind", { over: [{ vary: "regularization", ...range }], measure: "cost" }),
    );
    expect(control.points.map(({ scenario }) => scenario.parameters.beta.value)).toEqual([1, 3]);
    expect(control.points[1].values.cost).toBeGreaterThan(control.points[0].values.cost);
    const methods = [{ kind: "fic-absorption" }, SUPG];
    const fic = await sweep(smooth({ over: [{ vary: "fic-beta", ...range }], methods }));
    expect(fic.points.map(({ scenario }) => scenario.method.beta)).toEqual([
      1,
      3,
      undefined,
      undefined,
    ]);
  });
});

test("points that are refused or do not converge are marked", async () => {
  const refusals = await sweep(
    smooth({
      over: [
        { vary: "parameter", name: "k", from: -1, to: 1, count: 2 },
        { vary: "degree", from: 2, to: 3, count: 2 },
      ],
    }),
  );
  expect(refusals.points.map(({ status }) => status)).toEqual([
    "refused",
    "solved",
    "refused",
    "refused",
  ]);
  expect(refusals.points[0].reason).toMatch(/^problem\.diffusivity/);
  const solver = { kind: "gmres", preconditioner: "none", maxIterations: 5 };
  const { points } = await sweep({ ...smooth({ over: [SIZES] }), solver });
  expect([points[0].status, points[3].status]).toEqual(["solved", "not converged"]);
});

test.each([
  [
    {
      over: [
        { ...PECLETS, count: 21 },
        { ...SIZES, count: 20 },
      ],
    },
    /420 points, and the limit is 400/,
  ],
  [{ over: [{ ...PECLETS, count: 1e9 }] }, /^sweep\.over\[0\]\.count/],
  [{ over: [{ ...SIZES, from: 0 }] }, /above 0/],
  [{ over: [{ ...PECLETS, vary: "regularization" }] }, /only a control problem/],
  [{ over: [{ ...PECLETS, vary: "parameter", name: "constructor" }] }, /not one of the parameters/],
  [{ over: [PECLETS, { ...PECLETS, vary: "parameter", name: "k" }] }, /undo the other/],
  [{ over: [PECLETS], measure: "cost" }, /^sweep\.measure/],
])("%j is refused", async (spec, message) => {
  await expect(sweep(smooth(spec))).rejects.toThrow(message);
});

test("results come one by one, and a signal stops them", async () => {
  const controller = new AbortController();
  const counts = [];
  const onProgress = ({ points }) => {
    counts.push(points.filter(({ status }) => status === "solved").length);
    if (counts.at(-1) === 2) controller.abort();
  };
  const over = [{ ...PECLETS, count: 20 }];
  await expect(sweep(smooth({ over }), { onProgress, signal: controller.signal })).rejects.toThrow(
    /abort/i,
  );
  expect(counts.slice(0, 3)).toEqual([0, 1, 2]);
  expect(counts.length).toBeLessThan(10);
});

test("every example has a default sweep that makes sense, and travels in a link", () => {
  for (const { scenario, view } of EXAMPLES) {
    const spec = defaultSweep(scenario, view.compare);
    checkSweep(scenario, spec);
    const link = createLink({ ...scenario, sweep: spec }, DEFAULT_VIEW, "./");
    expect(readLink(link).scenario.sweep).toEqual(spec);
  }
});

test("only choices that apply are offered, and kept", () => {
  const control = exampleScenario("control-skew-wind");
  const offered = variablesFor(control, [control.method]).map(({ vary, name }) => name ?? vary);
  expect(offered).toEqual(["peclet", "regularization", "eps", "size"]);
  expect(measuresFor(control, [control.method])).toEqual(["error", "iterations", "cost", "time"]);
  const transport = { ...exampleScenario("outflow-layer"), sweep: defaultSweep(control) };
  expect(fittingSweep(transport)).toMatchObject({
    over: [{ vary: "peclet" }],
    measure: "overshoot",
  });
});
