import "../../../app/shell/kinds.ts";
import fc from "fast-check";
import { conditionOf } from "../../../app/editor/edits/conditions.ts";
import { normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import type { Point, Range } from "../../../src/mesh/domain.ts";
import { domainOutline } from "../../../src/mesh/outline/outline.ts";
import { distanceToSide } from "../../../src/mesh/outline/side-geometry.ts";
import {
  domainSides,
  fractionAlongSide,
  namesSide,
  pointOnSide,
  type Side,
} from "../../../src/mesh/sides.ts";
import { exampleScenario } from "../../../src/examples/table.ts";
import type { BoundaryCondition, BoundaryRule, Scenario } from "../../../src/scenario/scenario.ts";
import { ruleCovers } from "../../../src/problem/rule-placement.ts";

export const SEEDED = { seed: 2026, numRuns: 200 };

/** These fractions are far from the round ones at which parts end. */
export const SAMPLES = [0.0371, 0.2113, 0.3779, 0.5377, 0.7331, 0.9613];

export function edited(scenario: Scenario, edit: (scenario: Scenario) => Scenario): Scenario {
  return normalizeScenario(scenario, edit(scenario));
}

/** A few steps show as well as many that a run in time can start. */
export function shortened(scenario: Scenario): Scenario {
  const { time } = scenario;
  if (!time) return scenario;
  const end = time.end / 100;
  // Left to itself, transport takes a hundred steps however short the run is.
  const isAutomatic = scenario.problem.kind === "transport" && !time.step && !time.courant;
  return { ...scenario, time: { ...time, end, ...(isAutomatic && { step: end / 3 }) } };
}

/** The condition that the solver would apply at a point of a side. */
export function conditionOn(scenario: Scenario, side: Side, [x, y]: Point): BoundaryCondition {
  const rule = scenario.boundary.find(({ on, part, where }) => {
    const test = where === undefined ? undefined : readCoefficient("where", where, new Map());
    return namesSide(on, side) && ruleCovers({ part, where: test }, side, x, y);
  });
  return conditionOf(rule);
}

/** Undefined if the point is not on the visible boundary. */
export function conditionAt(scenario: Scenario, point: Point): BoundaryCondition | undefined {
  const sides = domainSides(scenario.domain);
  const piece = domainOutline(scenario.domain).find(({ side, from, to }) => {
    const fraction = fractionAlongSide(sides[side], ...point);
    return distanceToSide(sides[side], ...point) < 1e-9 && fraction >= from && fraction <= to;
  });
  return piece && conditionOn(scenario, sides[piece.side], point);
}

export function samplePoints({ domain }: Scenario): Point[] {
  return domainSides(domain).flatMap((side) => SAMPLES.map((at) => pointOnSide(side, at)));
}

export const anyPart = fc
  .uniqueArray(fc.integer({ min: 0, max: 10 }), { minLength: 2, maxLength: 2 })
  .map(([a, b]): Range => [Math.min(a, b) / 10, Math.max(a, b) / 10]);

export const anyCondition = fc.constantFrom<BoundaryCondition>(
  { kind: "value", value: 0 },
  { kind: "value", value: 1 },
  { kind: "value", value: "x" },
  { kind: "flux", value: 0 },
  { kind: "flux", value: 2 },
  { kind: "robin", alpha: 1, value: 3 },
);

export function namesOf({ domain }: Scenario): string[] {
  const names = domainSides(domain).flatMap(({ name, shape }) => [shape ?? name, name]);
  return ["all", ...new Set(names)];
}

function anyRule(scenario: Scenario): fc.Arbitrary<BoundaryRule> {
  const place = fc.record(
    {
      on: fc.subarray(namesOf(scenario), { minLength: 1, maxLength: 3 }),
      part: anyPart,
      where: fc.constantFrom("y > 0.45", "x < 0.6"),
    },
    { requiredKeys: ["on"] },
  );
  return fc.tuple(place, anyCondition).map(([where, what]) => ({ ...where, ...what }));
}

/** The L-shaped room with its stove, or a square, under any rules. */
export const anyScenario = fc.constantFrom("room", "double-glazing").chain((id) => {
  const scenario = exampleScenario(id);
  return fc
    .array(anyRule(scenario), { maxLength: 6 })
    .map((boundary): Scenario => ({ ...scenario, boundary }));
});
