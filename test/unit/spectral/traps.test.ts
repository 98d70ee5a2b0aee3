import { describe, expect, test } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { diagonalForm } from "../../../src/linalg/dense/diagonalize.ts";
import { noise } from "../../../src/linalg/noise.ts";
import { norm } from "../../../src/linalg/residual.ts";
import { averageElements } from "../../../src/spectral/averaged-elements.ts";
import { condense } from "../../../src/spectral/interface/schur-complement.ts";
import { createLattice } from "../../../src/spectral/lattice.ts";
import { ElementWorkspace, SeparableElement } from "../../../src/spectral/separable-element.ts";
import { paperSettings } from "../../bench/spectral-cases.mjs";
import { expectAllWithin, expectWithin } from "../../support/solving.ts";
import { paperCase, solved, spectralScenario } from "./support.ts";

const FAST = "fast-diagonalization";

/** An element with p = |c| h/2k in both directions. */
function elementWith(degree, p, kind) {
  const data = {
    width: 2,
    height: 2,
    diffusivityX: 1,
    diffusivityY: 1,
    windX: p,
    windY: p,
    absorption: 0,
  };
  return new SeparableElement(new ElementWorkspace(createLattice(2, degree), kind), data);
}

const solveError = (degree, p, kind) => elementWith(degree, p, kind).measureError();

function trueResidual({ prepared: { operator, rhs, problem }, values }) {
  const { dirichletValues } = problem;
  const image = new Float64Array(rhs.length);
  const free = values.map((value, node) => value - dirichletValues[node]);
  runToEnd(operator(free, image));
  return norm(rhs.map((value, node) => value - image[node])) / norm(rhs);
}

describe("complex eigenpairs", () => {
  test("are found", () => {
    const { triangle } = diagonalForm(Float64Array.of(1, -2, 2, 1), 2);
    expectAllWithin([triangle.re[0], triangle.re[3]], [1, 1], 1e-14);
    expectAllWithin([triangle.im[0], triangle.im[3]].sort(), [-2, 2], 1e-14);
  });

  test.each([4, 5, 8])("leave fast diagonalization right at degree %i", (degree) => {
    const element = elementWith(degree, 100, FAST);
    expect(Math.max(...element.formX.triangle.im)).toBeGreaterThan(1);
    expect(element.measureError()).toBeLessThan(1e-12);
  });
});

describe("fast diagonalization", () => {
  test("fails near p = 1.3 N, and not at a very large p", () => {
    expect(solveError(32, 38, FAST)).toBeGreaterThan(1);
    expect(solveError(32, 1000, FAST)).toBeLessThan(1e-10);
  });

  test("does not pass for converged when its answer is wild", () => {
    const scenario = paperCase({ example: "4.2", degree: 32, elements: 2, eps: 0.008 });
    const sound = solved(scenario);
    const wild = solved(scenario, { elementSolve: FAST, interface: "robin-robin" });
    expect(sound.summary).toMatchObject({ solver: { converged: true }, warnings: [] });
    expect(largestDifference(wild.approximation, sound.values)).toBeGreaterThan(1);
    expect(wild.summary.solver.converged).toBe(false);
    expectWithin(wild.summary.solver.residual, trueResidual(wild), 1e-12);
    expect(wild.summary.warnings[0]).toMatch(/lost accuracy.*Schur/);
  });

  test("agrees with Schur forms, and does not warn, where it is sound", () => {
    const scenario = paperCase({ example: "5.2", degree: 6, elements: 4, eps: 0.05 });
    const { values, summary } = solved(scenario, { elementSolve: FAST });
    expect(largestDifference(values, solved(scenario).values)).toBeLessThan(1e-8);
    expect(summary.warnings).toEqual([]);
  });

  test("warns of the defective matrix at N = 3, p = √5", () => {
    const problem = { wind: ["sqrt(5)", "sqrt(5)"], source: 1 };
    const scenario = spectralScenario({ degree: 3, cells: [1, 1], problem });
    expect(solved(scenario, { elementSolve: FAST }).summary.warnings[0]).toMatch(/lost accuracy/);
    expect(solved(scenario).summary.solver.residual).toBeLessThan(1e-14);
  });
});

describe("Schur forms", () => {
  // prettier-ignore
  test.each([
    [3, Math.sqrt(5)], [8, 10], [12, 16], [16, 10], [16, 22], [16, 100], [24, 33], [32, 10],
    [32, 20], [32, 38], [32, 1000],
  ])("are accurate at N = %i, p = %d", (degree, p) => {
    expect(solveError(degree, p, "schur")).toBeLessThan(1e-12);
  });

  test("are accurate at every degree, up to p = 10⁴", () => {
    for (let degree = 2; degree <= 32; degree++) {
      for (const p of [0, 1, 1.3 * degree, 300, 1e4]) {
        expect(solveError(degree, p, "schur"), `N = ${degree}, p = ${p}`).toBeLessThan(2e-12);
      }
    }
  });
});

describe("floating elements", () => {
  const calmCenter = paperCase({ example: "5.1", degree: 4, elements: 5, eps: 0.01 });
  const noWind = spectralScenario({ cells: [5, 5], problem: { source: 1 } });
  const kinds = ["neumann-neumann", "robin-robin", "robin-inflow", "robin-achdou"];
  test.each(kinds)("do not mislead %s", (kind) => {
    for (const scenario of [calmCenter, noWind]) {
      const result = solved(scenario, { interface: kind });
      expect(trueResidual(result)).toBeLessThanOrEqual(1e-10);
      expectWithin(result.summary.solver.residual, trueResidual(result), 1e-14);
      expect(largestDifference(result.values, solved(scenario).values)).toBeLessThan(1e-8);
    }
  });
});

describe("cross points", () => {
  test("have the weight 1/4: with 1/2 these 87 steps would be 108", () => {
    const scenario = paperCase({ example: "4.2", degree: 2, elements: 32, eps: 0.05 });
    const { solver } = solved(scenario, (problem) => paperSettings(problem, "robin-robin")).summary;
    expectWithin(solver.iterations, 87, 0.05 * 87);
  });

  test("are not coupled to an element's inside", () => {
    const { size, border } = createLattice(2, 5);
    const u = new Float64Array(size);
    noise(4).forEach((value, corner) => (u[border[corner]] = value));
    const before = u.slice();
    elementWith(5, 3, "schur").solveInside(u, new Float64Array(size));
    expect(largestDifference(u, before)).toBe(0);
  });
});

test("elements of equal size and wind share their factors", () => {
  const matricesWith = (wind) => {
    const { system } = solved(spectralScenario({ cells: [6, 7], problem: { wind } })).prepared;
    return runToEnd(condense(runToEnd(averageElements(system, "schur")))).matrices;
  };
  expect(matricesWith([1, 2])).toHaveLength(1);
  expect(matricesWith(["2 + y", 0])).toHaveLength(7);
});
