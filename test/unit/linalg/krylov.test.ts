import { describe, expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { bicgstab } from "../../../src/linalg/krylov/bicgstab.ts";
import { fgmres, gmres } from "../../../src/linalg/krylov/gmres.ts";
import { identity, matrixOperator } from "../../../src/linalg/operator.ts";
import { relativeResidual } from "../../../src/linalg/residual.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { chain, fromDense, largestDifference, randomVector } from "./systems.ts";

const SETTINGS = { tolerance: 1e-10, maxIterations: 2000 };
const convection = chain(60, [-1.5, 2.2, -0.5]).matrix;

function systemOf(matrix, rhs = randomVector(matrix.pattern.size)) {
  return { operator: matrixOperator(matrix), preconditioner: identity, rhs };
}

/** The cyclic shift, on which GMRES gains nothing until its very last step. */
function shiftSystem(size: number) {
  const rhs = new Float64Array(size);
  rhs[0] = 1;
  return systemOf(chain(size, [1, 0, 0], true).matrix, rhs);
}

describe.each(Object.entries({ gmres, fgmres, bicgstab }))("%s", (_name, method) => {
  it.each([
    ["nonsymmetric", convection],
    ["indefinite", chain(40, [-1, 1.3, -1]).matrix],
  ])("solves a %s system, and reports the true residual", (_kind, matrix) => {
    const known = randomVector(matrix.pattern.size);
    const rhs = multiply(matrix, known);
    const { solution, outcome, residual } = runToEnd(method(systemOf(matrix, rhs), SETTINGS));
    expect(outcome).toBe("converged");
    expect(largestDifference(solution, known)).toBeLessThan(1e-7);
    expect(residual / relativeResidual(matrix, solution, rhs)).toBeCloseTo(1, 10);
  });

  it.each([1e-200, 1e200])("copes with a right side of size %s", (scale) => {
    const rhs = randomVector(60).map((value) => scale * value);
    expect(runToEnd(method(systemOf(convection, rhs), SETTINGS)).outcome).toBe("converged");
  });

  it("needs no iteration for a zero right side or a good start", () => {
    const zero = runToEnd(method(systemOf(convection, new Float64Array(60)), SETTINGS));
    expect(zero).toMatchObject({ outcome: "converged", iterations: 0, residual: 0 });
    const start = runToEnd(method(systemOf(convection), SETTINGS)).solution;
    expect(runToEnd(method({ ...systemOf(convection), start }, SETTINGS)).iterations).toBe(0);
  });

  it("forms iterates that have the residuals it reports", () => {
    const system = systemOf(convection);
    let count = 0;
    for (const step of method(system, { tolerance: 1e-6, maxIterations: 25, restart: 7 })) {
      if (!step) continue;
      expect(step.iteration).toBe(count++);
      const measured = relativeResidual(convection, runToEnd(step.formIterate()), system.rhs);
      expect(measured / step.residual).toBeCloseTo(1, 6);
    }
    expect(count).toBeGreaterThan(10);
  });

  it("stops at its limit", () => {
    const result = runToEnd(method(systemOf(convection), { ...SETTINGS, maxIterations: 3 }));
    expect(result).toMatchObject({ outcome: "iteration-limit", iterations: 3 });
  });

  it("does not claim more than rounding allows", () => {
    const result = runToEnd(method(systemOf(convection), { ...SETTINGS, tolerance: 1e-20 }));
    expect(result.outcome).toBe("stagnation");
    expect(result.residual).toBeLessThan(1e-14);
  });

  it("solves a singular system if it has a solution, and otherwise fails with finite values", () => {
    const { matrix } = chain(20, [-1, 2, -1], true);
    const consistent = systemOf(matrix, multiply(matrix, randomVector(20)));
    expect(runToEnd(method(consistent, SETTINGS)).outcome).toBe("converged");
    const result = runToEnd(method(systemOf(matrix, randomVector(20).map(Math.abs)), SETTINGS));
    expect(result.outcome).not.toBe("converged");
    expect(result.solution.every(Number.isFinite)).toBe(true);
    expect(result.residual).toBeLessThanOrEqual(1);
  });
});

describe("failures", () => {
  it("reports that restarted GMRES stagnates where full GMRES succeeds", () => {
    const restarted = runToEnd(gmres(shiftSystem(12), { ...SETTINGS, restart: 5 }));
    expect(restarted).toMatchObject({ outcome: "stagnation", iterations: 5, residual: 1 });
    const full = runToEnd(gmres(shiftSystem(12), SETTINGS));
    expect(full).toMatchObject({ outcome: "converged", iterations: 12 });
  });

  it("reports GMRES's breakdown on a nilpotent matrix", () => {
    const system = systemOf(chain(2, [0, 0, 1]).matrix, Float64Array.of(1, 0));
    expect(runToEnd(gmres(system, SETTINGS)).outcome).toBe("breakdown");
  });

  it("reports BiCGStab's breakdown on a rotation, which GMRES solves", () => {
    const { matrix } = fromDense([
      [0, 1],
      [-1, 0],
    ]);
    expect(runToEnd(bicgstab(systemOf(matrix), SETTINGS)).outcome).toBe("breakdown");
    expect(runToEnd(gmres(systemOf(matrix), SETTINGS)).outcome).toBe("converged");
  });

  it("reports a preconditioner that overflows", () => {
    const preconditioner = matrixOperator(chain(60, [0, Infinity, 0]).matrix);
    const result = runToEnd(gmres({ ...systemOf(convection), preconditioner }, SETTINGS));
    expect(result).toMatchObject({ outcome: "divergence", residual: 1 });
  });

  it("bounds the basis, and works within the bound when restarted", () => {
    const settings = { ...SETTINGS, maxBytes: 10 * 60 * 8 };
    const run = (method, more = {}) =>
      runToEnd(method(systemOf(convection), { ...settings, ...more }));
    expect(run(gmres)).toMatchObject({ outcome: "memory-limit", iterations: 10 });
    expect(run(fgmres)).toMatchObject({ outcome: "memory-limit", iterations: 5 });
    expect(run(gmres, { restart: 10 }).outcome).toBe("converged");
  });
});

it("FGMRES accepts an inexact inner solve as its preconditioner, and passes on its events", () => {
  function* preconditioner(x: Float64Array, result: Float64Array) {
    const inner = gmres(systemOf(convection, x), { tolerance: 0.1, maxIterations: 20 });
    result.set(runToEnd(inner).solution);
    yield "inner";
  }
  const system = { ...systemOf(convection), preconditioner };
  const { outcome, iterations } = runToEnd(fgmres(system, SETTINGS));
  expect(outcome).toBe("converged");
  expect(iterations).toBeLessThanOrEqual(10);
  expect([...fgmres(system, SETTINGS)].filter((event) => event === "inner")).toHaveLength(
    iterations,
  );
});
