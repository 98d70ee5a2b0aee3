import { describe, expect, test } from "vitest";
import { createSlice, layerWidth, sliceValues } from "../../src/fem/slice.ts";
import { exampleScenario } from "../../src/index.ts";
import { expectAllWithin, expectWithin, inspect } from "../support/solving.ts";
import reference from "./stabilization.json";

// The gallery's own examples are solved, so these tests also show that they are the papers'.
const EXAMPLE_IDS = {
  M1: "diagonal-wind",
  M2: "skew-jump",
  Z1: "corner-layers",
  Z1_10x20: "corner-layers",
  Z2: "skew-wind",
  Z3: "curved-wind",
  Z4: "uniform-source",
  A1: "absorption-slow",
  A2: "absorption-fast",
  A3: "absorption-basin",
  A4: "absorption-calm",
};

const SHAPES = { Q1: "quad", P1_SW_NE: "triangle-sw-ne", P1_NW_SE: "triangle-nw-se" };

const METHODS = {
  galerkin: { kind: "galerkin" },
  supg: { kind: "supg" },
  gls: { kind: "gls" },
  sgs: { kind: "sgs" },
  alpha_adaptive: { kind: "fic-adaptive" },
  fic2006_1: { kind: "fic", iterations: 1 },
  fic2006_2: { kind: "fic", iterations: 2 },
  "fic2006_5_relax_0.3": { kind: "fic", iterations: 5, relaxation: 0.3 },
  fic2007_1: { kind: "fic-absorption", iterations: 1 },
  fic2007_2: { kind: "fic-absorption", iterations: 2 },
  fic2007_2_critical: { kind: "fic-absorption", iterations: 2, beta: "critical" },
  afc: { kind: "afc" },
  codina: { kind: "crosswind" },
};

function scenarioOf(name, element, method) {
  const scenario = exampleScenario(EXAMPLE_IDS[name]);
  const cells = name === "Z1_10x20" ? [10, 20] : scenario.mesh.cells;
  const { probes } = reference.examples[name];
  return { ...scenario, mesh: { kind: "grid", cells, shape: SHAPES[element] }, method, probes };
}

for (const [name, { results }] of Object.entries(reference.examples)) {
  for (const [element, byMethod] of Object.entries(results)) {
    describe(`${name} on ${element}`, () => {
      test.each(Object.entries(byMethod))("%s", async (methodName, expected) => {
        const method = METHODS[methodName];
        const { summary, problem, values } = await inspect(scenarioOf(name, element, method));
        const { min, max, probes } = summary.fields.u;
        expect(summary.solver.converged).toBe(true);
        expectAllWithin(
          [min, max, ...probes],
          [expected.min, expected.max, ...expected.probes],
          expected.tol,
        );

        if (expected.iterations) {
          const slack = method.kind === "fic-adaptive" ? 0 : 0.25 * expected.iterations;
          expectWithin(summary.solver.iterations, expected.iterations, slack, "iterations");
        }
        if (expected.layer_width) {
          const slice = createSlice(problem.space, [0, 0.25], [1, 0.25], 21);
          const width = layerWidth(slice.distances, sliceValues(slice, values), 0, 100);
          expectWithin(width, expected.layer_width, 0.001, "layer width");
        }
        if (expected.stops_at) {
          const free = await inspect(scenarioOf(name, element, { ...method, iterations: "auto" }));
          const slack = method.kind === "fic" ? 0 : 1;
          expectWithin(free.summary.solver.iterations, expected.stops_at, slack, "stops at");
        }
      });
    });
  }
}
