import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOfRule,
  hotAndCold,
  INSULATED,
  letWin,
  movePart,
  setCondition,
} from "../../../app/editor/edits/conditions.ts";
import { WHOLE } from "../../../app/editor/edits/ranges.ts";
import { stretchAt } from "../../../app/editor/edits/stretches.ts";
import { junctionsOf } from "../../../app/editor/strokes.ts";
import { checkScenario } from "../../../src/catalog/catalog.ts";
import { domainSides, namesSide, pointOnSide } from "../../../src/mesh/sides.ts";
import { exampleScenario } from "../../../src/examples/table.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import {
  anyCondition,
  anyPart,
  anyScenario,
  conditionAt,
  conditionOn,
  namesOf,
  samplePoints,
  SAMPLES,
  SEEDED,
} from "./support.ts";

const HOT = { kind: "value", value: 1 } as const;

test("the editor shows the condition that the solver applies", () => {
  fc.assert(
    fc.property(anyScenario, (scenario) => {
      for (const side of domainSides(scenario.domain)) {
        for (const at of SAMPLES) {
          const shown = conditionOfRule(scenario, stretchAt(scenario, side, at).rule);
          expect(shown).toEqual(conditionOn(scenario, side, pointOnSide(side, at)));
        }
      }
    }),
    SEEDED,
  );
});

test("a condition wins on its target, and nothing else changes", () => {
  const anyRange = fc.oneof(anyPart, fc.constant(WHOLE));
  fc.assert(
    fc.property(anyScenario, fc.nat(), anyRange, anyCondition, (before, pick, part, condition) => {
      const on = namesOf(before)[pick % namesOf(before).length];
      const after = setCondition(before, { on, part }, condition);
      checkScenario(readScenario(after));
      for (const side of domainSides(before.domain)) {
        for (const at of SAMPLES) {
          const point = pointOnSide(side, at);
          const isTarget = namesSide(on, side) && at > part[0] && at < part[1];
          const expected = isTarget ? condition : conditionOn(before, side, point);
          expect(conditionOn(after, side, point)).toEqual(expected);
        }
      }
    }),
    SEEDED,
  );
});

test("rules do not pile up", () => {
  const sides = ["left", "right", "bottom", "top"];
  const clicks = fc.array(fc.tuple(fc.constantFrom(...sides), anyCondition), { minLength: 30 });
  fc.assert(
    fc.property(clicks, (choices) => {
      let scenario = exampleScenario("double-glazing");
      for (const [on, condition] of choices)
        scenario = setCondition(scenario, { on, part: WHOLE }, condition);
      expect(scenario.boundary.length).toBeLessThanOrEqual(sides.length);
    }),
    SEEDED,
  );
});

test("insulating a side that was heated leaves no trace", () => {
  const room = exampleScenario("room");
  const target = { on: "room.0", part: WHOLE };
  expect(setCondition(setCondition(room, target, HOT), target, INSULATED)).toEqual(room);
});

test("a part's rule follows its ends", () => {
  const target = { on: "room.0", part: [0.2, 0.4] } as const;
  const moved = movePart(setCondition(exampleScenario("room"), target, HOT), target, [0.2, 0.9]);
  expect(moved.boundary[0]).toEqual({ on: "room.0", ...HOT, part: [0.2, 0.9] });
});

test("hot and cold are the present extremes, or else 1 and 0", () => {
  const withValues = (...values: number[]): Scenario => ({
    ...exampleScenario("room"),
    boundary: values.map((value) => ({ on: "all", kind: "value", value })),
  });
  expect(hotAndCold(withValues())).toEqual({ hot: 1, cold: 0 });
  expect(hotAndCold(withValues(0))).toEqual({ hot: 1, cold: 0 });
  expect(hotAndCold(withValues(80))).toEqual({ hot: 80, cold: 0 });
  expect(hotAndCold(withValues(20, -5, 3))).toEqual({ hot: 20, cold: -5 });
});

test("at each corner and jump the other rule can be made to win, and no edge changes", () => {
  const start = exampleScenario("skew-wind");
  const winnerAt = (scenario: Scenario, point: readonly number[]) =>
    junctionsOf(scenario).find((junction) => String(junction.point) === String(point));
  expect(
    junctionsOf(start)
      .map(({ point }) => String(point))
      .sort(),
  ).toEqual(["0,0.75", "1,1"]);
  for (const { point } of junctionsOf(start)) {
    let scenario = start;
    for (let click = 0; click < 10; click++) {
      const { winner, loser } = winnerAt(scenario, point) ?? expect.unreachable();
      const stretch = { on: loser.side.name, part: loser.stretch.range, rule: loser.rule };
      scenario = letWin(scenario, stretch, winner.rule);
      expect(winnerAt(scenario, point)?.winner.condition).toEqual(loser.condition);
    }
    expect(scenario.boundary.length).toBeLessThanOrEqual(start.boundary.length + 2);
    for (const at of samplePoints(start))
      expect(conditionAt(scenario, at)).toEqual(conditionAt(start, at));
  }
});
