import { WALL } from "../../../src/scenario/flow-spec.ts";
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
import { isSameRange, overlapOf, partKey, rangeHolds, united, WHOLE } from "./ranges.ts";
import { placed } from "./side-links.ts";
import { asSideNames } from "./side-names.ts";
import { stretchFinder } from "./stretches.ts";

export const INSULATED: ScalarCondition = { kind: "flux", value: 0 };

/** A side, a shape or `all`, and the part of it that is meant. */
export interface Target {
  readonly on: string;
  readonly part: Range;
}

/** What holds on a side that no rule names. Particles slip along every wall. */
export function plainCondition({ problem }: Scenario): BoundaryCondition {
  if (problem.kind !== "flow") return INSULATED;
  return problem.water ? { kind: "slip" } : WALL;
}

/** What a rule demands, without where it does so. */
export function conditionOf(rule: BoundaryCondition | undefined): BoundaryCondition {
  if (!rule) return INSULATED;
  switch (rule.kind) {
    case "robin":
      return { kind: rule.kind, alpha: rule.alpha, value: rule.value };
    case "velocity":
      return { kind: rule.kind, value: rule.value };
    case "slip":
      return { kind: rule.kind };
    case "outflow":
      return rule.value === undefined
        ? { kind: rule.kind }
        : { kind: rule.kind, value: rule.value };
    default:
      return { kind: rule.kind, value: rule.value };
  }
}

export function conditionOfRule(scenario: Scenario, rule: number | undefined): BoundaryCondition {
  return rule === undefined ? plainCondition(scenario) : conditionOf(scenario.boundary[rule]);
}

export function isSameCondition(a: BoundaryCondition, b: BoundaryCondition): boolean {
  return JSON.stringify(conditionOf(a)) === JSON.stringify(conditionOf(b));
}

export function withKind(
  { value }: ScalarCondition,
  kind: ScalarCondition["kind"],
): ScalarCondition {
  return kind === "robin" ? { kind, alpha: 1, value } : { kind, value };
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
