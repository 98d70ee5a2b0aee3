import { expect, test } from "vitest";
import { exampleScenario } from "../../../../src/examples/table.ts";
import { swingOf, waveTrainOf } from "../../../bench/wave-measures.mjs";
import reference from "../../../reference/moving.json";
import {
  box,
  disc,
  expectBetween,
  expectNear,
  film,
  flowAmong,
  greatestSize,
  SLIP,
} from "../ale/support.ts";

const { sloshing, hydrofoil } = reference;
const TANK = exampleScenario("sloshing");
const COARSE = { kind: "grid", cells: [16, 8] };

function tankWith(problem, overrides = {}) {
  return { ...TANK, mesh: COARSE, problem: { ...TANK.problem, ...problem }, ...overrides };
}

function meanOf({ x, elevation }) {
  const area = x.reduce(
    (sum, right, i) =>
      i === 0 ? 0 : sum + ((right - x[i - 1]) * (elevation[i] + elevation[i - 1])) / 2,
    0,
  );
  return area / (x.at(-1) - x[0]);
}

test.each([
  ["the example", {}],
  ["the quasi-implicit scheme", { mesh: COARSE, method: { kind: "quasi-implicit" } }],
  // Here the shortest wave, and not the spacing of the frames, sets the step.
  ["tall cells", { mesh: { kind: "grid", cells: [48, 4] }, time: { end: 8, courant: 1 } }],
])("a tank sloshes with the period of theory, and keeps its swing (%s)", async (_, change) => {
  const { series } = await film({ ...TANK, ...change });
  const { period, amplitudeRatio } = swingOf(series);
  expect(series.elevation[0]).toBeCloseTo(0.01, 12);
  expectNear(period, sloshing.period, sloshing.accept.period);
  expectBetween(amplitudeRatio, sloshing.accept.amplitudeRatio);
});

test("a shallow tank of another liquid has its own period", async () => {
  const { series } = await film(
    tankWith(
      { density: 800, gravity: 3.7, surface: { on: "top", initial: "0.002 cos(pi (x + 1)/3)" } },
      { domain: { kind: "rectangle", x: [-1, 2], y: [2, 2.4] }, time: { end: 16 } },
    ),
  );
  const k = Math.PI / 3;
  const period = (2 * Math.PI) / Math.sqrt(3.7 * k * Math.tanh(0.4 * k));
  expectNear(swingOf(series).period, period, sloshing.accept.period);
});

test("viscosity takes Lamb's rate 2νk² from the wave, and damping takes σ/2", async () => {
  const rateOf = async (problem) => {
    const { period, amplitudeRatio } = swingOf((await film(tankWith(problem))).series);
    return -Math.log(amplitudeRatio) / period;
  };
  const ofScheme = await rateOf({});
  // Lamb's rate is only the first term for small ν, and the mesh does not resolve the boundary layer.
  expectNear((await rateOf({ viscosity: 0.002 })) - ofScheme, 0.004 * Math.PI ** 2, 0.2);
  const surface = { ...TANK.problem.surface, damping: 0.4 };
  expectNear((await rateOf({ surface })) - ofScheme, 0.2, 0.05);
});

test("a tank at rest stays at rest, at any level", async () => {
  const { frames } = await film(tankWith({ surface: { on: "top", initial: 0.03 } }));
  for (const { values, scene, fields } of frames) {
    expect(greatestSize(values)).toBeLessThan(1e-10);
    expect(greatestSize(scene.surface.elevation.map((height) => height - 0.03))).toBeLessThan(
      1e-10,
    );
    expect(fields.pressure[0]).toBeCloseTo(9.81 * 0.03, 9);
  }
});

test("a net inflow is not refused, and raises the surface", async () => {
  const boundary = [{ on: "bottom", kind: "velocity", value: [0, 0.01] }, ...SLIP];
  const { frames, summary } = await film(
    tankWith({ surface: { on: "top" } }, { boundary, time: { end: 2, step: 0.02 } }),
  );
  expect(summary.warnings).toEqual([]);
  expectNear(meanOf(frames.at(-1).scene.surface), 0.02, 0.01);
});

test("the waves of a moving body outlast new meshes", async () => {
  const shapes = [box("tank", [0, -1.5], [5, 0]), disc("disc", [1.5, -0.7], 0.25)];
  const bodies = [{ shape: "disc", kind: "driven", velocity: ["0.8 tanh(2t)", 0] }];
  const problem = { viscosity: 0, gravity: 9.81, surface: { on: "tank.2" }, bodies };
  const { frames, series } = await film(
    flowAmong(shapes, [0.12, 0.25], { problem, boundary: SLIP, time: { end: 2, step: 0.02 } }),
  );
  expect(series.remeshings.at(-1)).toBeGreaterThan(0);
  const troughs = frames.map(({ scene }) => Math.min(...scene.surface.elevation));
  const jumps = troughs.slice(1).map((trough, i) => trough - troughs[i]);
  expect(greatestSize(jumps)).toBeLessThan(0.15 * greatestSize(troughs));
  // The fluid is fastest over the body, so the surface dips there.
  const { surface, bodies: poses } = frames.at(-1).scene;
  const troughX = surface.x[surface.elevation.indexOf(troughs.at(-1))];
  expect(Math.abs(troughX - poses[0].center[0])).toBeLessThan(0.3);
});

test("a hydrofoil leaves waves of the length 2π Fr²", async () => {
  const example = exampleScenario("hydrofoil");
  const [channel, foil] = example.domain.shapes;
  // Without the two points beside the nose, the steps are longer.
  const blunt = { ...foil, points: foil.points.slice(0, -1).toSpliced(1, 1) };
  const { frames } = await film({
    ...example,
    domain: { kind: "shapes", shapes: [channel, blunt] },
    mesh: {
      ...example.mesh,
      size: "0.08 - 0.12 y + 0.12 max(0, -1 - x) + 0.12 max(0, x - 6)",
      grading: [{ on: "foil", size: 0.1, growth: 0.3 }],
    },
    time: { end: 24 },
  });
  const { wavelength, trough, troughX } = waveTrainOf(frames);
  expectNear(wavelength, hydrofoil.wavelength, hydrofoil.accept.wavelength);
  expectBetween(trough, hydrofoil.accept.firstTrough);
  expectBetween(troughX, hydrofoil.accept.firstTroughX);
});
