import { expect, test } from "vitest";
import { largestDifference } from "../../../src/core/vectors.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { assemble, overCells } from "../../../src/fem/assemble.ts";
import { mass } from "../../../src/fem/forms.ts";
import { hasUniformCoefficients } from "../../../src/transport/transport-cell.ts";
import { galerkinForm } from "../../../src/transport/methods/terms.ts";
import { prepared, systemOf } from "./support.ts";

const MESHES = [
  { kind: "grid", cells: [6, 10], shape: "quad" },
  { kind: "grid", cells: [5, 7], shape: "quad" },
  { kind: "unstructured", size: 0.5, shape: "quad" },
  { kind: "unstructured", size: 0.5, shape: "triangle" },
];

test.each(MESHES)("taking over the integrals of a translate changes nothing: %j", (mesh) => {
  const { problem, cell } = prepared({ mesh });
  const [quick, plain] = [true, false].map((isUniform) =>
    runToEnd(assemble(problem.assembler.map, overCells(cell, [galerkinForm, mass], { isUniform }))),
  );
  expect(largestDifference(quick.matrix.values, plain.matrix.values)).toBeLessThan(1e-15);
  expect(largestDifference(quick.load, plain.load)).toBeLessThan(1e-15);

  // The same wind, in a formula that is evaluated at every point.
  const uniform = systemOf({ mesh, wind: [1, 2] });
  const tabulated = systemOf({ mesh, wind: ["1 + 1e-30 x", 2] });
  expect(hasUniformCoefficients(uniform.prepared.cell)).toBe(true);
  expect(hasUniformCoefficients(tabulated.prepared.cell)).toBe(false);
  const [a, b] = [uniform, tabulated].map(({ operators }) => operators.blocks.state.values);
  expect(largestDifference(a, b)).toBeLessThan(1e-15);
});
