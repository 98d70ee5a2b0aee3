import { expect, it } from "vitest";
import reference from "./reference.json" with { type: "json" };
import {
  box,
  circle,
  cutOut,
  deepestIntrusion,
  filledTo,
  particlesOf,
  polygon,
  run,
  TANK,
  tankWith,
  topSpeed,
} from "./support.ts";

const { period, accept } = reference.sloshing;

const BEACH = [
  polygon("tank", [0, 0], [0.6, 0], [1.4, 0.4], [1.4, 0.8], [0, 0.8]),
  cutOut(circle("pipe", [0.55, 0.2], 0.1)),
  cutOut(box("weir", [0.85, 0.95], [0, 0.3])),
];
/** A circle is a polygon of 48 chords or more, which lie this share of its radius inside it. */
const SAG = 1 - Math.cos(Math.PI / 48);

it.each([
  ["a box", [TANK]],
  ["a tank with a slope and obstacles", BEACH],
  ["a bowl", [circle("bowl", [0, 0.4], 0.5)]],
])("leaves water at rest in %s, with its hydrostatic pressure", async (_, shapes) => {
  const { frames } = await run(tankWith({ shapes, water: filledTo(0.26), end: 0.5, step: 0.005 }));
  expect(topSpeed(frames)).toBeLessThan(accept.restSpeed);
  for (const frame of [frames[0], frames[frames.length - 1]]) {
    const heads = particlesOf(frame).map(
      ([, y], i) => y + (frame.fields?.pressure[i] ?? NaN) / 9810,
    );
    expect(Math.max(...heads.map((head) => Math.abs(head - 0.26)))).toBeLessThan(1e-3);
  }
});

it("sloshes with the period of linear theory, and keeps its amplitude", async () => {
  const elevation = "0.02 cos(pi x)";
  const { series } = await run(
    tankWith({ shapes: [TANK], water: filledTo(0.5), elevation, size: 1 / 24, end: 2.45 }),
  );
  const { time, elevation: height } = series;
  const falls = [...time.keys()]
    .filter((i) => height[i] > 0 && height[i + 1] <= 0)
    .map((i) => time[i] + ((time[i + 1] - time[i]) * height[i]) / (height[i] - height[i + 1]));
  expect(height[0]).toBeCloseTo(0.02, 12);
  expect(Math.abs((falls[1] - falls[0]) / period - 1)).toBeLessThan(accept.period);
  const ratio = Math.sqrt(Math.max(...height.filter((_, i) => time[i] > 1.5 * period)) / height[0]);
  expect(ratio).toBeGreaterThan(accept.amplitudeRatio[0]);
  expect(ratio).toBeLessThan(accept.amplitudeRatio[1]);
});

it("runs over a slope and obstacles without entering them", async () => {
  const water = box("water", [0, 0.35], [0, 0.7]);
  const { frames, series, summary } = await run(
    tankWith({ shapes: BEACH, water, size: 0.04, end: 1 }),
  );
  expect(summary.time?.reached).toBe(1);
  expect(particlesOf(frames[frames.length - 1]).some(([x]) => x > 1)).toBe(true);
  expect(deepestIntrusion(BEACH, frames)).toBeLessThan(0.1 * SAG + 1e-12);
  expect(Math.abs(summary.flow?.volumeDrift ?? NaN)).toBeLessThan(0.1);
  expect(Math.max(...series.energy) / series.energy[0]).toBeLessThan(1.01);
});

it("keeps two levels apart with a wall far thinner than the spacing", async () => {
  const shapes = [TANK, cutOut(box("sheet", [0.5, 0.502], [-1, 0.7]))];
  const water = polygon("water", [0, 0], [1, 0], [1, 0.23], [0.501, 0.23], [0.501, 0.5], [0, 0.5]);
  const { frames } = await run(tankWith({ shapes, water, end: 0.3, step: 0.005 }));
  expect(topSpeed(frames)).toBeLessThan(accept.restSpeed);
});

it("lets water fall from a ceiling", async () => {
  const water = box("water", [0.3, 0.7], [0.65, 0.8]);
  const { frames } = await run(tankWith({ shapes: [TANK], water, end: 0.3, step: 0.005 }));
  expect(Math.max(...particlesOf(frames[frames.length - 1]).map(([, y]) => y))).toBeLessThan(0.6);
});

it("accelerates a drop by gravity and the body force together", async () => {
  const water = circle("drop", [0.3, 0.6], 0.1);
  const { summary } = await run(
    tankWith({ shapes: [TANK], water, force: [2000, 0], end: 0.2, step: 0.005 }),
  );
  const { vx, vy } = summary.fields;
  for (const speed of [vx.min, vx.max]) expect(speed).toBeCloseTo(2 * 0.2, 6);
  for (const speed of [vy.min, vy.max]) expect(speed).toBeCloseTo(-9.81 * 0.2, 6);
});

it("lets a vortex in a full box decay at the rate of its viscosity", async () => {
  const { series } = await run(
    tankWith({
      shapes: [box("tank", [0, 1], [0, 1])],
      water: filledTo(2),
      initial: ["0.1 sin(pi x) cos(pi y)", "-0.1 cos(pi x) sin(pi y)"],
      gravity: 0,
      viscosity: 50,
      end: 0.5,
      step: 0.005,
    }),
  );
  // The Taylor-Green vortex: its energy falls as exp(−4π²νt).
  const rate = Math.log(series.energy[0] / series.energy[series.energy.length - 1]) / 0.5;
  expect(Math.abs(rate / (4 * Math.PI ** 2 * 0.05) - 1)).toBeLessThan(0.02);
});
