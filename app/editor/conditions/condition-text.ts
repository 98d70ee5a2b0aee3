import type { Formula } from "../../../src/formula/coefficient.ts";
import type { BoundaryCondition, Scenario } from "../../../src/scenario/scenario.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { uiOf } from "../../views/ui-of.ts";
import { conditionOfRule } from "../edits/conditions.ts";

const LONGEST_FORMULA = 16;

export function brief(formula: Formula): string {
  if (typeof formula === "number") return figureNumber(formula);
  const isLong = formula.length > LONGEST_FORMULA;
  return isLong ? `${formula.slice(0, LONGEST_FORMULA - 1).trimEnd()}…` : formula;
}

/** A condition in a few characters of plain text. */
export function conditionText(scenario: Scenario, condition: BoundaryCondition): string {
  return uiOf(scenario).boundary.conditions[condition.kind].text(condition);
}

/** What holds under a rule, or under none. */
export function ruleText(scenario: Scenario, index: number | undefined): string {
  const rule = index === undefined ? undefined : scenario.boundary[index];
  const name = rule && uiOf(scenario).boundary.conditions[rule.kind].name?.(rule, scenario);
  return name ?? conditionText(scenario, conditionOfRule(scenario, index));
}
