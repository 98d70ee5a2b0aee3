import { expect, test } from "vitest";
import { refusalOf } from "../../../support/solving.ts";
import { box, disc, film, flowAmong, free, warningsBesideLayers } from "./support.ts";

const TANK = box("tank", [0, 0], [3, 3]);
const BALL = disc("ball", [1.5, 1.5], 0.5);

function tankWith({ shapes = [TANK, BALL], problem = {}, ...overrides }) {
  return flowAmong(shapes, [0.4, 0.8], {
    problem: { viscosity: 0.1, bodies: [free("ball", 2)], ...problem },
    time: { end: 0.02, step: 0.01 },
    ...overrides,
  });
}

function withBodies(...bodies) {
  return { problem: { bodies } };
}

const SHAPE = "problem.bodies[0].shape";

test.each([
  ["an unknown shape", withBodies(free("egg", 1)), SHAPE, "use one of ball"],
  ["a shape that holds fluid", withBodies(free("tank", 1)), SHAPE, "subtract it"],
  [
    "a shape listed twice",
    withBodies(free("ball", 1), free("ball", 2)),
    "problem.bodies[1].shape",
    "twice",
  ],
  ["no mass", withBodies(free("ball", 0)), "problem.bodies[0].density", "positive"],
  [
    "a motion in x",
    withBodies({ shape: "ball", kind: "driven", spin: "x" }),
    "problem.bodies[0].spin",
    "use t",
  ],
  ["a body on a wall", { shapes: [TANK, disc("ball", [1.5, 0.2], 0.5)] }, SHAPE, "touches “tank”"],
  ["a body outside", { shapes: [TANK, disc("ball", [5, 5], 0.5)] }, SHAPE, "move it inside"],
  ["no time", { time: undefined }, "problem.bodies", "end time"],
  [
    "a depth",
    { problem: { depth: { z: [0, 1], layers: 2 } } },
    "problem.bodies",
    "remove the depth",
  ],
  [
    "an outflow on a body",
    { boundary: [{ on: "all", kind: "outflow" }] },
    "boundary[0]",
    "no fluid out",
  ],
  [
    "slip on part of a side",
    { boundary: [{ on: "ball", kind: "slip", part: [0, 0.5] }] },
    "boundary",
    "one rule",
  ],
])("%s is refused with its remedy", async (_, change, key, remedy) => {
  const refusal = await refusalOf(tankWith(change));
  expect(refusal.key).toBe(key);
  expect(refusal.message).toContain(remedy);
});

test.each([
  [[], 1],
  [[free("ball", 2, ["x", "rotation"])], 1],
  [[free("ball", 2)], 0],
])("gravity is warned of if it acts on nothing (%j)", async (bodies, count) => {
  const { summary } = await film(tankWith({ problem: { gravity: 1, bodies } }));
  expect(warningsBesideLayers(summary)).toEqual(
    Array(count).fill(expect.stringContaining("acts on nothing")),
  );
});

test("a velocity that a body overrules is warned of", async () => {
  const boundary = [{ on: "all", kind: "velocity", value: [1, 0] }];
  const { summary } = await film(tankWith({ boundary }));
  expect(warningsBesideLayers(summary)).toEqual([expect.stringContaining("moves with that body")]);
});
