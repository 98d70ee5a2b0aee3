import { describe, expect, test } from "vitest";
import { flowWith, grid, ring, summaryFor, velocityOn, WATER } from "../../support/flow.ts";

/** The summary as the scenario stands, and after the remedy of its one warning. */
async function followAdvice(scenario) {
  const before = await summaryFor(scenario);
  expect(before.warnings).toHaveLength(1);
  const [advice] = before.advice;
  const after = await summaryFor({ ...scenario, ...advice.remedy.changes });
  expect(after.warnings).toEqual([]);
  return { before, advice, after };
}

test("a light body in water is told to slip, and then has its added mass", async () => {
  const bodies = [{ shape: "inner", kind: "free", density: 500 }];
  const { advice, after } = await followAdvice(
    flowWith({
      domain: ring(0.5, 2),
      mesh: { kind: "unstructured", size: 0.3, grading: [{ on: "inner", size: 0.08 }] },
      problem: { ...WATER, gravity: 9.81, bodies },
      time: { end: 0.1 },
    }),
  );
  expect(advice.warning).toMatch(/boundary layer on “inner”.*slip wall/);
  expect(Math.hypot(...advice.point)).toBeCloseTo(0.5, 1);
  // In potential flow between circles, the added mass is (R² + r²)/(R² − r²).
  expect(after.series.vy.at(-1)).toBeCloseTo((9.81 * 0.1 * 0.5) / (0.5 + 17 / 15), 2);
});

describe("water that sloshes", () => {
  const tank = (boundary) =>
    flowWith({
      domain: { kind: "rectangle", x: [0, 1], y: [0, 0.2] },
      mesh: grid(40, 8),
      problem: { ...WATER, gravity: 9.81, surface: { on: "top", initial: "0.002 cos(3 pi x)" } },
      boundary,
      time: { end: 4 },
    });
  const highest = ({ series }) => Math.max(...series.elevation) / 0.002;

  test("does not pile up at walls that it sticks to, and is told to slip", async () => {
    const { before, advice, after } = await followAdvice(tank([]));
    // The first cell holds back half its water, which changes the wave by up to kh/2.
    expect(highest(before)).toBeLessThan(1 + (3 * Math.PI) / 80);
    const stokesLayer = Math.sqrt((1e-6 * 0.6687) / (2 * Math.PI));
    expect(Number(/about (\S+) thick/.exec(advice.warning)[1]) / stokesLayer).toBeCloseTo(1, 0);
    expect(highest(after)).toBeLessThan(1.02);
  });

  test("has a rule of its own for the walls changed, not hidden", async () => {
    const on = ["left", "right", "bottom"];
    const { advice } = await followAdvice(tank([velocityOn(on, [0, 0])]));
    expect(advice.remedy.changes.boundary).toEqual([{ on, kind: "slip" }]);
  });
});

test("a plate that drags water along gets finer cells, and then Stokes' profile", async () => {
  const { advice, after } = await followAdvice(
    flowWith({
      domain: { kind: "rectangle", x: [0, 0.1], y: [0, 0.02] },
      mesh: grid(4, 4),
      problem: WATER,
      boundary: [velocityOn("bottom", [0.01, 0]), { on: ["left", "right"], kind: "outflow" }],
      time: { end: 1 },
      probes: [[0.05, 0.001]],
    }),
  );
  expect(advice.remedy.label).toBe("Refine there");
  // erfc(y/2√(νt)) = erfc(½), on cells as high as the layer.
  expect(after.fields.vx.probes[0] / 0.01).toBeCloseTo(0.4795, 1);
});

test("a wake that separates is not told to slip", async () => {
  const { advice } = await summaryFor(
    flowWith({
      domain: ring(0.1, 1),
      mesh: { kind: "unstructured", size: 0.2, grading: [{ on: "inner", size: 0.04 }] },
      problem: WATER,
      boundary: [{ on: "outer", where: "x > 0.5", kind: "outflow" }, velocityOn("outer", [1, 0])],
      time: { end: 2 },
    }),
  );
  expect(advice[0].warning).toMatch(/“inner”.*as thin as the layer/);
  expect(advice[0].remedy).toBeUndefined();
});

test.each([
  ["water at rest", { problem: { ...WATER, force: [0, -9810] } }],
  [
    "a developed channel flow",
    {
      problem: { ...WATER, initial: ["0.004y(1-y)", 0] },
      boundary: [velocityOn("left", ["0.004y(1-y)", 0]), { on: "right", kind: "outflow" }],
    },
  ],
])("%s has no layer to warn of", async (_, changes) => {
  expect((await summaryFor(flowWith({ ...changes, time: { end: 1 } }))).warnings).toEqual([]);
});
