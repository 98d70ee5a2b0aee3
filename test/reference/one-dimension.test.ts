import { describe, expect, test } from "vitest";
import { readCoefficient } from "../../src/formula/coefficient.ts";
import { exampleScenario, solve } from "../../src/index.ts";
import { parameterValues } from "../../src/scenario/scenario.ts";
import { expectAllWithin, expectWithin, inspect } from "../support/solving.ts";
import reference from "./stabilization.json";

const NODES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

const METHODS = {
  galerkin: { kind: "galerkin" },
  beta_c: { kind: "fic-absorption", iterations: 1 },
  beta_e: { kind: "fic-absorption", iterations: 2 },
};

async function column1d(id, name) {
  const scenario = exampleScenario(id);
  if (name !== "exact") return [...(await solve({ ...scenario, method: METHODS[name] })).fields.u];
  const exact = readCoefficient("exact", scenario.problem.exact, parameterValues(scenario));
  return NODES.map((x) => exact.at(x, 0));
}

async function column2d(shape, iterations) {
  const { summary } = await solve({
    ...exampleScenario("absorption-fast"),
    mesh: { kind: "grid", cells: [8, 8], shape },
    method: { kind: "fic-absorption", iterations },
    probes: NODES.map((x) => [x, 4]),
  });
  return summary.fields.u.probes;
}

/** Half a unit of the last digit. The table prints three significant digits, and four decimals at most. */
function halfUnit(printed) {
  return Math.max(5e-5, 10 ** (Math.floor(Math.log10(Math.abs(printed))) - 2) / 2);
}

describe("Table 1 of Oñate, Miquel and Zárate 2007", () => {
  test.each(["galerkin", "beta_c", "beta_e", "exact"])("the 1D column %s", async (name) => {
    const values = await column1d("absorption-fast-1d", name);
    expectAllWithin(values, reference.table1[name], 1e-6);
    reference.publishedTable1[name].forEach((printed, node) => {
      // The paper prints 1.80 for 0.180.
      const meant = name === "galerkin" && node === 3 ? printed / 10 : printed;
      expectWithin(values[node], meant, halfUnit(meant), `node ${node + 1}`);
    });
  });

  test.each([
    ["Q1_fic1", "quad", 1, 0.011],
    ["Q1_fic2", "quad", 2, 0.003],
    ["P1_fic1", "triangle-sw-ne", 1, 0.003],
    ["P1_fic2", "triangle-sw-ne", 2, 0.003],
    ["P1_fic1", "triangle-nw-se", 1, 0.003],
    ["P1_fic2", "triangle-nw-se", 2, 0.003],
  ])("the 2D column %s on %s", async (name, shape, iterations, publishedTolerance) => {
    const values = await column2d(shape, iterations);
    expectAllWithin(values, reference.table1[name], 0.001);
    expectAllWithin(values, reference.publishedTable1[name], publishedTolerance);
  });
});

describe("absorption in a slow wind", () => {
  test.each(["galerkin", "beta_c", "beta_e", "exact"])("%s", async (name) => {
    expectAllWithin(await column1d("absorption-slow-1d", name), reference.absorptionA1[name], 1e-6);
  });

  test("each element's β", async () => {
    const { problem } = await inspect({
      ...exampleScenario("absorption-slow-1d"),
      method: METHODS.beta_e,
    });
    expectAllWithin(
      problem.assembler.report.data.maps.beta,
      reference.absorptionA1.element_betas,
      1e-6,
    );
  });
});

describe.each(reference.adaptive1d)("α-adaptive FIC at the cell Péclet number $g", (expected) => {
  const scenarioAt = (iterations, sign = 1) => {
    const scenario = exampleScenario("adaptive-1d");
    return {
      ...scenario,
      problem: { kind: "transport", diffusivity: 1, wind: [sign * 40 * expected.g] },
      method: { kind: "fic-adaptive", iterations },
    };
  };

  test.each([0, 1, 2, 3, 4, 5, 6])("iterate %i", async (iterations) => {
    const { problem, values } = await inspect(scenarioAt(iterations));
    expectWithin(
      problem.assembler.report.data.maps.alpha[19],
      expected.alpha_last_element[iterations],
      1e-5,
    );
    expectWithin(values[19], expected.u_next_to_outlet[iterations], 1e-5);
  });

  test.each([1, -1])("every element reaches 1 − 1/Pe in a wind of sign %i", async (sign) => {
    const { problem, summary } = await inspect(scenarioAt("auto", sign));
    expect(summary.solver.converged).toBe(true);
    expectAllWithin(problem.assembler.report.data.maps.alpha, Array(20).fill(expected.limit), 1e-5);
  });

  test("the published update, with no relaxation and no clipping, cycles", async () => {
    let alpha = 0.5;
    for (const expectedAlpha of expected.alpha_unrelaxed_unclipped) {
      expectWithin(alpha, expectedAlpha, 1e-5);
      const { fields } = await solve({ ...scenarioAt(0), method: { kind: "supg", alpha } });
      const [behind, own, ahead] = [17, 18, 19].map((i) => fields.u[i + 1] - fields.u[i]);
      alpha = (ahead - 2 * own + behind) / (ahead - behind) - 1 / expected.g;
    }
  });
});
