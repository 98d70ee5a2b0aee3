// The tables of Lott and Elman (2009). The slow tests take the larger rows.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { norm } from "../../src/linalg/residual.ts";
import { paperSettings } from "../bench/spectral-cases.mjs";
import { expectAllWithin, expectWithin } from "../support/solving.ts";
import { paperCase, solved } from "../unit/spectral/support.ts";
import { COUNTS, expectCounts, TITLE } from "./spectral-counts.ts";
import reference from "./spectral.json";

const TIGHT = { tolerance: 1e-13 };

/** The largest singular value of the nodal values, arranged as they lie in the square. */
function arrayNorm({ coordinates: [x, y] }, values) {
  const [xs, ys] = [x, y].map((all) => [...new Set(all)].sort((a, b) => a - b));
  const array = new Matrix(ys.length, xs.length);
  expect(array.size).toBe(values.length);
  values.forEach((value, node) => array.set(ys.indexOf(y[node]), xs.indexOf(x[node]), value));
  return new SingularValueDecomposition(array).norm2;
}

function relativeError(row) {
  const { values, space, prepared } = solved(paperCase(row), TIGHT);
  const exact = space.coordinates[0].map((x, node) =>
    prepared.problem.equation.exact.at(x, space.coordinates[1][node]),
  );
  const error = values.map((value, node) => value - exact[node]);
  return arrayNorm(space, error) / arrayNorm(space, exact);
}

describe("the errors of Tables 4.1 and 4.2", () => {
  test.each(reference.errors)(TITLE, (row) => {
    expectWithin(relativeError(row), row.error, 1e-3 * row.error);
  });

  test("degree 32 leaves only rounding", () => {
    expect(relativeError({ example: "4.1", degree: 32, elements: 2, eps: 0.05 })).toBeLessThan(
      1e-11,
    );
  });
});

describe.each(COUNTS)("$name", ({ rows, share, isQuick }) => {
  test.each(rows.filter(isQuick))(TITLE, (row) => expectCounts(row, share));
});

describe("the outer counts of Figure 5.3", () => {
  const scenario = paperCase({ example: "5.1", degree: 4, elements: 12, eps: 0.01 });
  const fixedSteps = (kind, counts) =>
    [1, 3, 5, 8].map((innerSteps, i) => [{ interface: kind, innerSteps }, counts[i]]);
  test.each([
    ...fixedSteps("robin-robin", [101, 40, 28, 23]),
    ...fixedSteps("none", [225, 96, 61, 40]),
    [{ outer: "block-jacobi" }, 352],
    [{ outer: "none" }, 961],
  ])("%j takes %i", (settings, recomputed) => {
    const { solver } = solved(scenario, (problem) => ({
      ...paperSettings(problem, "none"),
      innerTolerance: 0,
      maxIterations: 2000,
      ...settings,
    })).summary;
    expectWithin(solver.iterations, recomputed, Math.max(2, 0.1 * recomputed));
  });
});

describe("the solution and the right side", () => {
  const probes = [
    [0, 0],
    [-0.5, 0.5],
    [0.5, -0.5],
  ];
  test.each(reference.probes)(TITLE, (row) => {
    const { summary, prepared } = solved({ ...paperCase(row), probes });
    expectAllWithin(summary.fields.u.probes, row.u, 1e-8);
    expectWithin(norm(prepared.rhs), row.rhsNorm, 1e-8);
  });
});
