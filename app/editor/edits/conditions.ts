import { isDeepEqual } from "../../../src/core/deep-equal.ts";
import type { Formula } from "../../../src/formula/coefficient.ts";
import type { Range } from "../../../src/mesh/domain.ts";
import { domainSides, namesOfSide, namesSide, type Side } from "../../../src/mesh/sides.ts";
import {
  type BoundaryCondition,
  type BoundaryRule,
  parameterValues,
  type ScalarCondition,
  type Scenario,
  sideNameList,
} from "../../../src/scenario/scenario.ts";
import { constantValue } from "../../controls/formula-check.ts";
import type { Target } from "../../views/problem-ui.ts";
import { uiOf } from "../../views/ui-of.ts";
import { isSameRange, overlapOf, partKey, rangeHolds, united, WHOLE, without } from "./ranges.ts";
import { placed } from "./side-links.ts";
import { asSideNames } from "./side-names.ts";
import { stretchFinder } from "./stretches.ts";

export const INSULATED: ScalarCondition = { kind: "flux", value: 0 };

const PLACE_KEYS = ["on", "where", "part"];

/** What holds on a side that no rule names. */
export function plainCondition(scenario: Scenario): BoundaryCondition {
  return uiOf(scenario).boundary.plain(scenario).condition;
}

/** What a rule demands, without where it does so. */
export function conditionOf(rule: BoundaryCondition | undefined): BoundaryCondition {
  if (!rule) return INSULATED;
  const demands = Object.entries(rule).filter(
    ([key, value]) => value !== undefined && !PLACE_KEYS.includes(key),
  );
  return Object.fromEntries(demands) as BoundaryCondition;
}

export function conditionOfRule(scenario: Scenario, rule: number | undefined): BoundaryCondition {
  return rule === undefined ? plainCondition(scenario) : conditionOf(scenario.boundary[rule]);
}

export function isSameCondition(a: BoundaryCondition, b: BoundaryCondition): boolean {
  return isDeepEqual(conditionOf(a), conditionOf(b));
}

/** The highest and the lowest constant value on the boundary; 1 and 0 stand in for missing ones. */
export function hotAndCold(scenario: Scenario): { hot: Formula; cold: Formula } {
  const parameters = parameterValues(scenario);
  const levels = scenario.boundary
    .flatMap((rule) => (rule.kind === "value" ? [rule.value] : []))
    .flatMap((value) => {
      const level = constantValue(value, parameters);
      return level === undefined ? [] : [{ level, value }];
    })
    .sort((a, b) => a.level - b.level);
  if (levels.length === 0) return { hot: 1, cold: 0 };
  const [lowest, highest] = [levels[0], levels[levels.length - 1]];
  if (lowest.level < highest.level) return { hot: highest.value, cold: lowest.value };
  return highest.level > 0 ? { hot: highest.value, cold: 0 } : { hot: 1, cold: lowest.value };
}

/** Takes out each name that earlier rules cover in full, and each rule that has no name left. */
function withoutDeadRules(rules: readonly BoundaryRule[], sides: readonly Side[]): BoundaryRule[] {
  const taken = new Map<Side, Range[]>();
  return rules.flatMap((rule) => {
    const part = rule.part ?? WHOLE;
    const isFree = (side: Side): boolean => !taken.get(side)?.some((at) => rangeHolds(at, part));
    const free = sides.filter((side) => namesSide(rule.on, side) && isFree(side));
    const alive = new Set(free.flatMap((side) => ["all", ...namesOfSide(side)]));
    if (rule.where === undefined) {
      for (const side of free) taken.set(side, united([...(taken.get(side) ?? []), part]));
    }
    const names = sideNameList(rule.on).filter((name) => alive.has(name));
    return names.length > 0 ? [{ ...rule, on: asSideNames(names) }] : [];
  });
}

export function holdsThroughout(
  scenario: Scenario,
  { on, part }: Target,
  condition: BoundaryCondition,
): boolean {
  const stretches = domainSides(scenario.domain)
    .filter((side) => namesSide(on, side))
    .flatMap(stretchFinder(scenario));
  return stretches
    .filter(({ range }) => overlapOf(range, part))
    .every(({ rule }) => isSameCondition(conditionOfRule(scenario, rule), condition));
}

/** The condition wins on the target, corners included. Elsewhere the boundary stays as it is. */
export function setCondition(
  scenario: Scenario,
  target: Target,
  condition: BoundaryCondition,
): Scenario {
  if (holdsThroughout(scenario, target, condition)) return scenario;
  const rule: BoundaryRule = { on: target.on, ...condition, ...partKey(target.part) };
  const [, ...others] = withoutDeadRules(
    [rule, ...scenario.boundary],
    domainSides(scenario.domain),
  );
  // With its old rules gone, the target may fall to a later rule that says the same.
  const cleared = { ...scenario, boundary: others };
  if (holdsThroughout(cleared, target, condition)) return cleared;

  const [first, ...rest] = others;
  const isPlain = first && !rule.part && !first.part && first.where === undefined;
  if (!isPlain || !isSameCondition(first, condition)) {
    return { ...scenario, boundary: [rule, ...others] };
  }
  const joined = { ...first, on: asSideNames([...sideNameList(first.on), target.on]) };
  return { ...scenario, boundary: [joined, ...rest] };
}

/** Frees an inner line, by taking it out of the rules that name it. */
export function withoutValueOn(scenario: Scenario, target: Target): Scenario {
  const sides = domainSides(scenario.domain);
  const boundary = scenario.boundary.flatMap((rule) => {
    const isMeant = (side: Side): boolean => namesSide(target.on, side);
    const held = sides.filter((side) => namesSide(rule.on, side));
    if (!held.some(isMeant) || !overlapOf(rule.part ?? WHOLE, target.part)) return [rule];
    const names = sideNameList(rule.on).flatMap((name) => {
      const named = held.filter((side) => namesSide(name, side));
      return named.some(isMeant)
        ? named.filter((side) => !isMeant(side)).map((side) => side.name)
        : [name];
    });
    const elsewhere = names.length > 0 ? [{ ...rule, on: asSideNames(names) }] : [];
    const on = asSideNames(held.filter(isMeant).map(({ name }) => name));
    const beside = without(rule.part ?? WHOLE, [target.part]);
    return [...elsewhere, ...beside.map((part) => placed(rule, { on, part }))];
  });
  return { ...scenario, boundary };
}

/** Moves the ends of the rule that lies on exactly this part, if there is one. */
export function movePart(scenario: Scenario, { on, part }: Target, newPart: Range): Scenario {
  const index = scenario.boundary.findIndex(
    (rule) => rule.on === on && rule.part && isSameRange(rule.part, part),
  );
  if (index < 0) return scenario;
  const moved = placed(scenario.boundary[index], { on, part: newPart });
  return { ...scenario, boundary: scenario.boundary.with(index, moved) };
}

/** Puts the losing rule's stretch ahead of the winner, so that it fixes the node that they share. */
export function letWin(
  scenario: Scenario,
  loser: Target & { readonly rule: number },
  winner: number,
): Scenario {
  const condition = conditionOfRule(scenario, loser.rule);
  const promoted: BoundaryRule = { on: loser.on, ...condition, ...partKey(loser.part) };
  const rules = scenario.boundary.toSpliced(winner, 0, promoted);
  return { ...scenario, boundary: withoutDeadRules(rules, domainSides(scenario.domain)) };
}
