import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { grid, line, PLATE_WITH_HOLE, unstructured } from "../../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  fittedOrder,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

const sourceAt = (at, strength = 1) => ({ pointSources: [{ at, strength }] });
const DISK = {
  kind: "shapes",
  shapes: [{ name: "rim", kind: "circle", center: [0, 0], radius: 1 }],
};

/** K₀(z) = ∫₀^∞ exp(−z cosh s) ds, for which the trapezoidal rule converges exponentially. */
function besselK0(z) {
  let sum = Math.exp(-z) / 2;
  for (let s = 0.05; s < 12; s += 0.05) sum += Math.exp(-z * Math.cosh(s));
  return 0.05 * sum;
}

describe("on a line", () => {
  test("Green's function is exact at the nodes, wherever the source lies", async () => {
    const exact = "3 * min(0.63x, 0.37(1 - x))";
    const { error, bounds, warnings } = await summaryOf({
      ...line(10),
      problem: { wind: [0], ...sourceAt([0.37], 3), exact },
    });
    expect(error.max).toBeLessThan(1e-14);
    expect([bounds.lower, warnings]).toEqual([0, []]);
  });

  test.each([1, -1])(
    "SUPG stays exact at the nodes with a source on one, in the wind %i",
    async (w) => {
      // With k = 0.02, and s running with the wind.
      const s = w > 0 ? "x" : "(1 - x)";
      const exact = `(exp(50 min(${s}, 0.5)) - 1) * (1 - exp(50 (max(${s}, 0.5) - 1))) / (exp(25) * (1 - exp(-50)))`;
      const problem = { diffusivity: 0.02, wind: [w], ...sourceAt([0.5]), exact };
      const { error } = await summaryOf({ ...line(10), problem, method: { kind: "supg" } });
      expect(error.max).toBeLessThan(1e-12);
    },
  );

  test("inside a cell, SUPG tests it with v + τ w v′", async () => {
    // Without diffusion τ w v′ = ±1/2, and each node holds the sum of the loads up to it.
    const problem = { diffusivity: 0, wind: [1], ...sourceAt([0.52]) };
    const { fields } = await summaryOf({
      ...line(10),
      problem,
      boundary: [valueOn("left", 0)],
      probes: [[0.4], [0.5], [0.6]],
    });
    expectAllWithin(fields.u.probes, [0, 0.8 - 0.5, 1], 1e-12);
  });
});

describe("in the plane", () => {
  test.each(["triangle", "quad"])(
    "Green's function of a disk converges at first order in L², on %ss",
    async (shape) => {
      // The source at (a, 0) has its image at (1/a, 0).
      const exact = "ln(((0.3x - 1)^2 + (0.3y)^2) / ((x - 0.3)^2 + y^2)) / (4 pi)";
      const sizes = [0.1, 0.05, 0.025];
      const summaries = [];
      for (const size of sizes) {
        const problem = { ...sourceAt([0.3, 0]), exact };
        summaries.push(
          await summaryOf({ ...unstructured(size, shape, DISK), problem, probes: [[-0.4, 0]] }),
        );
      }
      expect(
        fittedOrder(
          sizes,
          summaries.map(({ error }) => error.l2),
        ),
      ).toBeGreaterThan(0.8);
      expectWithin(summaries[2].fields.u.probes[0], Math.log(1.12 / 0.7) / (2 * Math.PI), 5e-5);
    },
  );

  // u = exp(w x / 2k) K₀(w r / 2k) / 2πk, here with w = 1 and k = 0.02.
  const plume = ([x, y]) =>
    (Math.exp(25 * x) * besselK0(25 * Math.hypot(x, y))) / (2 * Math.PI * 0.02);
  const probes = [
    [0.3, 0],
    [0.5, 0.1],
    [0.7, -0.2],
  ];
  const steadyKinds = METHODS.filter((method) => method.bind({ kind: method.kind }).steady)
    .map(({ kind }) => kind)
    .filter((kind) => !["petrov-galerkin", "artificial-diffusion"].includes(kind));
  const inWind = (mesh, method) => ({
    domain: { kind: "rectangle", x: [-0.3, 0.9], y: [-0.6, 0.6] },
    mesh,
    problem: { diffusivity: 0.02, wind: [1, 0], ...sourceAt([0, 0]) },
    boundary: [valueOn("left", 0)],
    method,
    probes,
  });

  test.each([
    ...steadyKinds.map((kind) => [kind, { kind: "grid", cells: [57, 57] }, { kind }, 0.02]),
    ["a source on a node", { kind: "grid", cells: [48, 48] }, { kind: "supg" }, 0.02],
    [
      "a source on a node of triangles",
      { kind: "grid", cells: [72, 72], shape: "triangle-sw-ne" },
      { kind: "supg" },
      0.02,
    ],
    [
      "quadratic triangles",
      { kind: "unstructured", size: 0.035 },
      { kind: "supg", degree: 2 },
      0.002,
    ],
    ["spectral elements", { kind: "grid", cells: [8, 8] }, { kind: "spectral", degree: 8 }, 0.002],
  ])("the plume in a wind follows K₀: %s", async (_, mesh, method, share) => {
    const { fields } = await summaryOf(inWind(mesh, method));
    expectAllWithin(fields.u.probes, probes.map(plume), share * plume(probes[0]));
  });

  test.each([
    ["a node", [0.5, 0.5]],
    ["an edge", [0.5625, 0.5]],
  ])("on %s, no cell is favored", async (_, at) => {
    const problem = { diffusivity: 0.01, wind: [1, 0], ...sourceAt(at) };
    const { fields } = await summaryOf({
      ...grid(8),
      problem,
      method: { kind: "gls" },
      probes: [
        [0.75, 0.375],
        [0.75, 0.625],
      ],
    });
    expectWithin(fields.u.probes[0], fields.u.probes[1], 1e-12);
  });

  test("a source on the axis is a point in space", async () => {
    const exact = "1 / (4 pi sqrt(x^2 + (y - 0.51)^2))";
    const { fields } = await summaryOf({
      ...unstructured(0.05, "triangle", {
        kind: "rectangle",
        x: [0, 1],
        y: [0, 1],
        axisymmetric: true,
      }),
      problem: sourceAt([0, 0.51]),
      boundary: [valueOn(["right", "top", "bottom"], exact)],
      method: { kind: "supg", degree: 2 },
      probes: [[0.3, 0.51]],
    });
    expectWithin(fields.u.probes[0], 1 / (1.2 * Math.PI), 1e-4);
  });

  test.each(["supg", "spectral"])(
    "all that they give leaves through the sides: %s",
    async (kind) => {
      const pointSources = [
        { at: [0.5, 0.5], strength: 2 },
        { at: [0.3, 0.7], strength: "q" },
      ];
      const problem = { wind: [3, 1], source: 1, pointSources };
      const { fluxes, balance } = await summaryOf({
        problem,
        parameters: { q: { value: 4 } },
        method: { kind },
        ...(kind === "spectral" && grid(2)),
        fluxes: ["all"],
      });
      expectAllWithin(
        [fluxes.all, balance.gains.pointSources, balance.imbalance],
        [7, 6, 0],
        kind === "spectral" ? 1e-6 : 1e-12,
      );
    },
  );

  test("with no value anywhere, a source needs a sink", async () => {
    const pointSources = [
      { at: [0.25, 0.5], strength: 1 },
      { at: [0.7, 0.4], strength: -1 },
    ];
    const { warnings, bounds } = await summaryOf({ problem: { pointSources }, boundary: [] });
    expect(warnings).toEqual([expect.stringMatching(/mean was set to zero\.$/)]);
    expect([bounds.lower, bounds.upper]).toEqual([null, null]);
    const error = await refusalOf(scenarioWith({ problem: sourceAt([0.25, 0.5]), boundary: [] }));
    expect(error.message).toContain("they add up to 1");
  });
});

describe("in time", () => {
  const kinds = METHODS.filter((method) => method.bind({ kind: method.kind }).transient).map(
    ({ kind }) => kind,
  );

  test.each(kinds.filter((kind) => kind !== "petrov-galerkin"))(
    "%s keeps what a pulse and a ramp have given",
    async (kind) => {
      const pointSources = [
        { at: [0.5, 0.5], strength: "abs(t - 0.6) < 0.005 ? 100 : 0" },
        { at: [0.3, 0.7], strength: "4t" },
      ];
      const problem = { diffusivity: 0.05, pointSources };
      const run = { problem, boundary: [], time: { end: 1 }, method: { kind }, fluxes: ["all"] };
      const { balance } = await summaryOf(run);
      expectWithin(balance.storage, 3, 0.03);
      expectWithin(balance.imbalance, 0, 1e-10);
    },
  );

  test("a source on a line spreads as the heat kernel's integral", async () => {
    const problem = { diffusivity: 0.01, wind: [0], ...sourceAt([0.5]) };
    const { fields } = await summaryOf({
      ...line(200),
      problem,
      time: { end: 0.5 },
      probes: [[0.5]],
    });
    // u(p, t) = √(t / πk)
    expectWithin(fields.u.probes[0], Math.sqrt(50 / Math.PI), 0.01);
  });
});

describe("a point that does not fit", () => {
  test.each([
    [{ problem: sourceAt([2, 0.5]) }, "(2, 0.5) lies outside the domain"],
    [
      { ...unstructured(0.1, "triangle", PLATE_WITH_HOLE), problem: sourceAt([0.5, 0.5]) },
      "lies outside the domain",
    ],
    [{ ...line(4), problem: { wind: [0], ...sourceAt([-1]) } }, "x = -1 lies outside"],
    [{ problem: sourceAt([0.5]) }, "write [x, y]"],
  ])("is refused: %#", async (overrides, cause) => {
    const { key, message } = await refusalOf(scenarioWith(overrides));
    expect([key, message]).toEqual(["problem.pointSources[0].at", expect.stringContaining(cause)]);
  });

  test("is warned of on a fixed side, and under a probe", async () => {
    const pointSources = [
      { at: [0, 0.3], strength: 1 },
      { at: [0.4, 0.4], strength: 1 },
    ];
    const { summary } = await solve(
      scenarioWith({ problem: { pointSources }, probes: [[0.4, 0.4]] }),
    );
    expect(summary.warnings).toEqual([
      expect.stringContaining("problem.pointSources[0] has no effect"),
      expect.stringContaining("probes[0] lies on problem.pointSources[1]"),
    ]);
  });
});
