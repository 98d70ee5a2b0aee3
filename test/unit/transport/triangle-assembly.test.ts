import { expect, it } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { assemble } from "../../../src/fem/assemble.ts";
import { maximumNorm } from "../../../src/linalg/residual.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import type { TransportScenario } from "../../../src/scenario/scenario.ts";
import { galerkinForm, streamlineResidual } from "../../../src/transport/methods/terms.ts";
import { intrinsicTime, langevin } from "../../../src/transport/methods/upwinding.ts";
import { prepareTransport } from "../../../src/transport/solve-transport.ts";
import { assembleWithGalerkin } from "../../../src/transport/triangle-assembly.ts";

const scenario = readScenario({
  version: 1,
  domain: { kind: "rectangle", x: [-1, 2], y: [0, 1] },
  mesh: { kind: "unstructured", size: 0.15, shape: "triangle" },
  problem: {
    kind: "transport",
    diffusivity: "0.02 + x^2/10",
    wind: ["sin(3y) + x", "x y - 1"],
    absorption: "2 + x",
    source: "exp(x - y)",
  },
  boundary: [{ on: "all", kind: "value", value: 0 }],
  method: { kind: "supg" },
}) as TransportScenario;

it.each([
  ["Galerkin", []],
  ["SUPG", [streamlineResidual(intrinsicTime)]],
])("the closed form on triangles is the sum of the terms: %s", async (_, added) => {
  const { problem, cell } = await drive(prepareTransport(scenario, new StageCache(), false));
  const closed = runToEnd(assembleWithGalerkin(problem.layout, cell, added));
  const summed = runToEnd(assemble(problem.layout, cell, [galerkinForm, ...added]));
  const distance = (a: Float64Array, b: Float64Array) => largestDifference(a, b) / maximumNorm(b);
  expect(distance(closed.matrix.values, summed.matrix.values)).toBeLessThan(1e-14);
  expect(distance(closed.load, summed.load)).toBeLessThan(1e-14);
});

it("the Langevin function is coth g − 1/g on both sides of its series, and far from it", () => {
  for (const g of [0.02, 0.0999, 0.1, 1, 30, 1000, Infinity]) {
    expect(langevin(g)).toBeCloseTo(1 / Math.tanh(g) - 1 / g, 13);
    expect(langevin(-g)).toBeCloseTo(-langevin(g), 13);
  }
  expect(langevin(0)).toBe(0);
});
