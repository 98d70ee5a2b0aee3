// Flows of water in SI units, with default settings.
import { expect, test } from "vitest";
import { flowWith, grid, ring, summaryFor, velocityOn, WATER } from "../../support/flow.ts";

const box = (width, height) => ({ kind: "rectangle", x: [0, width], y: [0, height] });

test("a piston that speeds up a column feels ρLa", async () => {
  const { fields } = await summaryFor(
    flowWith({
      domain: box(1, 0.1),
      mesh: grid(20, 4),
      problem: WATER,
      boundary: [
        velocityOn("left", ["0.1 t", 0]),
        { on: "right", kind: "outflow" },
        { on: ["top", "bottom"], kind: "slip" },
      ],
      time: { end: 1 },
      probes: [[0, 0.05]],
    }),
  );
  expect(fields.pressure.probes[0]).toBeCloseTo(100, 1);
});

test("a pile in a swinging stream feels Morison's inertia force", async () => {
  const { flow } = await summaryFor(
    flowWith({
      domain: ring(0.05, 0.5),
      mesh: { kind: "unstructured", size: 0.08, grading: [{ on: "inner", size: 0.01 }] },
      problem: { ...WATER, reference: { speed: 0.01 } },
      boundary: [velocityOn("outer", ["0.01 sin(2 pi t)", 0]), { on: "inner", kind: "slip" }],
      time: { end: 1 },
    }),
  );
  // Buoyancy in the accelerating stream, and the added mass between two circles.
  const force = 1000 * Math.PI * 0.05 ** 2 * (1 + 101 / 99) * 0.02 * Math.PI;
  expect(Math.abs((flow.drag * 0.5 * 1000 * 0.01 ** 2 * 0.1) / force - 1)).toBeLessThan(0.02);
});

test("Taylor's vortex has its pressure in a short run", async () => {
  const initial = ["0.1 sin(pi x) cos(pi y)", "-0.1 cos(pi x) sin(pi y)"];
  const { fields } = await summaryFor(
    flowWith({
      mesh: grid(16, 16),
      problem: { ...WATER, initial },
      boundary: [{ on: "all", kind: "slip" }],
      time: { end: 0.1 },
      probes: [[0.5, 0.5]],
    }),
  );
  expect(fields.pressure.probes[0]).toBeCloseTo(-5, 1);
});

test("a plate that starts suddenly gives Stokes' profile", async () => {
  const { fields, warnings } = await summaryFor(
    flowWith({
      domain: box(0.1, 0.02),
      mesh: grid(10, 20),
      problem: WATER,
      boundary: [velocityOn("bottom", [0.01, 0]), { on: ["left", "right"], kind: "outflow" }],
      time: { end: 10 },
      probes: [[0.05, 0.003]],
    }),
  );
  // erfc(y/2√(νt))
  expect(fields.vx.probes[0] / 0.01).toBeCloseTo(0.5023, 2);
  expect(warnings).toEqual([]);
});

test("a uniform inflow develops into Poiseuille's profile", async () => {
  const { fields } = await summaryFor(
    flowWith({
      domain: box(0.05, 0.005),
      mesh: grid(50, 10),
      problem: WATER,
      boundary: [velocityOn("left", [0.01, 0]), { on: "right", kind: "outflow" }],
      probes: [[0.045, 0.0025]],
    }),
  );
  expect(Math.abs(fields.vx.probes[0] / 0.015 - 1)).toBeLessThan(0.02);
});
