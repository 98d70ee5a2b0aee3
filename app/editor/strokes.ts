import { kindOf } from "../../src/catalog/kinds.ts";
import { memoized } from "../../src/core/memoized.ts";
import type { Point, Range } from "../../src/mesh/domain.ts";
import { tangentAt } from "../../src/mesh/outline/side-geometry.ts";
import { periodicSideTest } from "../../src/mesh/periodic.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../../src/mesh/sides.ts";
import type { BoundaryCondition, Scenario } from "../../src/scenario/scenario.ts";
import type { ConditionLook } from "../store/theme.ts";
import { conditionLooks, plainLook } from "../views/condition-look.ts";
import type { Outlets } from "../views/problem-ui.ts";
import { uiOf } from "../views/ui-of.ts";
import { conditionOfRule, isSameCondition } from "./edits/conditions.ts";
import { drawingBox, outlineOf, pointKey } from "./edits/geometry.ts";
import { overlapOf, WHOLE, without } from "./edits/ranges.ts";
import { isAxis } from "./edits/revolve.ts";
import { type Stretch, stretchFinder } from "./edits/stretches.ts";

/** A visible piece of a side that has one condition. */
export interface SideStroke {
  readonly side: Side;
  readonly range: Range;
  readonly domainOnLeft: boolean;
  /** The rule's whole stretch of this side, hidden parts included. */
  readonly stretch: Stretch;
  readonly condition: BoundaryCondition;
  readonly look: ConditionLook;
}

/** A free surface overrules any rule on its sides. */
export function isSurface(scenario: Scenario, side: Side): boolean {
  return namesSide(kindOf(scenario).surfaceOf?.(scenario) ?? [], side);
}

function dividedAtOutlets(stroke: SideStroke, { ranges, look }: Outlets): SideStroke[] {
  const walls = without(stroke.range, ranges);
  return [
    ...walls.map((range) => ({ ...stroke, range })),
    ...without(stroke.range, walls).map((range) => ({ ...stroke, range, look })),
  ];
}

/** The outline, divided by condition. It comes from the scenario alone, and waits for no solve. */
export const strokesOf = memoized((scenario: Scenario): SideStroke[] => {
  const sides = domainSides(scenario.domain);
  const looks = conditionLooks(scenario);
  const stretchesOf = stretchFinder(scenario);
  const isPeriodic = periodicSideTest(scenario.domain);
  return outlineOf(scenario.domain).pieces.flatMap(({ side: index, from, to, domainOnLeft }) => {
    const side = sides[index];
    if (isPeriodic(side) || isAxis(scenario.domain, side)) {
      const look = isPeriodic(side) ? "periodic" : "axis";
      const stretch = { range: WHOLE, rule: undefined };
      const condition = conditionOfRule(scenario, undefined);
      return [{ side, range: [from, to], domainOnLeft, stretch, condition, look }];
    }
    return stretchesOf(side).flatMap((stretch) => {
      const range = overlapOf(stretch.range, [from, to]);
      const condition = conditionOfRule(scenario, stretch.rule);
      const ruleLook = stretch.rule === undefined ? plainLook(scenario) : looks[stretch.rule];
      const look = isSurface(scenario, side) ? "surface" : ruleLook;
      if (!range) return [];
      const stroke: SideStroke = { side, range, domainOnLeft, stretch, condition, look };
      const outlets = uiOf(scenario).boundary.outlets?.(scenario, side);
      return look === "insulated" && outlets ? dividedAtOutlets(stroke, outlets) : [stroke];
    });
  });
});

/** The regions' outlines and a mesh's inner lines, divided by rule, if the problem can hold values there. */
export const innerStrokesOf = memoized((scenario: Scenario): SideStroke[] => {
  if (!uiOf(scenario).editor.regions) return [];
  const looks = conditionLooks(scenario);
  const stretchesOf = stretchFinder(scenario);
  const inner = domainSides(scenario.domain).filter((side) => side.isInner);
  return inner.flatMap((side) =>
    stretchesOf(side).map((stretch) => ({
      side,
      range: stretch.range,
      domainOnLeft: true,
      stretch,
      condition: conditionOfRule(scenario, stretch.rule),
      look: stretch.rule === undefined ? plainLook(scenario) : looks[stretch.rule],
    })),
  );
});

/** All that can be clicked for its condition. */
export function allStrokesOf(scenario: Scenario): SideStroke[] {
  return [...innerStrokesOf(scenario), ...strokesOf(scenario)];
}

/** The outline, and the inner lines that hold a value. */
export function drawnStrokesOf(scenario: Scenario): SideStroke[] {
  return allStrokesOf(scenario).filter(
    ({ side, stretch }) => !side.isInner || stretch.rule !== undefined,
  );
}

/** The unit normal that points out of the domain. A side of no length has none. */
export function outwardNormal(
  { side, domainOnLeft }: Pick<SideStroke, "side" | "domainOnLeft">,
  fraction: number,
): Point {
  const [x, y] = tangentAt(side, fraction).map((component) => component || 0);
  return domainOnLeft ? [y, -x] : [-y, x];
}

/** A point where two different values meet. The node there takes the earlier rule's. */
export interface Junction {
  readonly point: Point;
  readonly outward: Point;
  readonly winner: SideStroke & { readonly rule: number };
  readonly loser: SideStroke & { readonly rule: number };
}

export function junctionsOf(scenario: Scenario): Junction[] {
  const box = drawingBox(scenario.domain);

  const endsByPoint = new Map<string, { stroke: Junction["winner"]; at: number }[]>();
  for (const stroke of strokesOf(scenario)) {
    const { rule } = stroke.stretch;
    if (rule === undefined || stroke.condition.kind !== "value") continue;
    for (const at of stroke.range) {
      const key = pointKey(box, pointOnSide(stroke.side, at));
      endsByPoint.set(key, [...(endsByPoint.get(key) ?? []), { stroke: { ...stroke, rule }, at }]);
    }
  }
  return [...endsByPoint.values()].flatMap((ends): Junction[] => {
    const [first, ...others] = ends.sort((a, b) => a.stroke.rule - b.stroke.rule);
    const rival = others.find(
      ({ stroke }) => !isSameCondition(stroke.condition, first.stroke.condition),
    );
    if (!rival) return [];
    const [a, b] = [first, rival].map(({ stroke, at }) => outwardNormal(stroke, at));
    const length = Math.hypot(a[0] + b[0], a[1] + b[1]) || 1;
    const outward: Point = [(a[0] + b[0]) / length, (a[1] + b[1]) / length];
    const point = pointOnSide(first.stroke.side, first.at);
    return [{ point, outward, winner: first.stroke, loser: rival.stroke }];
  });
}
