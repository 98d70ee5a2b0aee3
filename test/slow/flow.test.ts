// The published flows on the meshes for which their tolerances were set.
import { expect, test } from "vitest";
import {
  CENTER_LINES,
  cubeExtremes,
  cubeProbes,
  distanceFromGhia,
  REFERENCE,
  sheddingErrors,
} from "../reference/flow-cases.mjs";
import { flowExample, grid, summaryFor } from "../support/flow.ts";
import { expectWithin, fittedOrder } from "../support/solving.ts";

const { cavity, cube, kovasznay, cylinder } = REFERENCE;

/** As in the reference's graded grid, the middle cells are three times as wide as those at the walls. */
const GRADED = { ...grid(48, 48), grading: [{ on: "all", ratio: 3 ** (1 / 23) }] };

test.each([
  [400, "48x48", grid(48, 48)],
  [1000, "48x48", grid(48, 48)],
  [1000, "48x48 graded", GRADED],
])("the cavity follows Ghia's center lines at Re %d on %s", async (Re, name, mesh) => {
  const summary = await summaryFor(flowExample("cavity", { Re, mesh, probes: CENTER_LINES }));
  expect(summary.solver.converged).toBe(true);
  expect(distanceFromGhia(summary, Re)).toBeLessThan(cavity.accept[`Re ${Re}, ${name}`]);
});

test.each([1, 100])("the cube of 16³ cells has the known extremes at Re %d", async (Re) => {
  const summary = await summaryFor(flowExample("cavity-3d", { Re, probes: cubeProbes(16) }));
  expect([summary.solver.converged, summary.cells]).toEqual([true, 6 * 16 ** 3]);
  const known = cube.recomputed[`Re ${Re}`].at(-1);
  for (const [name, value] of Object.entries(cubeExtremes(summary))) {
    expectWithin(value, known[name], cube.accept["extrema_abs_16^3"], name);
  }
});

test("Kovasznay's flow keeps its order down to h = 1/64", async () => {
  const sizes = [1 / 16, 1 / 32, 1 / 64];
  const errors = [];
  for (const h of sizes) {
    errors.push((await summaryFor(flowExample("kovasznay", { mesh: grid(1.5 / h, 2 / h) }))).error);
  }
  for (const name of ["l2", "pressure"]) {
    const series = errors.map((error) => error[name]);
    expect(fittedOrder(sizes, series), name).toBeGreaterThan(kovasznay.accept.min_order);
  }
});

test("the vortex street has the drag, lift and frequency of Schäfer and Turek", async () => {
  const summary = await summaryFor(flowExample("vortex-street"));
  for (const [name, error] of Object.entries(sheddingErrors(summary))) {
    expectWithin(error, 0, cylinder.shedding.accept.fine[name], name);
  }
});
