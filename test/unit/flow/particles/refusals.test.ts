import { expect, it } from "vitest";
import type { FlowScenario, FlowSpec } from "../../../../src/scenario/flow-spec.ts";
import { solve } from "../../../../src/solve.ts";
import { box, cutOut, filledTo, polygon, run, TANK, tankWith } from "./support.ts";

const base = tankWith({ shapes: [TANK], water: box("water", [0, 0.3], [0, 0.5]), end: 1 });
const sized = (size: number | string) =>
  ({ mesh: { kind: "unstructured", shape: "triangle", size } }) as const;
const problem = (change: Partial<FlowSpec>) => ({ problem: { ...base.problem, ...change } });
const withBodyAt = (x: number): FlowScenario =>
  tankWith({
    shapes: [TANK, cutOut(box("body", [x, x + 0.2], [0.5, 0.6]))],
    water: filledTo(0.3),
    bodies: [{ shape: "body", kind: "free", density: 500 }],
    end: 1,
  });
const FLAT = polygon("water", [0, 0], [0.2, 0.2], [0.4, 0.4]);

const CASES: [string, Partial<FlowScenario>, string, RegExp][] = [
  ["no water", problem({ water: undefined }), "problem.water", /add a shape of water/],
  [
    "water without particles",
    { method: { kind: "fractional-step" } },
    "method.kind",
    /"lagrangian"/,
  ],
  ["no time", { time: undefined }, "time", /end time/],
  ["a depth", problem({ depth: { z: [0, 1], layers: 2 } }), "problem.depth", /remove/],
  ["a dye", problem({ dye: {} }), "problem.dye", /remove/],
  ["a surface", problem({ surface: { on: "tank.2" } }), "problem.surface", /water.elevation/],
  ["an outlet", { boundary: [{ on: "tank.1", kind: "outflow" }] }, "boundary[0]", /make it slip/],
  [
    "no slip",
    { boundary: [{ on: "all", kind: "velocity", value: [0, 0] }] },
    "boundary[0]",
    /slip/,
  ],
  [
    "water outside",
    problem({ water: { shapes: [box("water", [2, 3], [0, 1])] } }),
    "problem.water",
    /move it/,
  ],
  ["flat water", problem({ water: { shapes: [FLAT] } }), "problem.water.shapes[0].points", /area/],
  ["too many particles", sized(0.001), "mesh", /150,000 particles.*coarser/],
  ["too few particles", sized(5), "mesh", /finer/],
  ["an uneven size", sized("0.05 + x"), "mesh.size", /evenly/],
  ["a body in a wall", withBodyAt(0.9), "problem.bodies[0]", /gap/],
  ["a body outside", withBodyAt(3), "problem.bodies[0]", /inside the tank/],
];

it.each(CASES)("refuses %s", async (_, change, key, remedy) => {
  await expect(solve({ ...base, ...change })).rejects.toMatchObject({
    name: "InputError",
    key,
    reason: expect.stringMatching(remedy) as string,
  });
});

it("stops a run whose fixed step is too long, and says so", async () => {
  const { summary } = await run({ ...base, time: { end: 1, step: 0.1 } });
  expect(summary.solver.converged).toBe(false);
  expect(summary.warnings.join()).toContain("leave it automatic");
});
