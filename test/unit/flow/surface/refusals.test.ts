import { expect, test } from "vitest";
import { exampleScenario } from "../../../../src/examples/table.ts";
import { refusalOf } from "../../../support/solving.ts";
import { box, film, SLIP } from "../ale/support.ts";

const TANK = exampleScenario("sloshing");

function tankWith({ problem = {}, ...overrides }) {
  return {
    ...TANK,
    mesh: { kind: "grid", cells: [4, 4] },
    problem: { ...TANK.problem, ...problem },
    time: { end: 0.02, step: 0.01 },
    ...overrides,
  };
}

function surfaceOn(on) {
  return { problem: { surface: { on } } };
}

const UNDER_A_BLOCK = {
  ...surfaceOn("block.0"),
  domain: {
    kind: "shapes",
    shapes: [box("tank", [0, 0], [4, 4]), box("block", [1, 1], [2, 2], true)],
  },
  boundary: SLIP,
};

test.each([
  ["an upright side", surfaceOn(["top", "left"]), "problem.surface.on", "“left” is not level"],
  ["the floor", surfaceOn("bottom"), "problem.surface.on", "only sides at y = 0.5"],
  ["the underside of a block", UNDER_A_BLOCK, "problem.surface.on", "not on top"],
  ["no gravity", { problem: { gravity: undefined } }, "problem.gravity", "positive value"],
  ["no time", { time: undefined }, "problem.surface", "end time"],
  [
    "a depth",
    { problem: { depth: { z: [0, 1], layers: 2 } } },
    "problem.surface",
    "remove the depth",
  ],
  ["one pass", { method: { kind: "quasi-implicit", passes: 1 } }, "method.passes", "at least 2"],
  [
    "negative damping",
    { problem: { surface: { on: "top", damping: -1 } } },
    "problem.surface.damping",
    "positive",
  ],
])("a surface with %s is refused with its remedy", async (_, change, key, remedy) => {
  const refusal = await refusalOf(tankWith(change));
  expect(refusal.key).toBe(key);
  expect(refusal.message).toContain(remedy);
});

test("a rule that holds only on the surface is warned of", async () => {
  const boundary = [{ on: "top", kind: "velocity", value: [0, 1] }, ...SLIP];
  const { summary } = await film(tankWith({ boundary }));
  expect(summary.warnings).toEqual(["The free surface takes the place of boundary[0]."]);
});
