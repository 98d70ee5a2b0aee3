import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { formulationOf } from "../../../src/control/formulation.ts";
import { P3_SCALINGS } from "../../../src/control/iterative-solve.ts";
import { blockDiagonal } from "../../../src/control/preconditioner.ts";
import { approximateSchur } from "../../../src/control/schur.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { blockFactorInverse } from "../../../src/linalg/krylov/block-factor-cg.ts";
import { DIRECT, errorsAgainst, solved, systemOf } from "../../unit/control/support.ts";

const BETAS = [1, 1e-3, 1e-7];
/** The mass solves are good to this. */
const SLACK = 1e-4;

/** P⁻¹𝒜 on the free unknowns, with the control and the adjoint rescaled to the state's size. */
function eigenvaluesOf(form, precondition) {
  const { size, beta, prepared } = form.system;
  const length = form.leadingSize + size;
  const free = [...Array(length).keys()].filter(
    (i) => !prepared.problem.boundary.isDirichlet[i % size],
  );
  const columns = free.map((unknown) => {
    const [unit, image, result, unused] = [0, 1, 2, 3].map(() => new Float64Array(length));
    unit[unknown] = 1;
    runToEnd(form.operator(unit, image));
    runToEnd(precondition(image, result, unused));
    return free.map((row) => result[row]);
  });
  const scaleOf = (i) => (i < size ? 1 : beta ** (i < form.leadingSize ? 0.5 : -0.5));
  const scales = Matrix.diag(free.map(scaleOf));
  const balanced = scales.mmul(new Matrix(columns).transpose()).mmul(inverse(scales));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(balanced);
  expect(Math.max(...imaginaryEigenvalues)).toBeLessThan(SLACK);
  return realEigenvalues;
}

function expectAmong(eigenvalues, ranges) {
  const isOutside = (value) =>
    ranges.every(([from, to]) => value < from - SLACK || value > to + SLACK);
  expect(eigenvalues.filter(isOutside)).toEqual([]);
}

describe.each(["full", "reduced"])("the %s system", (kind) => {
  const setUp = (beta) => {
    const system = systemOf({ cells: 6, problem: 2, beta });
    const { inverse: schurInverse } = runToEnd(approximateSchur(system, "ideal"));
    return { form: formulationOf(system, kind), schurInverse };
  };

  // With μ in [½, 1] for Ŝ⁻¹S, the full system has λ = 1 or λ(λ − 1) = μ. The reduced one's C moves
  // the negative ones out toward −1, and the positive ones in toward 1.
  const [ROOT_3, ROOT_5] = [Math.sqrt(3), Math.sqrt(5)];
  const diagonalRanges =
    kind === "full"
      ? [
          [(1 - ROOT_5) / 2, (1 - ROOT_3) / 2],
          [1, 1],
          [(1 + ROOT_3) / 2, (1 + ROOT_5) / 2],
        ]
      : [
          [-1, (1 - ROOT_3) / 2],
          [1, (1 + ROOT_5) / 2],
        ];

  test.each(BETAS)("has the predicted spectrum with the block diagonal at β = %d", (beta) => {
    const { form, schurInverse } = setUp(beta);
    expectAmong(eigenvaluesOf(form, blockDiagonal(form, schurInverse)), diagonalRanges);
  });

  test.each(BETAS)("has the predicted spectrum with P₃ at β = %d", (beta) => {
    const { form, schurInverse } = setUp(beta);
    const saddlePoint = { ...form, schurInverse, rhs: form.rowsOf(form.system.rhs) };
    // Unscaled, P₃⁻¹𝒜 has the eigenvalue 1 and those of Ŝ⁻¹S. Scaled, they lie within these.
    const unscaled = blockFactorInverse(saddlePoint, { leading: 1, schur: 1 });
    expectAmong(eigenvaluesOf(form, unscaled), [[1 / 2, 1]]);
    const scaled = blockFactorInverse(saddlePoint, P3_SCALINGS);
    expectAmong(eigenvaluesOf(form, scaled), [[0.8, 2.4]]);
  });

  // CG gains a factor (√κ − 1)/(√κ + 1) = 0.27 a step for κ = 3, so eight digits take 15 steps.
  test.each([
    ["minres", 30],
    ["bpcg", 15],
    ["p3cg", 15],
  ])("is solved by %s in at most %i iterations, whatever the mesh and β", (solver, most) => {
    for (const cells of [8, 32]) {
      for (const beta of BETAS) {
        const result = solved({ cells, beta, solver: { kind: solver, system: kind } });
        expect(result.summary.solver).toMatchObject({ kind: solver, converged: true });
        expect(result.summary.solver.iterations).toBeLessThanOrEqual(most);
        const exact = solved({ cells, beta, solver: DIRECT });
        const errors = errorsAgainst(systemOf({ cells, beta }), result, exact);
        expect(Math.max(errors.state, errors.control)).toBeLessThan(1e-6);
      }
    }
  });
});

test("P₃ also works with multigrid and with SUPG, which cannot be reduced", () => {
  const solver = { kind: "p3cg", system: "reduced", schur: "multigrid" };
  const { summary } = solved({ cells: 32, method: { kind: "supg" }, solver });
  expect(summary.solver).toMatchObject({
    kind: "p3cg",
    converged: true,
    schur: { kind: "multigrid" },
  });
  expect(summary.solver.reason).toMatch(/stayed in the full system/);
});
