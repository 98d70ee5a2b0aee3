import { expect, test } from "vitest";
import { elementGreen } from "../../../src/transport/element-green.ts";

const POINTS = 400;
const MIDPOINTS = Array.from({ length: POINTS }, (_, i) => (i + 0.5) / POINTS);

test.each([0.3, 2, 10, -2])("at cell Péclet %d, the Green's function averages to τ", (peclet) => {
  const [length, diffusivity] = [0.25, 0.01];
  const wind = (2 * diffusivity * peclet) / length;
  const element = { length, diffusivity, wind, absorption: 0 };
  let sum = 0;
  for (const x of MIDPOINTS) {
    for (const source of MIDPOINTS) sum += elementGreen(element, x, source);
  }
  const tau = (length / (2 * wind)) * (1 / Math.tanh(peclet) - 1 / peclet);
  expect((length * sum) / POINTS ** 2 / tau).toBeCloseTo(1, 3);
});

test("with absorption it solves the equation on either side of its source", () => {
  const element = { length: 1, diffusivity: 0.2, wind: 1, absorption: 3 };
  const g = (x) => elementGreen(element, x, 0.4);
  const h = 1e-4;
  for (const x of [0.2, 0.7]) {
    const slope = (g(x + h) - g(x - h)) / (2 * h);
    const curvature = (g(x + h) - 2 * g(x) + g(x - h)) / h ** 2;
    expect(-0.2 * curvature + slope + 3 * g(x)).toBeCloseTo(0, 5);
  }
  expect([g(0), g(1)].map(Math.abs)).toEqual([0, 0]);
});
