import { describe, expect, test } from "vitest";
import { prepareControl } from "../../../src/control/prepare.ts";
import { CONTROL_EXAMPLES } from "../../../src/examples/control.ts";
import { solveControl } from "../../../src/control/solve-control.ts";
import { targetFunction } from "../../../src/scenario/control-spec.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { addScaled, largestDifference } from "../../../src/core/vectors.ts";
import { constrainedSolver } from "../../../src/fem/constrained-solver.ts";
import { noise } from "../../../src/linalg/noise.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { collect, DIRECT, errorsAgainst, prepared, solved, systemOf, valueOn } from "./support.ts";
import { MAX_STROKES } from "../../../src/scenario/painting.ts";

const INTERVAL = { kind: "interval", x: [0, 1] };
const DISC = {
  kind: "shapes",
  shapes: [{ name: "disc", kind: "circle", center: [0, 0], radius: 1 }],
};
const ROOM = CONTROL_EXAMPLES.find(({ id }) => id === "control-room").scenario;
const grid = (cells, shape = "quad") => ({ kind: "grid", cells, shape });
const unstructured = (size, shape = "triangle") => ({ kind: "unstructured", size, shape });

const NATURAL_SIDES = {
  wind: [1, 0],
  target: "x y + 1",
  boundary: [
    valueOn("left", "1 - y^2"),
    { on: "top", kind: "flux", value: 0.02 },
    { on: "bottom", kind: "robin", alpha: 0.5, value: 1 },
  ],
};
const DRAWN = {
  domain: ROOM.domain,
  wind: ROOM.problem.wind,
  boundary: ROOM.boundary,
  target: 16,
  strokes: ROOM.problem.strokes,
};
const ON_INTERVAL = {
  domain: INTERVAL,
  mesh: { kind: "grid", cells: [151] },
  wind: [1],
  target: "sin(2 pi x)",
};

const CASES = {
  "an odd grid": { mesh: grid([13, 17]) },
  "a graded grid": { mesh: { ...grid([16, 16]), grading: [{ on: "top", ratio: 1.2 }] } },
  "a grid on a drawn room": {
    ...DRAWN,
    domain: { ...ROOM.domain, shapes: ROOM.domain.shapes.slice(0, 1) },
    mesh: grid([15, 10]),
  },
  "a grid of triangles": { problem: 2, mesh: grid([14, 14], "triangle-nw-se") },
  "flux, Robin and outflow sides": NATURAL_SIDES,
  "an interval": { ...ON_INTERVAL, boundary: [valueOn("left", 1)] },
  "a periodic interval": { ...ON_INTERVAL, domain: { ...INTERVAL, periodic: true }, boundary: [] },
  "a drawn room": { ...DRAWN, mesh: unstructured(0.15) },
  "a disc of quadrilaterals": {
    domain: DISC,
    mesh: unstructured(0.15, "quad"),
    boundary: [valueOn("all", "x")],
  },
  "no value anywhere": { problem: 2, boundary: [], target: "x" },
  "no diffusion": { ...NATURAL_SIDES, eps: 0 },
  "a wind with divergence": { wind: ["2x", "2y"], target: 1 },
  "natural inflow": { wind: [1, 0], boundary: [valueOn("right", 1)], target: "y" },
  Galerkin: { method: { kind: "galerkin" } },
  SUPG: { ...NATURAL_SIDES, method: { kind: "supg" } },
};

function expectAccurate(data, solvers, cache = new StageCache()) {
  const system = systemOf(data, cache);
  const exact = solved({ ...data, solver: DIRECT }, cache);
  return solvers.map((solver) => {
    const result = solved({ ...data, solver }, cache);
    const label = `β = ${data.beta}, ${JSON.stringify(result.summary.solver)}`;
    expect(result.summary.solver, label).toMatchObject({ kind: solver.kind, converged: true });
    const { state, control } = errorsAgainst(system, result, exact);
    expect(Math.max(state, control), label).toBeLessThan(1e-5);
    return result.summary;
  });
}

describe.each(Object.entries(CASES))("%s", (_, data) => {
  test("the iterative solvers agree with the direct one for β from 1e-10 to 1e2", () => {
    const solvers = [{ kind: "minres" }, { kind: "bpcg" }, { kind: "minres", schur: "multigrid" }];
    const cache = new StageCache();
    for (const beta of [1e-10, 1e-6, 1e-2, 1e2]) expectAccurate({ ...data, beta }, solvers, cache);
  });
});

test.each(["flux, Robin and outflow sides", "a drawn room", "a wind with divergence", "SUPG"])(
  "by finite differences the control is a minimum: %s",
  (name) => {
    const system = systemOf(CASES[name]);
    const { problem } = system.prepared;
    const { forward, source } = system.operators.whole;
    const solver = runToEnd(
      constrainedSolver(forward.matrix, problem.boundary.isDirichlet, problem.dofs.coordinates),
    );
    const { summary, fields } = solved(CASES[name]);
    const direction = noise(system.size);
    const costAt = (step) => {
      const control = fields.control.map((u, node) => u + step * direction[node]);
      const load = multiply(source, control);
      addScaled(load, 1, forward.load);
      const state = runToEnd(solver.solveInSteps(load, problem.dirichletValues)).values;
      const { misfit, effort } = system.costOf({ state, control });
      return misfit + effort;
    };
    const [before, at, after] = [-1, 0, 1].map(costAt);
    expect(at / summary.cost).toBeCloseTo(1, 5);
    expect(Math.min(before, after)).toBeGreaterThan(at);
    // J is quadratic, so this is how far along the direction its minimum lies.
    expect(Math.abs((after - before) / (2 * (after - 2 * at + before)))).toBeLessThan(1e-5);
  },
);

test.each(["lps", "galerkin"])("with %s the two approaches coincide", (kind) => {
  for (const name of ["flux, Robin and outflow sides", "a drawn room", "a wind with divergence"]) {
    const by = (approach) => solved({ ...CASES[name], method: { kind, approach } });
    const optimized = by("optimize-first");
    expect(optimized.summary.solver.kind).toBe("minres");
    const errors = errorsAgainst(systemOf(CASES[name]), optimized, by("discretize-first"));
    expect(errors.control).toBeLessThan(1e-6);
  }
});

test.each([1, 2])("the hard case ε = 1e-5, β = 1 of problem %i", (problem) => {
  const solvers = [{ kind: "minres" }, { kind: "bpcg" }, { kind: "minres", schur: "multigrid" }];
  for (const { solver } of expectAccurate({ problem, cells: 64, eps: 1e-5, beta: 1 }, solvers)) {
    expect(solver.iterations).toBeLessThanOrEqual(25);
  }
});

test("multigrid that fails its check gives way to LU, and says so", () => {
  const data = { cells: 32, eps: 1e-5, beta: 100, method: { kind: "galerkin" } };
  const [{ solver, warnings }] = expectAccurate(data, [{ kind: "minres", schur: "multigrid" }]);
  expect(solver.schur.kind).toBe("ideal");
  expect(warnings.join()).toMatch(/Multigrid failed its check/);
});

test("the weaker preconditioners take far longer, but are as accurate", () => {
  const solvers = ["ideal", "without-beta", "none"].map((schur) => ({
    kind: "minres",
    schur,
    maxIterations: 20_000,
  }));
  const summaries = expectAccurate({ cells: 8, beta: 1e-4 }, solvers);
  const [ideal, withoutBeta, none] = summaries.map(({ solver }) => solver.iterations);
  expect(withoutBeta).toBeGreaterThan(2 * ideal);
  expect(none).toBeGreaterThan(withoutBeta);
});

test.each(["a wind with divergence", "natural inflow"])("%s gets a warning", (name) => {
  expect(solved(CASES[name]).summary.warnings.join()).toMatch(/eigenvalues may pass 1/);
});

test("a problem with no uncontrolled state still has an optimal one", () => {
  const { summary } = solved({ wind: [0, 0], boundary: [{ on: "all", kind: "flux", value: 1 }] });
  expect(summary.solver.converged).toBe(true);
  expect(summary.warnings.join()).toMatch(/no single steady state/);
});

test.each(["minres", "bpcg"])(
  "%s copes with u = 0, with no data, and with no free node",
  (kind) => {
    for (const value of [1, 0]) {
      for (const beta of [1e-10, 1e-2, 1e2]) {
        const data = { boundary: [valueOn("all", value)], target: value, beta, solver: { kind } };
        const { solver, cost } = solved(data).summary;
        expect(solver).toMatchObject({ kind, converged: true });
        expect(solver.iterations).toBeLessThan(60);
        expect(cost).toBeLessThan(1e-20);
      }
    }
    for (const schur of ["automatic", "multigrid"]) {
      expect(solved({ cells: 1, solver: { kind, schur } }).summary.fields.control.l2).toBe(0);
    }
  },
);

test("a solver that is cut short says so, and has streamed each residual", () => {
  const { events, result } = collect(
    solveControl(prepared({ solver: { kind: "minres", maxIterations: 3 } })),
  );
  expect(result.summary.solver).toMatchObject({ converged: false, outcome: "iteration-limit" });
  expect(result.summary.warnings.join()).toMatch(/Raise maxIterations/);
  const streamed = events.filter(({ kind }) => kind === "residual").map(({ residual }) => residual);
  expect(streamed).toHaveLength(4);
  expect(streamed).toEqual(result.history.residuals);
});

test("a step of β assembles nothing, and no change meets a stale cache", () => {
  const cache = new StageCache();
  const stagesOf = (data) => {
    const preparing = collect(prepareControl(prepared(data).scenario, cache));
    const { events } = collect(solveControl(preparing.result));
    return new Set([...preparing.events, ...events].map(({ stage }) => stage));
  };
  expect(stagesOf({ beta: 1 })).toContain("assemble");
  const stages = stagesOf({ beta: 0.1 });
  for (const stage of ["order", "assemble"]) expect(stages).not.toContain(stage);

  let data = { solver: { kind: "minres", schur: "multigrid" } };
  for (const change of [
    {},
    { beta: 1 },
    { eps: 0.1 },
    { target: "x" },
    { wind: [1, 1] },
    { strokes: DRAWN.strokes },
    { boundary: NATURAL_SIDES.boundary },
    { method: { kind: "supg" } },
  ]) {
    data = { ...data, ...change };
    expect(largestDifference(solved(data, cache).fields.control, solved(data).fields.control)).toBe(
      0,
    );
  }
});

test("strokes are painted in order, with a soft edge", () => {
  const strokes = [
    {
      value: 3,
      radius: 0.4,
      points: [
        [0, 0],
        [1, 0],
      ],
    },
    { value: -1, radius: 0.1, points: [[1, 0]] },
  ];
  const at = targetFunction({ target: "a", strokes }, new Map([["a", 1]]));
  expect([at(0.5, 0.2), at(0.5, 0.4), at(-0.5, 0), at(1, 0)]).toEqual([3, 1, 1, -1]);
  expect(at(0.5, 0.3)).toBeCloseTo(2, 12);
});

const DAB = { value: 1, radius: 0.1, points: [[0, 0]] };

test.each([
  ["problem.beta", { beta: 0 }],
  ["problem.beta", { beta: -1 }],
  ["problem.beta", { beta: "1 + x^2" }],
  ["problem.beta", { beta: 1e-300 }],
  ["problem.target", { target: "1/x" }],
  ["problem", { target: 1e200 }],
  ["problem.strokes[0].radius", { strokes: [{ ...DAB, radius: 0 }] }],
  ["problem.strokes[0].points", { strokes: [{ ...DAB, points: [] }] }],
  ["problem.strokes", { strokes: Array(MAX_STROKES + 1).fill(DAB) }],
  ["method.kind", { method: { kind: "afc" } }],
  ["method.degree", { method: { kind: "supg", degree: 2 } }],
  ["method.approach", { method: { kind: "lps", approach: "both" } }],
  ["time", { time: { end: 1 } }],
  ["solver.schur", { solver: { kind: "bpcg", schur: "none" } }],
  ["solver.schur", { boundary: [], solver: { kind: "minres", schur: "without-beta" } }],
])("refusal %#, at %s, names a mend", (key, data) => {
  expect(() => solved(data)).toThrow(InputError);
  expect(() => solved(data)).toThrow(
    expect.objectContaining({ key, reason: expect.stringContaining("; ") }),
  );
});

test.each(CONTROL_EXAMPLES)("the example $id solves without a warning", ({ scenario }) => {
  const { summary } = runToEnd(solveControl(runToEnd(prepareControl(scenario, new StageCache()))));
  // The preconditioners' theory does not reach bounds, subdomains or controlled sides.
  const kind = scenario.problem.bounds ? "direct" : "minres";
  expect(summary.solver).toMatchObject({ kind, converged: true });
  expect(summary.warnings).toEqual([]);
});
