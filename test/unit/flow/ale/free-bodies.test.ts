import { expect, test } from "vitest";
import { exampleScenario } from "../../../../src/examples/table.ts";
import reference from "../../../reference/moving.json";
import {
  box,
  disc,
  expectNear,
  film,
  flowAmong,
  free,
  greatestSize,
  SLIP,
  warningsBesideLayers,
} from "./support.ts";

const { settling } = reference;
const CHANNEL = [box("box", [0, 0], [4, 10]), disc("disc", [2, 5], 0.5)];

/**
 * The added mass of a cylinder between walls, over the mass that it displaces. Its images in the
 * walls give (1 + s)/(1 − s), where s = (π a/W)²/3.
 */
const IMAGES = (Math.PI / 8) ** 2 / 3;
const ADDED_MASS = (1 + IMAGES) / (1 - IMAGES);

test("the example's cylinder settles at Faxén's speed, and its drag carries its weight", async () => {
  const { series } = await film({ ...exampleScenario("settling-cylinder"), time: { end: 1.4 } });
  const speed = series.vy.at(-1);
  expectNear(speed, settling.terminalVelocity, settling.accept.terminalVelocity);
  // U = L = ρ = 1, so the force is half the coefficient.
  const drag = series.drag.at(-1) / 2;
  expectNear(drag, Math.PI / 4, 0.005);
  expectNear(drag / -speed, settling.dragOverViscosityAndSpeed, settling.accept.drag);
});

test.each([
  [0.1, "fractional-step"],
  [0.3, "fractional-step"],
  [2, "fractional-step"],
  [0.1, "quasi-implicit"],
])("a body of density %f speeds up steadily against its added mass (%s)", async (density, kind) => {
  const { series } = await film(
    flowAmong(CHANNEL, [0.12, 0.6], {
      problem: { viscosity: 0, gravity: 1, bodies: [free("disc", density)] },
      boundary: SLIP,
      method: { kind },
      time: { end: 0.4, step: 0.01 },
    }),
  );
  for (let step = 15; step < series.vy.length; step++) {
    const acceleration = (series.vy[step] - series.vy[step - 1]) / 0.01;
    expectNear((1 - density) / acceleration - density, ADDED_MASS, 0.03);
  }
});

test("in creeping flow a light body rises as a heavy one sinks, in proportion to its weight", async () => {
  const speedPerWeight = async (density) => {
    const problem = { viscosity: 1, gravity: 1, bodies: [free("disc", density)] };
    const { series } = await film(flowAmong(CHANNEL, [0.25, 0.7], { problem, time: { end: 1.6 } }));
    return series.vy.at(-1) / (1 - density);
  };
  expectNear(await speedPerWeight(0.1), await speedPerWeight(2), 0.01);
});

test("a cylinder that may only turn takes half the rate of a shear", async () => {
  const shapes = [box("box", [-4, -4], [4, 4]), disc("disc", [0, 0], 0.5)];
  const { series } = await film(
    flowAmong(shapes, [0.16, 0.8], {
      problem: { viscosity: 1, initial: ["y", 0], bodies: [free("disc", 1, ["rotation"])] },
      boundary: [{ on: "box", kind: "velocity", value: ["y", 0] }],
      method: { kind: "stokes" },
      time: { end: 1.2 },
    }),
  );
  expectNear(series.spin.at(-1), -0.5, 0.04);
  expect(greatestSize([...series.x, ...series.y])).toBe(0);
});

test("a body that lands ends the run there, with its frames kept", async () => {
  const shapes = [box("box", [0, 0], [3, 3]), disc("disc", [1.5, 1.5], 0.4)];
  const problem = { viscosity: 0.01, gravity: 9.81, bodies: [free("disc", 4)] };
  const { summary, frames, series } = await film(
    flowAmong(shapes, [0.15, 0.4], { problem, time: { end: 20 } }),
  );
  expect(summary.solver.converged).toBe(true);
  expect(warningsBesideLayers(summary)).toEqual([
    expect.stringContaining("“disc” has met the side “box.0”"),
  ]);
  expect(series.time.at(-1)).toBe(summary.time.reached);
  expect(frames.at(-1).moment).toBe(summary.time.reached);
  const gap = frames.at(-1).scene.bodies[0].center[1] - 0.4;
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(0.05);
});

test("two bodies have series of their own, and the run ends where they meet", async () => {
  const shapes = [
    box("box", [0, 0], [3, 4]),
    disc("a", [1.5, 2.6], 0.35),
    disc("b", [1.5, 1.4], 0.35),
  ];
  const problem = { viscosity: 0.01, gravity: 1, bodies: [free("a", 3), free("b", 0.3)] };
  const { summary, series } = await film(
    flowAmong(shapes, [0.15, 0.4], { problem, time: { end: 20 } }),
  );
  expect(summary.warnings).toEqual([expect.stringContaining("“a” has met the body “b”")]);
  expect(series.y.at(-1)).toBeLessThan(2.6);
  expect(series["b.y"].at(-1)).toBeGreaterThan(1.4);
});
