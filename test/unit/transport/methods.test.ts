import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { largestDifference } from "../../../src/core/vectors.ts";
import { exampleScenario, solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { grid, LINE_MESHES, PLANE_MESHES } from "../../support/meshes.ts";
import { boundedProblem } from "../../support/random-problems.ts";
import { expectWithin, scenarioWith, summaryOf, valueOn } from "../../support/solving.ts";

// Spectral elements need a grid of rectangles and some diffusion, and have tests of their own.
const STEADY_METHODS = METHODS.filter(({ isSteady }) => isSteady);

describe.each([...LINE_MESHES, ...PLANE_MESHES])("on %s", (_name, meshed) => {
  const isLine = meshed.domain.kind === "interval";
  const windOf = (speed) => (isLine ? [speed] : [speed, 0.6 * speed]);
  const methods = STEADY_METHODS.filter(({ isOneDimensional }) => isLine || !isOneDimensional);

  describe.each(methods)("$kind", ({ kind }) => {
    const run = (problem, boundary) =>
      summaryOf({ ...meshed, problem, boundary, method: { kind } });

    test("carries a smooth profile with no diffusion", async () => {
      const exact = isLine ? "1" : "sin(y - 0.6x)";
      const inflow = valueOn(isLine ? "left" : ["left", "bottom"], exact);
      const { error, solver } = await run({ diffusivity: 0, wind: windOf(1), exact }, [inflow]);
      // Codina's iteration can creep on triangles, and then says so.
      if (kind !== "crosswind") expect(solver.converged).toBe(true);
      expect(error.l2).toBeLessThan(0.03);
    });

    test("conducts with no wind", async () => {
      const exact = "x (1 - x)";
      const problem = { wind: windOf(0), source: 2, exact };
      const { error } = await run(problem, [valueOn(["left", "right"], 0)]);
      expect(error.l2).toBeLessThan(0.01);
    });

    test("keeps the level f/s in a wind with absorption", async () => {
      const problem = { diffusivity: 1e-3, wind: windOf(-1), absorption: 2, source: 6, exact: 3 };
      const { error, solver } = await run(problem, [valueOn("all", 3)]);
      expect(solver.converged).toBe(true);
      expect(error.max).toBeLessThan(1e-9);
    });
  });
});

test.each(STEADY_METHODS.filter(({ isOneDimensional }) => !isOneDimensional))(
  "$kind does not depend on the units of length, speed and u",
  async ({ kind }) => {
    const inUnits = async (length, speed, level) => {
      const { fields } = await solve(
        scenarioWith({
          domain: { kind: "rectangle", x: [0, length], y: [0, length] },
          problem: { diffusivity: 1e-3 * speed * length, wind: [speed, 0.3 * speed] },
          boundary: [valueOn("left", level), valueOn("all", 0)],
          method: { kind },
        }),
      );
      return fields.u.map((value) => value / level);
    };
    const scaled = await inUnits(2 ** -20, 2 ** 30, 2 ** 12);
    expect(largestDifference(await inUnits(1, 1, 1), scaled)).toBeLessThan(1e-7);
  },
);

test("isotropic artificial diffusion is Galerkin with a larger diffusivity", async () => {
  const solveWith = async (diffusivity, method) => {
    const problem = { diffusivity, wind: [2, 0], source: 1 };
    return (await solve(scenarioWith({ ...grid(10), problem, method }))).fields.u;
  };
  const method = { kind: "artificial-diffusion", alpha: 0.5, direction: "isotropic" };
  const added = (0.5 * 0.1 * 2) / 2;
  const galerkin = await solveWith(0.01 + added, { kind: "galerkin" });
  expect(largestDifference(await solveWith(0.01, method), galerkin)).toBeLessThan(1e-13);
});

describe("flux correction", () => {
  test("converges within the bounds on random domains, meshes and winds", async () => {
    const property = fc.asyncProperty(boundedProblem, async (scenario) => {
      const { summary } = await solve({ ...scenario, method: { kind: "afc" } });
      expect(summary.solver.converged).toBe(true);
      expect(summary.fields.u.min).toBeGreaterThan(-1e-6);
      expect(summary.fields.u.max).toBeLessThan(1 + 1e-6);
    });
    await fc.assert(property, { seed: 2007, numRuns: 200 });
  });

  test("keeps the bounds where absorption makes both entries of an edge positive", async () => {
    const { fields } = await summaryOf({
      problem: { diffusivity: 1e-3, wind: [0.3, -1], absorption: 100 },
      boundary: [valueOn("all", 1)],
      method: { kind: "afc" },
    });
    expect(fields.u.min).toBeGreaterThan(-1e-6);
  });
});

test.each(["afc", "crosswind"])("%s, cut short, gives its last iterate and warns", async (kind) => {
  const iterates = [];
  const scenario = { ...exampleScenario("skew-wind"), method: { kind, maxIterations: 3 } };
  const onProgress = (event) => event.kind === "iterate" && iterates.push(event);
  const { summary, fields } = await solve(scenario, { onProgress });
  expect(summary.solver.converged).toBe(false);
  expect(summary.warnings.join()).toMatch(/did not converge.*last iterate/);
  expect(iterates.map(({ moment }) => moment)).toEqual([0, 1, 2, 3]);
  expectWithin(largestDifference(iterates[3].values, fields.u), 0, 0);
});

test.each([1e9, 1e-9])("flux correction scales with a source of %f", async (source) => {
  const peakWith = async (strength) => {
    const problem = { diffusivity: 1e-8, wind: [1, 0.3], source: strength };
    const { fields, solver } = await summaryOf({ problem, method: { kind: "afc" } });
    expect(solver.converged).toBe(true);
    return fields.u.max / strength;
  };
  expectWithin(await peakWith(source), await peakWith(1), 1e-4);
});
