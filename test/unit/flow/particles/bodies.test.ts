import { expect, it } from "vitest";
import type { BodySpec } from "../../../../src/scenario/flow-spec.ts";
import {
  box,
  circle,
  cutOut,
  deepestIntrusion,
  example,
  filledTo,
  run,
  TANK,
  tankWith,
} from "./support.ts";

const coarse = { kind: "unstructured", shape: "triangle", size: 0.05 } as const;

function free(density: number): BodySpec[] {
  return [{ shape: "body", kind: "free", density }];
}

function last(values: readonly number[]): number {
  return values[values.length - 1];
}

it("drops a block of half the density, which ends level and half submerged", async () => {
  const scenario = { ...example("falling-block"), mesh: coarse, time: { end: 4 } };
  const { series, frames, at } = await run(scenario);
  expect(at("vy", 0.1)).toBeCloseTo(-0.981, 9);
  // It displaces half of 0.3 × 0.14 in a tank of width 1, and its center lies in the surface.
  expect(Math.abs(last(series.y) - (0.35 + 0.021))).toBeLessThan(0.02 * 0.14);
  const { angle = NaN } = frames[frames.length - 1].scene?.bodies?.[0] ?? {};
  expect(Math.abs((180 * angle) / Math.PI + 15)).toBeLessThan(1);
  const shapes = scenario.domain.kind === "shapes" ? scenario.domain.shapes : [];
  expect(deepestIntrusion(shapes, frames)).toBeLessThan(1e-9);
});

it.each([0.1, 2])("starts a cylinder of density ratio %d with its added mass", async (ratio) => {
  const shapes = [circle("tank", [0, 0], 0.5), cutOut(circle("body", [0, 0], 0.15))];
  const draft = { shapes, water: filledTo(1), size: 0.03, bodies: free(1000 * ratio) };
  const scenario = tankWith({ ...draft, end: 0.04, step: 0.004 });
  const { series } = await run(scenario);
  // Between concentric circles the added mass is (b² + a²)/(b² − a²) times the displaced one.
  const added = (0.5 ** 2 + 0.15 ** 2) / (0.5 ** 2 - 0.15 ** 2);
  const acceleration = (9.81 * (1 - ratio)) / (ratio + added);
  expect(Math.abs(last(series.vy) / (acceleration * 0.04) - 1)).toBeLessThan(0.05);
});

it("floats a body of a fiftieth of the density", async () => {
  const shapes = [TANK, cutOut(box("body", [0.35, 0.65], [0.45, 0.55]))];
  const { series } = await run(
    tankWith({ shapes, water: filledTo(0.4), bodies: free(20), end: 1, step: 0.005 }),
  );
  expect(Math.abs(last(series.y) - 0.4486)).toBeLessThan(0.005);
  expect(Math.max(...series.energy) / series.energy[0]).toBeLessThan(1.01);
});

it("turns the mill's wheel about its axle, away from the falling water", async () => {
  const mill = { ...example("water-mill"), mesh: { ...coarse, size: 0.035 }, time: { end: 0.45 } };
  const { series, frames } = await run(mill);
  expect(last(series.spin)).toBeGreaterThan(1);
  expect([last(series.x), last(series.y)]).toEqual([series.x[0], series.y[0]]);
  const shapes = mill.domain.kind === "shapes" ? mill.domain.shapes : [];
  expect(deepestIntrusion(shapes, frames)).toBeLessThan(1e-9);
});

it("raises the water by what a driven plunger displaces", async () => {
  const shapes = [TANK, cutOut(box("body", [0.5, 0.9], [0.3, 0.7]))];
  const bodies: BodySpec[] = [
    { shape: "body", kind: "driven", velocity: [0, "-0.05 sin(pi t/2)^2"] },
  ];
  const { series } = await run(
    tankWith({ shapes, water: filledTo(0.4), bodies, viscosity: 50, end: 2 }),
  );
  expect(last(series.y)).toBeCloseTo(0.45, 5);
  expect(Math.abs(last(series.elevation) / ((0.05 * 0.4) / 0.6) - 1)).toBeLessThan(0.1);
});

it("ends when a body lands, and keeps the frames", async () => {
  const shapes = [TANK, cutOut(box("body", [0.4, 0.6], [0.45, 0.6]))];
  const { summary, series, frames } = await run(
    tankWith({ shapes, water: filledTo(0.3), bodies: free(3000), end: 2 }),
  );
  expect(summary.solver.converged).toBe(true);
  expect(summary.warnings.join()).toContain("“body” touches a wall");
  expect(frames[frames.length - 1].moment).toBe(summary.time?.reached);
  expect(last(series.y)).toBeLessThan(0.1);
});

it("ends when two bodies meet, and tracks each of them", async () => {
  const shapes = [
    TANK,
    cutOut(circle("body", [0.5, 0.7], 0.05)),
    cutOut(box("anvil", [0.3, 0.7], [0.4, 0.5])),
  ];
  const bodies: BodySpec[] = [...free(500), { shape: "anvil", kind: "driven", velocity: [0.1, 0] }];
  const { summary, series } = await run(tankWith({ shapes, water: filledTo(0.2), bodies, end: 1 }));
  expect(summary.warnings.join()).toContain("“body” touches “anvil”");
  expect(last(series.time)).toBeCloseTo(Math.sqrt((2 * 0.15) / 9.81), 2);
  expect(last(series["anvil.x"])).toBeCloseTo(0.5 + 0.1 * last(series.time), 9);
});
