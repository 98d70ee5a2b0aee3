import { expect, test } from "vitest";
import { createMultigrid, estimateError } from "../../../src/control/multigrid.ts";
import { massInverses } from "../../../src/control/preconditioner.ts";
import { residualHistories, schurSpectrum, tradeOffCurve } from "../../../src/control/studies.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { dot, largestDifference } from "../../../src/core/vectors.ts";
import { analyze, factorize } from "../../../src/linalg/direct.ts";
import { substitutionOf } from "../../../src/linalg/multifrontal/substitute.ts";
import { noise } from "../../../src/linalg/noise.ts";
import { norm } from "../../../src/linalg/residual.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { stencilProduct } from "../../../src/linalg/stencil-product.ts";
import { transpose } from "../../../src/linalg/transpose.ts";
import { collect, prepared, solved, systemOf, valueOn } from "./support.ts";

const TRIANGLES = { mesh: { kind: "unstructured", size: 0.1, shape: "triangle" } };

function applied(operator, vector) {
  const image = new Float64Array(vector.length);
  runToEnd(operator(vector, image));
  return image;
}

test.each([5, 6, 20])("%i Chebyshev steps leave an error of at most 2/2ᵏ", (steps) => {
  const system = systemOf({ beta: 1 });
  const mass = system.operators.blocks.observation;
  const exact = noise(system.size);
  const rhs = new Float64Array(2 * system.size);
  multiply(mass, exact, rhs);
  const found = applied(massInverses(system, steps), rhs);
  const error = exact.map((value, dof) => value - found[dof]);
  const energy = (vector) => Math.sqrt(dot(vector, multiply(mass, vector)));
  expect(energy(error) / energy(exact)).toBeLessThanOrEqual(2 / 2 ** steps);
});

test.each([{ cells: 19 }, TRIANGLES])(
  "the product by stencils is the plain product: %j",
  (data) => {
    const system = systemOf({ ...data, method: { kind: "supg" } });
    const x = noise(system.size);
    for (const matrix of Object.values(system.operators.blocks)) {
      const product = stencilProduct(matrix, x, new Float64Array(system.size));
      expect(largestDifference(product, multiply(matrix, x))).toBeLessThan(1e-15);
    }
  },
);

test("one factorization solves with the transpose, also when pivots are delayed", () => {
  const system = systemOf({ cells: 24 });
  const { pattern } = system.operators.blocks.state;
  const [x, y] = system.prepared.problem.dofs.coordinates;
  const matrix = { pattern, values: noise(pattern.columns.length) };
  const factors = runToEnd(factorize(matrix, runToEnd(analyze(pattern, [x, y]))));
  expect(factors.delayCount).toBeGreaterThan(0);
  const exact = noise(pattern.size);
  const found = multiply(runToEnd(transpose(matrix)), exact);
  runToEnd(substitutionOf(factors).solveTransposed(found, found));
  expect(largestDifference(found, exact)).toBeLessThan(1e-8);
});

test.each([
  { problem: 1, cells: 32 },
  { problem: 2, cells: 37 },
  { problem: 2, ...TRIANGLES },
  { problem: 1, cells: 32, method: { kind: "supg" } },
])("the transposed multigrid is the exact adjoint: %j", (data) => {
  const multigrid = runToEnd(createMultigrid(systemOf({ ...data, eps: 0.002 })));
  const { size } = multigrid.matrix.pattern;
  const both = noise(2 * size);
  const [a, b] = [both.subarray(0, size), both.subarray(size)];
  const cycles = multigrid.cycles(1);
  const image = applied(cycles.solve, b);
  const gap = dot(a, image) - dot(applied(cycles.solveTransposed, a), b);
  expect(Math.abs(gap) / (norm(a) * norm(image))).toBeLessThan(1e-14);
  // The identity is not that of an exact solve.
  expect(runToEnd(estimateError(multigrid, cycles))).toBeGreaterThan(1e-8);
});

test("sweeps without the projection keep multigrid working at β = 1", () => {
  const data = { cells: 64, eps: 0.002, beta: 1, solver: { kind: "minres", schur: "multigrid" } };
  const { solver } = solved(data).summary;
  expect(solver.schur).toMatchObject({ kind: "multigrid", cycles: 2 });
  expect(solver.iterations).toBeLessThanOrEqual(19 + 3);
});

test.each([
  ["dense", { problem: 1, cells: 10 }],
  ["dense", { problem: 2, cells: 11 }],
  ["lanczos", { problem: 2, cells: 24 }],
  ["lanczos", { wind: [1, 0], boundary: [valueOn("left", 1)], ...TRIANGLES }],
])("the spectrum lies in [½, 1] for every β: %s, %j", (method, data) => {
  for (const beta of [1e-10, 1e-6, 1e-2, 1e2]) {
    const spectrum = runToEnd(schurSpectrum(prepared({ ...data, beta })));
    expect(spectrum).toMatchObject({ method, isBoundProved: true });
    expect(spectrum.eigenvalues[0]).toBeGreaterThan(0.5 - 1e-6);
    expect(spectrum.eigenvalues.at(-1)).toBeLessThan(1 + 1e-6);
  }
});

test("without the β term, or with a wind that spreads, the spectrum passes 1", () => {
  const solver = { kind: "minres", schur: "without-beta" };
  for (const data of [
    { beta: 1e-6, solver },
    { beta: 1, wind: ["2x", "2y"] },
  ]) {
    const spectrum = runToEnd(schurSpectrum(prepared({ cells: 10, ...data })));
    expect(spectrum.isBoundProved).toBe(false);
    expect(spectrum.eigenvalues.at(-1)).toBeGreaterThan(2);
  }
});

test("along the trade-off curve, effort buys a better fit", () => {
  const { events, result: points } = collect(tradeOffCurve(prepared({})));
  expect(events.filter(({ kind }) => kind === "trade-off")).toEqual(points);
  expect(points).toHaveLength(13);
  points.slice(1, 10).forEach((point, before) => {
    expect(point.distance).toBeLessThan(points[before].distance);
    expect(point.controlNorm).toBeGreaterThan(points[before].controlNorm);
  });
  expect(points.find(({ beta }) => beta === 0.01).cost).toBe(solved({}).summary.cost);
});

test("both solvers stream their residuals", () => {
  const { events, result: runs } = collect(
    residualHistories(prepared({ solver: { kind: "direct" } })),
  );
  expect(runs.map(({ solver }) => solver.kind)).toEqual(["minres", "bpcg"]);
  for (const { solver, history } of runs) {
    const streamed = events.filter((event) => event.solver === solver.kind);
    expect(streamed.map(({ residual }) => residual)).toEqual(history.residuals);
    expect(history.residuals).toHaveLength(solver.iterations + 1);
    expect(history.residuals.at(-1)).toBeLessThan(1e-6);
  }
});

test("the studies of the preconditioner refuse an unsymmetric system", () => {
  const unsymmetric = prepared({ method: { kind: "supg", approach: "optimize-first" } });
  for (const study of [schurSpectrum, residualHistories]) {
    expect(() => runToEnd(study(unsymmetric))).toThrow(/method.approach.*unsymmetric/);
  }
});
