import { describe, test } from "vitest";
import { createSlice, firstCrossing, layerWidth, sliceValues } from "../../src/fem/slice.ts";
import { exampleScenario, solve } from "../../src/index.ts";
import { expectAllWithin, expectWithin, inspect, summaryOf, valueOn } from "../support/solving.ts";

test("Galerkin's double glazing on 16 × 16 has the range that IFISS 3.7 gives", async () => {
  const { summary } = await solve({
    ...exampleScenario("double-glazing"),
    mesh: { kind: "grid", cells: [16, 16], shape: "quad" },
    method: { kind: "galerkin" },
  });
  const { min, max } = summary.fields.u;
  expectAllWithin([min, max], [-0.1963554, 1.0831708], 1e-7);
});

// The expected values come from an independent recomputation.
describe("the forward problems of Pearson and Wathen 2013, on 32 × 32 with ε = 1/500", () => {
  const mesh = { kind: "grid", cells: [32, 32], shape: "quad" };

  test.each([
    [{ kind: "galerkin" }, -0.9044022, 1.0114031],
    [{ kind: "lps" }, -0.230113, 1.0157829],
    [{ kind: "lps", factor: 1 }, -0.2159826, 1.0150907],
  ])("problem 1 by %j", async (method, min, max) => {
    const { fields } = await summaryOf({
      domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
      mesh,
      problem: { diffusivity: 0.002, wind: ["sin(pi/6)", "cos(pi/6)"] },
      boundary: [valueOn("right", 1), valueOn("bottom", 1, "x > 0"), valueOn("all", 0)],
      method,
    });
    expectAllWithin([fields.u.min, fields.u.max], [min, max], 1e-6);
  });

  test.each([
    [{ kind: "galerkin" }, 1.02, 0.005],
    [{ kind: "lps", factor: 1 }, 0.58, 0.005],
    [{ kind: "lps" }, 0.36, 0.005],
    [{ kind: "supg" }, 0, 1e-12],
  ])("the outflow layer by %j", async (method, nodalError, tolerance) => {
    const parameters = { eps: { value: 0.002 } };
    const scenario = { ...exampleScenario("outflow-layer"), parameters, mesh, method };
    expectWithin((await solve(scenario)).summary.error.max, nodalError, tolerance);
  });
});

test("Hemker's layer at x = 4 is within a tenth of 0.0723 wide (Augustin et al. 2011)", async () => {
  const scenario = exampleScenario("hemker");
  scenario.parameters.h.value = 0.01;
  const { problem, values } = await inspect(scenario);
  for (const wall of [3, -3]) {
    const slice = createSlice(problem.space, [4, 0], [4, wall], 6001);
    const profile = sliceValues(slice, values);
    expectWithin(layerWidth(slice.distances, profile, 0, 1), 0.0723, 0.00723, "width");
    // The middle of the layer is that of an independent recomputation.
    expectWithin(firstCrossing(slice.distances, profile, 0.5), 1.0034, 0.001, "middle");
  }
});
