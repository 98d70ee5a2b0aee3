import { describe, expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { vorticityOf } from "../../../src/flow/derived.ts";
import { readScenario, solve } from "../../../src/index.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { flowExample, flowWith, grid, summaryFor, velocityOn } from "../../support/flow.ts";
import { expectWithin, fittedOrder } from "../../support/solving.ts";

const METHODS = ["fractional-step", "quasi-implicit", "stokes"];
const CHANNEL = { kind: "rectangle", x: [0, 2], y: [0, 1] };
const PARABOLA = ["4y(1-y)", 0];
const OUTFLOW = { on: "right", kind: "outflow" };

describe.each(METHODS)("%s", (kind) => {
  const method = { kind };

  test("holds a shear flow exactly, on an unstructured mesh", async () => {
    const velocity = ["1 + 2y", 0];
    const { error } = await summaryFor(
      flowWith({
        mesh: { kind: "unstructured", size: 0.2 },
        problem: { exact: { velocity, pressure: 0 } },
        boundary: [OUTFLOW, velocityOn("all", velocity)],
        method,
      }),
    );
    expect(error.max).toBeLessThan(1e-4);
    expect(error.pressure).toBeLessThan(1e-4);
  });

  test("lets a uniform stream pass between slanted slip walls", async () => {
    const points = [
      [0, 0],
      [2, 1],
      [2, 2],
      [0, 1],
    ];
    const { error } = await summaryFor(
      flowWith({
        domain: { kind: "shapes", shapes: [{ name: "duct", kind: "polygon", points }] },
        mesh: { kind: "unstructured", size: 0.25 },
        problem: { exact: { velocity: [2, 1] } },
        boundary: [
          velocityOn("duct.3", [2, 1]),
          { on: "duct.1", kind: "outflow" },
          { on: "all", kind: "slip" },
        ],
        method,
      }),
    );
    expect(error.max).toBeLessThan(1e-4);
  });

  test("balances a body force in a closed box by the pressure alone", async () => {
    const problem = { viscosity: 1e-6, force: [0, -3] };
    const { fields, solver } = await summaryFor(flowWith({ problem, method }));
    expect(solver.converged).toBe(true);
    expect(Math.max(fields.vx.l2, fields.vy.l2)).toBeLessThan(1e-8);
    expectWithin(fields.pressure.max, 1.5, 1e-3);
    expectWithin(fields.pressure.min, -1.5, 1e-3);
  });
});

test.each([
  ["an inflow", [velocityOn("left", PARABOLA), OUTFLOW]],
  ["a drop of pressure", [{ on: "left", kind: "outflow", value: 8 }, OUTFLOW]],
])("%s drives Poiseuille's flow, which leaves undisturbed", async (_, boundary) => {
  const problem = { viscosity: 0.5, density: 3, exact: { velocity: PARABOLA } };
  const { error, fields } = await summaryFor(
    flowWith({ domain: CHANNEL, mesh: grid(24, 16), problem, boundary, probes: [[1, 0.5]] }),
  );
  expect(error.max).toBeLessThan(0.02);
  expectWithin(fields.pressure.probes[0], 4, 0.06);
});

test("the walls of a closed box bear the whole body force", async () => {
  const problem = { force: ["4y", -1], forcesOn: "all", reference: { speed: 1, length: 1 } };
  const { flow } = await summaryFor(flowWith({ problem, method: { kind: "stokes" } }));
  expectWithin(flow.drag / 2, 2, 1e-9);
  expectWithin(flow.lift / 2, -1, 1e-9);
});

test.each(METHODS.slice(0, 2))("%s follows the decay of Taylor's vortex", async (kind) => {
  const decay = "exp(-0.1 pi^2 t)";
  const velocity = [`sin(pi x) cos(pi y) ${decay}`, `-cos(pi x) sin(pi y) ${decay}`];
  const sizes = [6, 12, 18];
  const errors = [];
  for (const cells of sizes) {
    const summary = await summaryFor(
      flowWith({
        mesh: grid(cells, cells),
        problem: { viscosity: 0.05, initial: velocity, exact: { velocity } },
        boundary: [{ on: "all", kind: "slip" }],
        time: { end: 0.5 },
        method: { kind },
      }),
    );
    errors.push(summary.error.l2);
  }
  expect(-fittedOrder(sizes, errors)).toBeGreaterThan(1.7);
});

test("an inflow that grows in time moves the whole channel, against the pressure ρ a L", async () => {
  const { fields } = await summaryFor(
    flowWith({
      domain: CHANNEL,
      problem: { density: 2 },
      boundary: [velocityOn("left", ["3t", 0]), OUTFLOW, { on: "all", kind: "slip" }],
      time: { end: 2 },
    }),
  );
  expectWithin(fields.vx.min, 6, 0.01);
  expectWithin(fields.pressure.max, 2 * 3 * 2, 0.1);
});

test("all the schemes reach one steady state, whatever their steps", async () => {
  const steadyWith = (changes) => solve(flowExample("cavity", { mesh: grid(12, 12), ...changes }));
  const { fields } = await steadyWith({});
  for (const changes of [
    { method: { kind: "quasi-implicit" } },
    { method: { kind: "quasi-implicit", theta: 0, passes: 1 } },
    { time: { end: 30, courant: 0.5 } },
  ]) {
    const other = await steadyWith(changes);
    for (const name of ["vx", "vy", "pressure"]) {
      expect(largestDifference(fields[name], other.fields[name])).toBeLessThan(1e-4);
    }
  }
});

test("the direct Stokes solve is the limit of the steps at a small Reynolds number", async () => {
  const creeping = { Re: 1e-4, mesh: { kind: "unstructured", size: 0.12 } };
  const stepped = await solve(flowExample("cavity", creeping));
  const direct = await solve(flowExample("cavity", { ...creeping, method: { kind: "stokes" } }));
  expect(largestDifference(stepped.fields.vx, direct.fields.vx)).toBeLessThan(1e-4);
  expect(direct.summary.solver.residual).toBeLessThan(1e-10);
});

test("other units give the same flow", async () => {
  const [size, speed, density] = [1e-3, 50, 1000];
  const plain = await summaryFor(flowExample("cavity", { mesh: grid(12, 12) }));
  const scaled = await summaryFor(
    flowWith({
      domain: { kind: "rectangle", x: [0, size], y: [0, size] },
      mesh: grid(12, 12),
      problem: { density, viscosity: (density * speed * size) / 100 },
      boundary: [velocityOn("top", [speed, 0])],
    }),
  );
  expectWithin(scaled.flow.reynolds, 100, 1e-9);
  expectWithin(scaled.fields.vy.min / speed, plain.fields.vy.min, 1e-5);
  expectWithin(
    scaled.fields.pressure.max / (density * speed ** 2),
    plain.fields.pressure.max,
    1e-4,
  );
});

test("tetrahedra between slip ends hold a shear flow", async () => {
  const { nodes, cells, fields } = await solve(
    flowWith({
      mesh: { kind: "unstructured", size: 0.3 },
      problem: { depth: { z: [1, 2], layers: 3, ends: "slip" } },
      boundary: [OUTFLOW, velocityOn("all", ["y", 0, 0])],
    }),
  );
  expect(cells.shape).toBe("tetrahedron");
  expect([Math.min(...nodes.z), Math.max(...nodes.z)]).toEqual([1, 2]);
  expect(largestDifference(fields.vx, nodes.y)).toBeLessThan(1e-4);
});

test("Smagorinsky's viscosity adds ρ C ℓ² |du/dy| to the stress of a shear flow", async () => {
  const { flow } = await summaryFor(
    flowWith({
      problem: { smagorinsky: 0.5, forcesOn: "bottom", reference: { speed: 1, length: 1 } },
      boundary: [velocityOn("top", [2, 0]), { on: ["left", "right"], kind: "outflow" }],
    }),
  );
  expectWithin(flow.drag / 2, (0.1 + (0.5 * 2) / 8 ** 2) * 2, 1e-4);
});

test("a rigid rotation has twice its rate as vorticity", async () => {
  const scenario = flowWith({
    boundary: [velocityOn("all", ["-3y", "3x"])],
    method: { kind: "stokes" },
  });
  const { frame } = await drive(solveSteps(readScenario(scenario), { cache: new StageCache() }));
  for (const value of vorticityOf(frame.space.mesh, frame.fields)) expectWithin(value, 6, 1e-8);
});

test("a dye is carried and spread as the exact bell is", async () => {
  const { nodes, fields } = await solve(
    flowWith({
      domain: CHANNEL,
      mesh: grid(64, 4),
      problem: { viscosity: 1e-3, dye: { diffusivity: 0.01, initial: "exp(-(x - 0.5)^2/0.04)" } },
      boundary: [velocityOn("left", [1, 0]), OUTFLOW, { on: "all", kind: "slip" }],
      time: { end: 0.8 },
    }),
  );
  const width = 0.04 + 4 * 0.01 * 0.8;
  const bell = nodes.x.map((x) => Math.sqrt(0.04 / width) * Math.exp(-((x - 1.3) ** 2) / width));
  expect(largestDifference(fields.dye, bell)).toBeLessThan(0.02);
});
