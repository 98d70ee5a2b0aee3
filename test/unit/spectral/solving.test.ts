import { describe, expect, test } from "vitest";
import { largestDifference } from "../../../src/core/vectors.ts";
import { lagrangeElement } from "../../../src/fem/elements/table.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import { noise } from "../../../src/linalg/noise.ts";
import { SPECTRAL_EXAMPLES } from "../../../src/examples/spectral.ts";
import { INTERFACE_PRECONDITIONERS } from "../../../src/scenario/substructuring-spec.ts";
import { expectAllWithin, expectWithin, valueOn } from "../../support/solving.ts";
import { HOLED, L_SHAPE, paperCase, polygon, solved, spectralScenario, STEP } from "./support.ts";

const TIGHT = { tolerance: 1e-13 };
const CUBIC = "x^3 y^2 + x y";
const DX = "(3x^2 y^2 + y)";
const DY = "(2x^3 y + x)";

/** The problem whose solution is CUBIC. */
function cubicProblem([windX, windY], absorption = 2) {
  const source = `-0.5 (6x y^2 + 2x^3) + (${windX}) ${DX} + (${windY}) ${DY} + (${absorption}) (${CUBIC})`;
  return { diffusivity: 0.5, wind: [windX, windY], absorption, source, exact: CUBIC };
}

function expectExact(overrides, settings = {}) {
  const { summary } = solved(spectralScenario(overrides), { ...TIGHT, ...settings });
  expect(summary.error.max).toBeLessThan(1e-11);
  expect(summary.error.l2).toBeLessThan(1e-11);
  return summary;
}

describe("polynomials are exact", () => {
  const MIXED = [
    { on: "right", kind: "flux", value: `0.5 ${DX}` },
    { on: "top", kind: "robin", alpha: "2 + x", value: `0.5 ${DY} + (2 + x)(${CUBIC})` },
    valueOn("all", CUBIC),
  ];
  const winds = [
    [1, -2],
    ["y", "-x"],
  ];

  test.each([4, 5, 9, 32])("at degree %i", (degree) => {
    expectExact({ degree, problem: cubicProblem([1, -2]) });
  });

  test.each(INTERFACE_PRECONDITIONERS)("with flux and Robin sides, by $kind", ({ kind }) => {
    for (const wind of winds) {
      expectExact({ problem: cubicProblem(wind), boundary: MIXED }, { interface: kind });
    }
  });

  test.each(["block-jacobi", "none"])("with the outer preconditioner %s", (outer) => {
    const problem = cubicProblem(winds[1], "1 + x^2");
    expectExact({ problem, boundary: MIXED }, { outer });
    expectExact({ problem, cells: [1, 1] }, { outer });
  });

  test.each([L_SHAPE, HOLED, STEP])("on a union of rectangles, %#", (domain) => {
    for (const wind of winds) expectExact({ domain, cells: [4, 4], problem: cubicProblem(wind) });
  });

  test("on a graded grid", () => {
    const mesh = { kind: "grid", cells: [5, 4], grading: [{ on: ["left", "top"], ratio: 2 }] };
    expectExact({ mesh, problem: cubicProblem([1, -2]), boundary: MIXED });
  });

  test("with a diffusivity that varies", () => {
    const problem = { diffusivity: "2 + x", source: "-(4 + 4x) y", exact: "x^2 y" };
    expectExact({ problem });
  });

  test("where the diffusivity jumps between elements", () => {
    const problem = { diffusivity: "x < 0 ? 1 : 10", exact: "x < 0 ? 10x : x" };
    expectExact({ cells: [4, 2], problem });
  });

  test.each([2, 3, 7])("on an interval, at degree %i", (degree) => {
    const domain = { kind: "interval", x: [0, 2] };
    const boundary = [valueOn("left", 0), { on: "right", kind: "robin", alpha: 1, value: 8 }];
    for (const { kind } of INTERFACE_PRECONDITIONERS) {
      for (const wind of ["3", "1 + x"]) {
        const problem = { wind: [wind], source: `-2 + 2x (${wind})`, exact: "x^2" };
        expectExact({ domain, degree, cells: [5], problem, boundary }, { interface: kind });
      }
    }
  });
});

test("the error falls exponentially with the degree, to 10⁻¹¹", () => {
  const errors = [8, 12, 16, 20, 24].map(
    (degree) =>
      solved(paperCase({ example: "4.1", degree, elements: 2, eps: 0.05 }), TIGHT).summary.error
        .max,
  );
  errors.slice(1).forEach((error, i) => expect(error).toBeLessThan(errors[i] / 30));
  expect(errors.at(-1)).toBeLessThan(1e-11);
});

test.each([2, 8, 16])("the default solver converges at any diffusivity, at degree %i", (degree) => {
  const chosen = [1, 1e-2, 3e-3, 1e-3, 1e-4, 1e-6].map((eps) => {
    const result = solved(paperCase({ example: "4.2", degree, elements: 64 / degree, eps }));
    expect(result.summary.solver.converged, `ε = ${eps}`).toBe(true);
    return result.interface;
  });
  expect([chosen[0], chosen.at(-1)]).toEqual(["sweep", "direct"]);
});

describe("the space", () => {
  test.each([3, 8, 32])("of degree %i holds the true polynomial between its nodes", (degree) => {
    const { space } = solved(spectralScenario({ degree, domain: L_SHAPE, cells: [2, 2] }));
    const nodal = space.coordinates[0].map(
      (x, node) => x ** degree * space.coordinates[1][node] ** 3,
    );
    const locator = locatorOf(space);
    const random = noise(40);
    for (let i = 0; i < random.length; i += 2) {
      const [x, y] = [random[i], -Math.abs(random[i + 1])];
      expectWithin(locator.sample(nodal, [x, y]), x ** degree * y ** 3, 1e-13);
      const gradient = [degree * x ** (degree - 1) * y ** 3, 3 * x ** degree * y ** 2];
      expectAllWithin(locator.gradientAt(nodal, locator.locate([x, y])), gradient, 1e-10);
    }
    expect(locator.sample(nodal, [0.5, 0.5])).toBeNaN();
  });

  test("has shape functions that are 1 at their own node, with second derivatives", () => {
    const { nodes, shapesAt } = lagrangeElement("quad", 5);
    nodes.forEach((node, i) =>
      shapesAt(...node).forEach(({ value }, j) => expectWithin(value, Number(i === j), 1e-15)),
    );
    const sum = (part) =>
      shapesAt(0.3, 0.8).reduce(
        (total, shape, i) => total + shape[part] * nodes[i][0] ** 3 * nodes[i][1] ** 2,
        0,
      );
    expectAllWithin(["dXiXi", "dXiEta", "dEtaEta"].map(sum), [1.152, 0.432, 0.054], 1e-11);
  });
});

describe("the report", () => {
  const glazing = paperCase({ example: "5.1", degree: 6, elements: 8, eps: 0.02 });

  test.each(SPECTRAL_EXAMPLES)("of $id is clean", ({ scenario }) => {
    const { summary } = solved(scenario);
    expect(summary).toMatchObject({ solver: { converged: true }, warnings: [] });
    expectWithin(summary.bounds.upper, 1, 1e-12);
  });

  test("streams the outer and the inner residuals that it returns", () => {
    const { events, history, innerHistories, summary } = solved(glazing, { interface: "sweep" });
    const sent = (isInner) =>
      events
        .filter((event) => event.kind === "residual" && Boolean(event.isInner) === isInner)
        .map(({ residual }) => residual);
    expect(sent(false)).toEqual(history.residuals);
    expect(sent(true)).toEqual(innerHistories.flatMap(({ residuals }) => residuals));
    expect(history.residuals).toHaveLength(summary.solver.iterations + 1);
    expect(innerHistories).toHaveLength(summary.solver.iterations);
    expect(summary).toMatchObject({
      nodes: 49 ** 2,
      cells: 64,
      peclet: { global: expect.closeTo(200) },
    });
  });

  test("has an approximation that is near the solution, but not equal to it", () => {
    const { values, approximation } = solved(glazing, { innerTolerance: 1e-8, innerSteps: 100 });
    expect(largestDifference(values, approximation)).toBeGreaterThan(1e-3);
    expect(largestDifference(values, approximation)).toBeLessThan(0.3);
  });

  test("says when the limit was reached", () => {
    for (const example of ["4.2", "5.1"]) {
      const scenario = paperCase({ example, degree: 4, elements: 6, eps: 0.02 });
      const { summary } = solved({
        ...scenario,
        solver: { kind: "substructuring", maxIterations: 2 },
      });
      expect(summary.solver).toMatchObject({ outcome: "iteration-limit", iterations: 2 });
      expect(summary.warnings[0]).toMatch(/Raise maxIterations/);
    }
  });

  test("is that of the defaults under another kind of solver", () => {
    const { history } = solved({ ...glazing, solver: { kind: "gmres", tolerance: 0.1 } });
    expect(history.residuals).toEqual(solved(glazing).history.residuals);
  });

  test("warns about the wind as linear elements do", () => {
    const scenario = spectralScenario({
      problem: { wind: ["2 + x", 0] },
      boundary: [valueOn("top", 1)],
    });
    expect(solved(scenario).summary.warnings.join()).toMatch(/divergence.*enters through “left”/);
  });
});

const shapes = (shape) => ({ domain: { kind: "shapes", shapes: [shape] } });
// prettier-ignore
test.each([
  [/^time: .*steady/, { time: { end: 1 } }],
  [/^mesh.kind: .*"grid"/, { mesh: { kind: "unstructured", size: 0.1, shape: "quad" } }],
  [/^mesh.shape: .*"quad"/, { mesh: { kind: "grid", cells: [2, 2], shape: "triangle-sw-ne" } }],
  [/^domain.shapes: .*“disk” is round/, shapes({ name: "disk", kind: "circle", center: [0, 0], radius: 1 })],
  [/^domain.shapes: .*“a.1” is slanted/, shapes(polygon("a", [[0, 0], [1, 0], [0, 1]]))],
  [/^problem.wind: .*formulas/, { problem: { wind: { kind: "potential", velocity: [1, 0] } } }],
  [/^problem.diffusivity: .*positive/, { problem: { diffusivity: 0, wind: [1, 0] } }],
  [/^problem.source: .*infinite/, { problem: { source: "1/(x + 1)" } }],
  [/^boundary: .*level of u/, { boundary: [] }],
  [/^mesh.cells: .*limit is/, { degree: 32, cells: [1e5, 1e5] }],
])("refuses with %s", (message, overrides) => {
  expect(() => solved(spectralScenario(overrides))).toThrow(message);
});
