import { expect, test } from "vitest";
import { exampleScenario, solve } from "../../../src/index.ts";
import { defaultSweep, measuresFor, variablesFor } from "../../../src/sweep/choices.ts";
import { roughNodeCount } from "../../../src/problem/mesh-size.ts";
import { planPoints } from "../../../src/sweep/plan.ts";
import { referenceFor } from "../../../src/sweep/reference.ts";
import { sweepRows } from "../../../src/sweep/report.ts";
import { sweep } from "../../../src/sweep/sweep.ts";

const CAVITY = { ...exampleScenario("cavity"), mesh: { kind: "grid", cells: [6, 6] } };
const STOKES = { kind: "stokes" };
const sizes = (from, to) => [{ vary: "size", from, to, count: 2, scale: "log" }];

/** The Stokes flow u = (y³, x³), p = 6xy. */
const CUBIC = {
  ...CAVITY,
  problem: { kind: "flow", viscosity: 1, density: 1 },
  boundary: [{ on: "all", kind: "velocity", value: ["y^3", "x^3"] }],
  method: STOKES,
  sweep: { over: sizes(1 / 4, 1 / 8), measure: "error" },
};

test("a flow's Péclet number is its Reynolds number, whatever its density", async () => {
  const problem = { kind: "flow", viscosity: 0.5, density: 3, forcesOn: "top" };
  const over = [{ vary: "peclet", from: 10, to: 40, count: 2 }];
  const result = await sweep({ ...CAVITY, problem, sweep: { over, measure: "drag" } });
  expect(sweepRows(result)[0].slice(1, 3)).toEqual(["Reynolds number", "Drag coefficient"]);
  for (const { at, scenario, values } of result.points) {
    const { flow, solver } = (await solve(scenario)).summary;
    expect(flow.reynolds).toBeCloseTo(at[0], 6);
    expect(values).toMatchObject({ drag: flow.drag, lift: flow.lift, steps: solver.iterations });
  }
});

test("the velocity's error falls at second order, and a finer flow stands in for the exact one", async () => {
  const exact = { velocity: ["y^3", "x^3"], pressure: "6 x y" };
  const known = await sweep({ ...CUBIC, problem: { ...CUBIC.problem, exact } });
  expect(known.reference).toBeUndefined();
  expect(known.orders[0].order).toBeCloseTo(2, 0);
  expect(known.points[0].values["pressure-error"]).toBeGreaterThan(0);

  const judged = await sweep(CUBIC);
  expect(judged.reference).toBe("Stokes at h = 0.0625");
  // The reference is four times as fine as the first point, so it has a sixteenth of its error.
  const ratio = judged.points[0].values.error / known.points[0].values.error;
  expect(Math.abs(ratio - 1)).toBeLessThan(2 / 16);
});

test("the layers follow the mesh size, and the first sweep of the cube is no dearer than the cube", () => {
  const cube = exampleScenario("cavity-3d");
  const scenarios = planPoints(cube, defaultSweep(cube), undefined).map(({ scenario }) => scenario);
  for (const { mesh, problem } of scenarios) expect(problem.depth.layers).toBe(mesh.cells[0]);
  expect(roughNodeCount(referenceFor(scenarios))).toBeLessThanOrEqual(roughNodeCount(cube));
});

test("only what applies to a flow is offered", () => {
  const measures = (scenario) => measuresFor(scenario, [scenario.method]);
  const street = exampleScenario("vortex-street");
  expect(measures(CAVITY)).toEqual(["error", "steps", "time"]);
  expect(measures(CUBIC)).toEqual(["error", "time"]);
  expect(measures(street)).toEqual(["error", "drag", "lift", "strouhal", "steps", "time"]);
  const bodies = [{ shape: "cylinder", kind: "free", density: 2 }];
  expect(measures({ ...street, problem: { ...street.problem, bodies } })).not.toContain("error");

  const variables = (scenario) => variablesFor(scenario, [scenario.method]).map(({ vary }) => vary);
  expect(variables(CAVITY)).toEqual(["peclet", "parameter", "size"]);
  const inviscid = { ...street, problem: { ...street.problem, viscosity: 0 } };
  expect(variables(inviscid)).toEqual(["parameter", "size"]);
});

test("a wind that is a flow stays the same while the mesh is refined", async () => {
  const { viscosity, density } = CAVITY.problem;
  const wind = { kind: "flow", viscosity, density, boundary: CAVITY.boundary };
  const { points } = await sweep({
    ...CAVITY,
    problem: { kind: "transport", diffusivity: 0.1, wind },
    boundary: [{ on: "all", kind: "value", value: "x" }],
    method: { kind: "supg" },
    sweep: { over: sizes(1 / 6, 1 / 12), measure: "error" },
  });
  for (const { scenario } of points) expect(scenario.problem.wind.mesh.cells).toEqual([6, 6]);
  expect(points[1].values.error).toBeLessThan(points[0].values.error / 2);
});
