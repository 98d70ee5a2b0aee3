import { describe, expect, test } from "vitest";
import { schurSpectrum } from "../../src/control/studies.ts";
import { StageCache } from "../../src/core/stage-cache.ts";
import { runToEnd } from "../../src/core/steps.ts";
import { extremes } from "../../src/core/vectors.ts";
import { expectAllWithin, expectWithin, fittedOrder } from "../support/solving.ts";
import {
  DIRECT,
  errorsAgainst,
  prepared,
  solved,
  systemOf,
  valueOn,
} from "../unit/control/support.ts";
import { expectControlCounts, isQuickGrid } from "./control-counts.ts";
import reference from "./control.json";

describe.each(reference.directSolves)("$id", ({ problem, cells, eps, beta, target, ...row }) => {
  const { expected } = row;
  const method = { kind: "lps", factor: row.factor };
  const cache = new StageCache();
  test.each([
    [DIRECT, 1e-8],
    [{ kind: "minres" }, 1e-5],
    [{ kind: "bpcg" }, 1e-5],
    [{ kind: "minres", schur: "multigrid" }, 1e-5],
    [{ kind: "bpcg", schur: "multigrid" }, 1e-5],
  ])("%j gives the recomputed values", (solver, tolerance) => {
    const probes = reference.points;
    const { summary } = solved(
      { problem, cells, eps, beta, target, method, solver, probes },
      cache,
    );
    const { state, control } = summary.fields;
    const relative = {
      J: summary.cost,
      normY: state.l2,
      normU: control.l2,
      misfit: Math.sqrt(2 * summary.costParts.misfit),
      maxAbsY: Math.max(state.max, -state.min),
      maxAbsU: Math.max(control.max, -control.min),
    };
    for (const [name, value] of Object.entries(relative)) {
      expectWithin(value, expected[name], tolerance * expected[name], name);
    }
    expectWithin(state.min, expected.minY, tolerance * expected.maxAbsY);
    expectAllWithin(state.probes, expected.y, tolerance * expected.maxAbsY);
    expectAllWithin(control.probes, expected.u, tolerance * expected.maxAbsU);
    expect(summary.solver).toMatchObject({ kind: solver.kind, converged: true });
    expect(summary.solver.iterations).toBeLessThanOrEqual((row.iterations[solver.kind] ?? 0) + 3);
    expect(summary.warnings).toEqual([]);
  });
});

test.each(reference.tables)("table $table: $solver at ε = $eps", (table) => {
  for (const cells of reference.rowCells.filter(isQuickGrid)) expectControlCounts(table, cells);
});

test.each(reference.accuracy)(
  "default accuracy: problem $problem, n = $cells, β = $beta",
  (row) => {
    const cache = new StageCache();
    const system = systemOf(row, cache);
    const exact = solved({ ...row, solver: DIRECT }, cache);
    for (const kind of ["minres", "bpcg"]) {
      const errors = errorsAgainst(system, solved({ ...row, solver: { kind } }, cache), exact);
      expect(Math.max(errors.state, errors.control)).toBeLessThan(1e-5);
    }
  },
);

test("the paper's rule leaves half a percent of error in the control at β = 1e-8", () => {
  const row = { cells: 32, beta: 1e-8 };
  const rough = solved({ ...row, solver: { kind: "minres", stopping: "paper" } });
  const errors = errorsAgainst(systemOf(row), rough, solved({ ...row, solver: DIRECT }));
  expect(errors.state).toBeLessThan(1e-6);
  expectWithin(errors.control, 0.0051, 0.0001);
});

test.each(reference.spectrum)("the ends of the spectrum at β = $beta", ({ beta, min, max }) => {
  const { eigenvalues, method } = runToEnd(schurSpectrum(prepared({ beta })));
  expect([method, eigenvalues.length]).toEqual(["dense", 225]);
  expectAllWithin([eigenvalues[0], eigenvalues.at(-1)], [min, max], 1e-6);
});

test.each([
  ["galerkin", { kind: "galerkin" }],
  ["lpsFactorHalf", { kind: "lps" }],
  ["lpsFactorOne", { kind: "lps", factor: 1 }],
  ["supg", { kind: "supg" }],
])("the range of the uncontrolled state with %s", (name, method) => {
  const { min, max } = extremes(solved({ cells: 32, eps: 0.002, method }).fields.uncontrolled);
  expectAllWithin([min, max], reference.uncontrolledRange[name], 1e-6);
});

test.each([
  ["discretize-first", "direct", "direct", reference.supg.DO],
  ["discretize-first", "minres", "minres", reference.supg.DO],
  ["discretize-first", "bpcg", "bpcg", reference.supg.DO],
  ["optimize-first", "minres", "direct", reference.supg.OD],
])("SUPG, %s, asking for %s", (approach, kind, used, { J, normY, normU }) => {
  const method = { kind: "supg", approach };
  const { cost, fields, solver } = solved({
    cells: 32,
    eps: 0.002,
    method,
    solver: { kind },
  }).summary;
  expectAllWithin([cost / J, fields.state.l2 / normY, fields.control.l2 / normU], [1, 1, 1], 1e-6);
  expect(solver.kind).toBe(used);
  if (used !== kind) expect(solver.reason).toMatch(/unsymmetric/);
});

describe("a manufactured solution", () => {
  // y = S(x) S(y) with S = (1 − x²)³, so that u = −εΔy + w·∇y = p/β vanishes on the boundary.
  // The adjoint equation then asks for ŷ = y + β (ε²Δ²y − (w·∇)²y).
  const [eps, beta, windX, windY] = [0.05, 0.01, 0.6, 0.8];
  const S = (x) => [
    `(1-${x}^2)^3`,
    `(-6${x} + 12${x}^3 - 6${x}^5)`,
    `(-6 + 36${x}^2 - 30${x}^4)`,
    `(72${x} - 120${x}^3)`,
    `(72 - 360${x}^2)`,
  ];
  const derivative = (i, j) => `${S("x")[i]} * ${S("y")[j]}`;
  const biharmonic = `${derivative(4, 0)} + 2 * ${derivative(2, 2)} + ${derivative(0, 4)}`;
  const alongTwice = `${windX ** 2} * ${derivative(2, 0)} + ${2 * windX * windY} * ${derivative(1, 1)} + ${windY ** 2} * ${derivative(0, 2)}`;
  const state = derivative(0, 0);
  const control = `${-eps} * (${derivative(2, 0)} + ${derivative(0, 2)}) + ${windX} * ${derivative(1, 0)} + ${windY} * ${derivative(0, 1)}`;
  const target = `${state} + ${beta} * (${eps ** 2} * (${biharmonic}) - (${alongTwice}))`;

  test.each([
    ["quad", { kind: "lps" }],
    ["triangle-sw-ne", { kind: "lps" }],
    ["quad", { kind: "galerkin" }],
    ["quad", { kind: "supg", approach: "optimize-first" }],
  ])("converges at second order on %s with %j", (shape, method) => {
    const counts = [16, 32, 64];
    const errors = counts.map((cells) => {
      const mesh = { kind: "grid", cells: [cells, cells], shape };
      const data = { eps, beta, wind: [windX, windY], boundary: [valueOn("all", 0)], mesh, method };
      const nodal = (formula) => prepared({ ...data, target: formula }).target;
      const exact = { fields: { state: nodal(state), control: nodal(control) } };
      return errorsAgainst(systemOf(data), solved({ ...data, target }), exact);
    });
    const sizes = counts.map((cells) => 2 / cells);
    for (const name of ["state", "control"]) {
      const order = fittedOrder(
        sizes,
        errors.map((error) => error[name]),
      );
      expect(order, name).toBeGreaterThan(1.8);
    }
  });
});
