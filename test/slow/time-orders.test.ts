import { describe, expect, test } from "vitest";
import { exampleScenario, solve } from "../../src/index.ts";
import { grid, line, unstructured } from "../support/meshes.ts";
import { expectWithin, fittedOrder, summaryOf, valueOn } from "../support/solving.ts";

async function orderOver(counts, overridesFor) {
  const errors = [];
  for (const count of counts) errors.push((await summaryOf(overridesFor(count))).error.l2);
  return -fittedOrder(counts, errors);
}

describe.each([
  ["a line", line(4)],
  ["quadrilaterals", grid(3)],
  ["unstructured triangles", unstructured(0.4)],
])("with every datum changing in time, on %s", (_name, meshed) => {
  // The solution is linear in space, so all of the error comes from the time step.
  const exact = "(1 + x) cos(2t)";
  const overrides = {
    ...meshed,
    problem: {
      diffusivity: "0.1 + 0.1t",
      wind: meshed.domain.kind === "interval" ? ["1 + t"] : ["1 + t", 0],
      absorption: "t",
      source: `-2 (1 + x) sin(2t) + (1 + t) cos(2t) + t ${exact}`,
      initial: exact,
      exact,
    },
    boundary: [
      valueOn("left", exact),
      { on: "right", kind: "robin", alpha: "t", value: `(0.1 + 0.1t) cos(2t) + t ${exact}` },
    ],
  };

  test.each([
    [{ kind: "galerkin", theta: 1 }, 1],
    [{ kind: "galerkin" }, 2],
    [{ kind: "supg", theta: 1 }, 1],
    [{ kind: "supg" }, 2],
    [{ kind: "supg", degree: 2 }, 2],
  ])("%j has order %i", async (method, order) => {
    const inSteps = (count) => ({ ...overrides, method, time: { end: 1, step: 1 / count } });
    expectWithin(await orderOver([80, 160, 320], inSteps), order, 0.1, "order");
  });

  test.each(["supg", "space-time"])("%s is exact for u linear in x and t", async (kind) => {
    const linear = "(1 + x)(1 + t)";
    const { error } = await summaryOf({
      ...meshed,
      problem: {
        ...overrides.problem,
        source: `1 + x + (1 + t)^2 + t ${linear}`,
        initial: linear,
        exact: linear,
      },
      boundary: [valueOn("left", linear), { on: "right", kind: "flux", value: "0.1 (1 + t)^2" }],
      method: { kind },
      time: { end: 1, step: 0.25 },
    });
    expect(error.max).toBeLessThan(1e-12);
  });
});

describe("space-time slabs", () => {
  test.each([
    ["space-time", 3],
    ["space", 2],
  ])("upwinded in %s carry a wave in 1D with nodal order %i", async (weighting, order) => {
    const wave = "sin(2 pi (x - t)) exp(-4 pi^2 k t)";
    const counts = [40, 80, 160];
    const errors = [];
    for (const cells of counts) {
      const { error } = await summaryOf({
        parameters: { k: { value: 0 } },
        domain: { kind: "interval", x: [0, 1], periodic: true },
        mesh: { kind: "grid", cells: [cells] },
        problem: { diffusivity: "k", wind: [1], initial: wave, exact: wave },
        boundary: [],
        method: { kind: "space-time", weighting },
        time: { end: 0.5, courant: 0.5 },
      });
      errors.push(error.max);
    }
    expectWithin(-fittedOrder(counts, errors), order, 0.15, "order");
  });

  test.each([
    ["space", 3, "quad"],
    ["space", 3, "triangle-sw-ne"],
    ["space-time", 2, "quad"],
  ])(
    "upwinded in %s follow a decay with order %i on a %s grid",
    async (weighting, order, shape) => {
      const decay = "(1 + x - y) exp(-2t)";
      const inSteps = (count) => ({
        ...grid(3, shape),
        problem: { diffusivity: 0, wind: [0, 0], absorption: 2, initial: decay, exact: decay },
        boundary: [],
        method: { kind: "space-time", weighting },
        time: { end: 1, step: 1 / count },
      });
      expectWithin(await orderOver([20, 40, 80], inSteps), order, 0.15, "order");
    },
  );

  test.each(["quad", "triangle-sw-ne"])("have L2 order 2 in space on a %s grid", async (shape) => {
    const wave = "sin(3(x - t)) cos(2(y - t/2))";
    const onGrid = (cells) => ({
      ...grid(cells, shape),
      problem: { diffusivity: 0, wind: [1, 0.5], initial: wave, exact: wave },
      boundary: [valueOn(["left", "bottom"], wave)],
      method: { kind: "space-time" },
      time: { end: 0.5, courant: 1 },
    });
    expectWithin(await orderOver([8, 16, 32], onGrid), 2, 0.15, "order");
  });
});

const EXPLICIT_METHODS = ["explicit-fic", "taylor-galerkin"].flatMap((kind) =>
  ["lumped", "consistent"].map((mass) => ({ kind, mass })),
);

describe.each(EXPLICIT_METHODS)("in 2D, $kind with the $mass mass", (method) => {
  const run = (meshed, time) =>
    summaryOf({
      ...meshed,
      // The initial values jump about from node to node, so they hold every wavelength.
      problem: { diffusivity: 0.02, wind: [1, 0.5], initial: "sin(1e4 x^2 + 1e3 y^3)" },
      method,
      time,
    });
  const runAt = async (meshed, share) => {
    const { stepLimit } = (await run(meshed, { end: 1e-6, step: 1e-6 })).time;
    return run(meshed, { end: 300 * share * stepLimit, step: share * stepLimit });
  };

  test.each([
    ["quadrilaterals", grid(24)],
    ["triangles", grid(16, "triangle-nw-se")],
    ["unstructured triangles", unstructured(0.08)],
    ["unstructured quadrilaterals", unstructured(0.08, "quad")],
  ])("is stable just below its limit on %s", async (_name, meshed) => {
    const { fields, warnings } = await runAt(meshed, 0.99);
    expect(warnings).toEqual([]);
    expect(fields.u.l2).toBeLessThan(0.5);
  });

  test.each([grid(8), grid(8, "triangle-sw-ne"), unstructured(0.12)])(
    "has a limit that allows for Robin sides (%#)",
    async (meshed) => {
      const boundary = [{ on: "all", kind: "robin", alpha: 100, value: 0 }];
      expect((await runAt({ ...meshed, boundary }, 0.99)).fields.u.l2).toBeLessThan(1);
      expect((await runAt({ ...meshed, boundary }, 2)).solver.converged).toBe(false);
    },
  );

  // The limit is that of an endless grid. In a box, a wave that grows slowly is carried out first.
  test.each(["quad", "triangle-nw-se"])(
    "blows up just above its limit on a %s grid",
    async (shape) => {
      const domain = { kind: "rectangle", x: [0, 5], y: [0, 5] };
      const { solver, warnings } = await runAt({ ...grid(120, shape), domain }, 1.05);
      expect(solver.converged).toBe(false);
      expect(warnings.join()).toMatch(/blew up.*exceeds/);
    },
  );
});

describe("a wind that starts from rest", () => {
  const bell = "exp(-100 (x - 0.25 - 0.5 t^2)^2)";
  const overrides = {
    ...line(200),
    problem: { diffusivity: 0, wind: ["t"], initial: bell, exact: bell },
    boundary: [valueOn("left", bell)],
    method: { kind: "taylor-galerkin" },
  };

  test("sets the step by its greatest speed", async () => {
    const { time, error } = await summaryOf({ ...overrides, time: { end: 1, courant: 0.5 } });
    expect(time.steps).toBe(400);
    expect(error.max).toBeLessThan(0.02);
  });

  test("is stopped once it has outrun a given step", async () => {
    const { solver, warnings } = await summaryOf({ ...overrides, time: { end: 1, step: 0.01 } });
    expect(solver.converged).toBe(false);
    expect(warnings.join()).toMatch(/blew up.*Courant number 2 exceeds/);
  });
});

describe("the rotating cone", () => {
  test("returns to its place with its volume", async () => {
    const probes = [
      [0.5, 0],
      [-0.5, 0],
    ];
    const { summary } = await solve({ ...exampleScenario("rotating-cone"), probes });
    const { max, probes: values } = summary.fields.u;
    expectWithin(values[0], max, 1e-12, "tip");
    expect(Math.abs(values[1])).toBeLessThan(1e-3);
    expectWithin(summary.series.integral.at(-1), Math.PI / 48, 0.01 * (Math.PI / 48), "volume");
  });

  test("streams a bounded number of frames, one for each entry of the series", async () => {
    const moments = [];
    const onProgress = (event) => event.kind === "frame" && moments.push(event.moment);
    const { summary } = await solve(exampleScenario("rotating-cone"), { onProgress });
    expect(moments).toHaveLength(201);
    expect(summary.series.time).toEqual(moments);
    for (const list of Object.values(summary.series)) expect(list).toHaveLength(201);
  });
});
