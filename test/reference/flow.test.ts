import { describe, expect, test } from "vitest";
import { cylinderMesh } from "../../src/examples/flow.ts";
import { solve } from "../../src/index.ts";
import { flowExample, grid, summaryFor } from "../support/flow.ts";
import { expectWithin, fittedOrder } from "../support/solving.ts";
import {
  CENTER_LINES,
  cubeExtremes,
  cubeProbes,
  distanceFromGhia,
  REFERENCE,
  sheddingErrors,
} from "./flow-cases.mjs";

const { cavity, cube, kovasznay, cylinder } = REFERENCE;

describe("the lid-driven cavity", () => {
  test.each([
    [100, 32],
    [400, 32],
  ])("follows Ghia's center lines at Re %d on %d² cells", async (Re, cells) => {
    const changes = { Re, mesh: grid(cells, cells), probes: CENTER_LINES };
    const summary = await summaryFor(flowExample("cavity", changes));
    expect(summary.solver.converged).toBe(true);
    expect(summary.flow.reynolds).toBeCloseTo(Re);
    expect(distanceFromGhia(summary, Re)).toBeLessThan(
      cavity.accept[`Re ${Re}, ${cells}x${cells}`],
    );
  });

  test("comes as near to Ghia at Re 1000 on 32² cells as an independent program does", async () => {
    const summary = await summaryFor(flowExample("cavity", { Re: 1000, probes: CENTER_LINES }));
    expectWithin(
      distanceFromGhia(summary, 1000),
      cavity.recomputedDistance["Re 1000, 32x32"],
      0.003,
    );
  });

  test("has the known Stokes limit", async () => {
    const probes = [
      [0.5, 0.5],
      [0.25, 0.5],
    ];
    const { fields } = await summaryFor(
      flowExample("cavity", { method: { kind: "stokes" }, probes }),
    );
    expectWithin(fields.vx.probes[0], cavity.stokes["u(0.5,0.5)"]["64x64"], cavity.accept.stokes);
    expectWithin(fields.vy.probes[1], cavity.stokes["v(0.25,0.5)"]["64x64"], cavity.accept.stokes);
  });

  test("in a cube has the known extremes, and is symmetric about the middle plane", async () => {
    const cells = 10;
    const summary = await summaryFor(
      flowExample("cavity-3d", {
        Re: 1,
        mesh: grid(cells, cells),
        problem: { depth: { z: [0, 1], layers: cells } },
        probes: cubeProbes(cells),
      }),
    );
    const known = cube.recomputed["Re 1"].at(-1);
    for (const [name, value] of Object.entries(cubeExtremes(summary))) {
      expectWithin(value, known[name], cube.accept["extrema_abs_16^3"], name);
    }
    expect(summary.cells).toBe(6 * cells ** 3);
    expect(summary.fields.vz.max).toBeGreaterThan(0.01);
    expectWithin(summary.fields.vz.min, -summary.fields.vz.max, 1e-9);
  });
});

test("Kovasznay's flow converges at about second order", async () => {
  const { lambda, accept } = kovasznay;
  const sizes = [1 / 8, 1 / 16, 1 / 24];
  const norm = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
  const lessMean = (values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  };
  const relative = (found, exact) => norm(found.map((value, i) => value - exact[i])) / norm(exact);
  const errors = [];
  for (const h of sizes) {
    const { nodes, fields, summary } = await solve(
      flowExample("kovasznay", { mesh: grid(Math.round(1.5 / h), Math.round(2 / h)) }),
    );
    const sample = (f) =>
      [...nodes.x].map((x, i) => f(Math.exp(lambda * x), 2 * Math.PI * nodes.y[i]));
    const u = sample((decay, angle) => 1 - decay * Math.cos(angle));
    const v = sample((decay, angle) => (lambda * decay * Math.sin(angle)) / (2 * Math.PI));
    const p = sample((decay) => -(decay * decay) / 2);
    errors.push({
      velocity: relative([...fields.vx, ...fields.vy], [...u, ...v]),
      pressure: relative(lessMean([...fields.pressure]), lessMean(p)),
      reportedVelocity: summary.error.l2,
      reportedPressure: summary.error.pressure,
    });
  }
  expect(errors[1].velocity).toBeLessThan(accept["h=1/16"].velocity);
  expect(errors[1].pressure).toBeLessThan(accept["h=1/16"].pressure);
  for (const name of Object.keys(errors[0])) {
    const series = errors.map((error) => error[name]);
    expect(fittedOrder(sizes, series), name).toBeGreaterThan(accept.min_order);
  }
});

describe("the cylinder of Schäfer and Turek", () => {
  test("has their steady drag, lift and drop of pressure", async () => {
    const { flow, fields, solver } = await summaryFor(flowExample("cylinder"));
    const { cd, cl, dp, accept } = cylinder.steady;
    expect(solver.converged).toBe(true);
    expectWithin(flow.reynolds, 20, 1e-9);
    expectWithin(flow.drag, cd, accept.cd_rel * cd);
    expectWithin(flow.lift, cl, accept.cl_abs);
    expectWithin(fields.pressure.probes[0] - fields.pressure.probes[1], dp, accept.dp_rel * dp);
  });

  test("sheds vortices at their frequency, on the coarse mesh", async () => {
    const changes = { mesh: cylinderMesh(0.021), time: { end: 5.5 } };
    const summary = await summaryFor(flowExample("vortex-street", changes));
    for (const [name, error] of Object.entries(sheddingErrors(summary))) {
      expectWithin(error, 0, cylinder.shedding.accept.coarse[name], name);
    }
    const { series, flow, time } = summary;
    expect(new Set(Object.values(series).map((list) => list.length)).size).toBe(1);
    expect(series.time.at(-1)).toBe(5.5);
    expect(flow.factorizations).toBeLessThan(time.steps / 20);
  });
});
