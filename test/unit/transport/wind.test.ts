import { describe, expect, test } from "vitest";
import { exampleIds, exampleScenario, solve } from "../../../src/index.ts";
import { traceStreamlines } from "../../../src/transport/wind/streamlines.ts";
import { box, cutCircle, grid, unstructured } from "../../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  inspect,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";
import { largestLeak } from "../../support/winds.ts";

async function flowThrough(shapes, { size = 0.1, shape = "triangle", degree = 1, velocity } = {}) {
  const { problem } = await inspect(
    scenarioWith({
      ...unstructured(size, shape, { kind: "shapes", shapes }),
      problem: { wind: { kind: "potential", velocity: velocity ?? [1, 0] } },
      method: { kind: "supg", degree },
    }),
  );
  return problem;
}

function expectWall(problem, names) {
  expect(largestLeak(problem, names)).toBeLessThan(1e-12);
}

/** ∫ wₓ dy along an upright line. */
function flowAcross({ wind }, x, [from, to]) {
  const step = (to - from) / 1000;
  const speeds = Array.from(
    { length: 1000 },
    (_, i) => wind.at(x, from + (i + 0.5) * step)?.[0] ?? 0,
  );
  return step * speeds.reduce((sum, speed) => sum + speed);
}

describe("potential flow", () => {
  test.each([
    { shape: "triangle", degree: 1, tolerance: 0.01 },
    { shape: "quad", degree: 1, tolerance: 0.01 },
    { shape: "triangle", degree: 2, tolerance: 0.001 },
    { shape: "quad", degree: 2, tolerance: 0.001 },
  ])("around a cylinder, on $shape cells of degree $degree", async ({ tolerance, ...options }) => {
    const far = { name: "far", kind: "circle", center: [0, 0], radius: 4 };
    const size = "0.08 sqrt(x^2 + y^2)";
    const { wind } = await flowThrough([far, cutCircle("cylinder", [0, 0], 1)], {
      ...options,
      size,
    });
    // ψ = y on the far circle, up to a constant, and ψ = 0 on the cylinder.
    const exact = (x, y) => (y * (1 - 1 / (x * x + y * y))) / (1 - 1 / 16);
    for (const y of [1.5, 2, 3])
      expectWithin(flowAcross({ wind }, 0, [1, y]), exact(0, y), 2 * tolerance);
    expectAllWithin(wind.at(0, 2), [(1 + 1 / 4) / (1 - 1 / 16), 0], 5 * tolerance);
  });

  test("is the uniform wind in an empty convex domain", async () => {
    const { wind } = await flowThrough([box("room", [0, 2], [0, 1])], { velocity: [1, -2] });
    expectAllWithin(wind.at(0.3, 0.7), [1, -2], 1e-10);
    expect(wind.at(3, 0)).toBeUndefined();
  });

  test("does not cross the recessed walls of the L-shaped room", async () => {
    const { problem } = await inspect(exampleScenario("room"));
    expectWall(problem, ["room.2", "room.3", "room.4"]);
    expectWall(problem, ["stove"]);
  });

  test("goes around a small bump in a long channel", async () => {
    const shapes = [box("channel", [0, 10], [0, 1]), cutCircle("bump", [5, 0], 0.15)];
    expectWall(await flowThrough(shapes), ["bump", "channel.0"]);
  });

  test("crosses each of two separate parts, and goes around each island", async () => {
    const problem = await flowThrough([
      box("upper", [0, 3], [2, 3]),
      box("lower", [0, 3], [0, 1]),
      cutCircle("first", [1, 0.5], 0.2),
      { ...box("second", [2, 2.3], [0.2, 0.5]), subtract: true },
    ]);
    expectAllWithin(problem.wind.at(1, 2.5), [1, 0], 1e-10);
    expectWall(problem, ["first"]);
    expectWall(problem, ["second.0", "second.1", "second.2", "second.3"]);
    expectWithin(flowAcross(problem, 1, [0, 0.5]), 0.5, 0.01, "flow under the island");
  });
});

describe("streamlines", () => {
  const square = { x: [-1, 1], y: [-1, 1] };
  const inside = (wind) => (x, y) =>
    Math.max(Math.abs(x), Math.abs(y)) <= 1 ? wind(x, y) : undefined;

  test("of a rotation are circles that run with the wind", () => {
    const lines = traceStreamlines(
      inside((x, y) => [-y, x]),
      square,
    );
    expect(lines.length).toBeGreaterThan(4);
    for (const line of lines) {
      const radius = Math.hypot(line[0], line[1]);
      for (let i = 2; i < line.length; i += 2) {
        expectWithin(Math.hypot(line[i], line[i + 1]), radius, 0.01, "radius");
      }
      expect(line[0] * line[3] - line[1] * line[2]).toBeGreaterThan(0);
    }
  });

  test("are absent without wind", () => {
    expect(traceStreamlines(() => [0, 0], square)).toEqual([]);
  });
});

describe("warnings", () => {
  const warningsOf = async (overrides) => (await summaryOf(overrides)).warnings.join();

  test("name a divergence and its size", async () => {
    expect(await warningsOf({ problem: { wind: ["x", "2y"] } })).toMatch(/divergence: ∇·w = 3 /);
  });

  test("find a divergence in one half of a grid as wide as the sampling", async () => {
    const mesh = { kind: "grid", cells: [8, 400], shape: "quad" };
    const problem = { wind: ["max(0.5, x)", 0] };
    expect(await warningsOf({ mesh, problem })).toMatch(/divergence/);
  });

  test.each([
    [["y > 0.43", 0]],
    [["sin(9x) cos(9y)", "-cos(9x) sin(9y)"]],
    [["sqrt(y)", 0]],
    [["-(y+1)/((x+1)^2 + (y+1)^2)", "(x+1)/((x+1)^2 + (y+1)^2)"]],
  ])("see no divergence in %j", async (wind) => {
    expect(await warningsOf({ ...grid(10), problem: { wind } })).toBe("");
  });

  test("name the side where the wind enters without a value", async () => {
    const overrides = { problem: { wind: [1, 0] }, boundary: [valueOn("right", 1)] };
    expect(await warningsOf(overrides)).toMatch(/enters through “left”, where no value/);
  });

  // The flows take seconds each, and have tests of their own.
  const scalarIds = exampleIds().filter((id) => exampleScenario(id).problem.kind !== "flow");
  test.each(scalarIds)("are absent from the example %s", async (id) => {
    const { summary } = await solve(exampleScenario(id));
    expect(summary.warnings).toEqual([]);
    expect(summary.solver.converged).toBe(true);
  });
});
