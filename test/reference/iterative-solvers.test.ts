import { describe, expect, it } from "vitest";
import { largestDifference } from "../../src/core/vectors.ts";
import { exampleScenario, solve } from "../../src/index.ts";
import { PRECONDITIONERS } from "../../src/transport/solvers/table.ts";
import { scenarioWith, UNIT_INTERVAL, valueOn } from "../support/solving.ts";

const KINDS = PRECONDITIONERS.map(({ kind }) => kind);
const problem = { diffusivity: 0.02, wind: ["1+y", 0.5], source: 1 };
const grid = (cells: number[], shape = "quad") => ({ kind: "grid", cells, shape });
const base = { problem, mesh: grid([13, 11]), boundary: [valueOn(["left", "bottom"], "y")] };
const line = { domain: UNIT_INTERVAL, mesh: { kind: "grid", cells: [131] } };
const time = { end: 0.2, step: 0.05 };
const holed = {
  domain: {
    kind: "shapes",
    shapes: [
      { name: "disc", kind: "circle", center: [0, 0], radius: 1 },
      { name: "hole", kind: "circle", center: [-0.2, 0], radius: 0.3, subtract: true },
    ],
  },
  problem: { diffusivity: 0.02, wind: [1, 0] },
  boundary: [valueOn("hole", 1), valueOn("disc", 0, "x < 0")],
};

async function expectSameAsDirect(overrides, solver): Promise<void> {
  const scenario = scenarioWith({ ...base, ...overrides });
  const direct = await solve(scenario);
  const iterative = await solve({ ...scenario, solver: { ...solver, tolerance: 1e-11 } });
  expect(iterative.summary.solver.outcome).toBe("converged");
  expect(iterative.summary.solver.residual).toBeLessThanOrEqual(1e-11);
  expect(iterative.nodes).toEqual(direct.nodes);
  expect(largestDifference(iterative.fields.u, direct.fields.u)).toBeLessThan(1e-7);
}

async function iterationsOf(scenario, preconditioner = "multigrid"): Promise<number> {
  const { solver } = (await solve({ ...scenario, solver: { kind: "gmres", preconditioner } }))
    .summary;
  expect(solver.converged).toBe(true);
  return solver.iterations;
}

describe("against the direct solver", () => {
  describe.each([
    { kind: "gmres" },
    { kind: "gmres", restart: 10 },
    { kind: "fgmres" },
    { kind: "bicgstab" },
  ])("%o", (solver) => {
    it.each(KINDS)("with %s", (preconditioner) =>
      expectSameAsDirect({}, { ...solver, preconditioner }),
    );
  });

  const steadyMethods = ["galerkin", "gls", "lps", "fic", "fic-adaptive", "crosswind", "afc"];
  describe.each([
    ...steadyMethods.map((kind) => [kind, { method: { kind } }]),
    ["triangles", { mesh: grid([13, 11], "triangle-nw-se") }],
    ["a strip of one cell", { mesh: grid([90, 1]) }],
    ["no free unknown", { mesh: grid([1, 1]), boundary: [valueOn("all", "x")] }],
    ["quadratic elements", { method: { kind: "supg", degree: 2 }, mesh: grid([7, 6]) }],
    ["time steps", { time, problem: { ...problem, wind: ["1+t", 0.5] } }],
    ["space-time slabs", { time, method: { kind: "space-time" } }],
    ["a floating part", { boundary: [], problem: { diffusivity: 1, source: "cos(pi x)" } }],
    ["1D", { ...line, problem: { ...problem, wind: [1] }, boundary: [valueOn("all", 0)] }],
    [
      "periodic ends",
      {
        ...line,
        domain: { ...UNIT_INTERVAL, periodic: true },
        problem: { diffusivity: 0.01, wind: [1], absorption: 1, source: "sin(2 pi x)" },
        boundary: [],
      },
    ],
    ["a drawn domain", { ...holed, mesh: { kind: "unstructured", size: 0.15 } }],
    [
      "refined quadratic quadrilaterals",
      {
        ...holed,
        mesh: { kind: "unstructured", size: 0.25, shape: "quad", refinements: 1 },
        method: { kind: "supg", degree: 2 },
      },
    ],
  ])("%s", (_name, overrides) => {
    it.each(["ilu", "gauss-seidel", "multigrid"])("with %s", (preconditioner) =>
      expectSameAsDirect(overrides, { kind: "gmres", preconditioner }),
    );
  });
});

describe("iteration counts", () => {
  it.each([
    ["quadrilaterals", (n) => grid([n, n])],
    ["odd grids of triangles", (n) => grid([n + 1, n - 3], "triangle-sw-ne")],
    ["unrelated meshes", (n) => ({ kind: "unstructured", size: 2 / n })],
    ["nested meshes", (n) => ({ kind: "unstructured", size: 2 / n, refinements: 2 })],
  ])("of multigrid do not grow on %s", async (_name, meshOf) => {
    const doubleGlazing = exampleScenario("multigrid");
    const coarse = await iterationsOf({ ...doubleGlazing, mesh: meshOf(32) });
    const fine = await iterationsOf({ ...doubleGlazing, mesh: meshOf(128) });
    expect(coarse).toBeLessThanOrEqual(15);
    expect(fine).toBeLessThanOrEqual(coarse + 1);
  });

  it("are far lower with the wind than against it", async () => {
    const bend = exampleScenario("downwind-sweep");
    const against = await iterationsOf(bend, "gauss-seidel-against");
    expect(await iterationsOf(bend, "gauss-seidel")).toBeLessThan(against / 4);
  });

  it("fall in a nonlinear run, as each solve starts from the last", async () => {
    const solver = { kind: "gmres", preconditioner: "jacobi" };
    const { summary } = await solve(scenarioWith({ ...base, method: { kind: "afc" }, solver }));
    const first = await iterationsOf(scenarioWith(base), "jacobi");
    expect(summary.solver.linear.iterations / summary.solver.linear.systems).toBeLessThan(first);
  });
});
