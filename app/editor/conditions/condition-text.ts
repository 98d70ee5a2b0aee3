import { type FlowCondition, isFlowRule } from "../../../src/scenario/flow-spec.ts";
import type { Formula } from "../../../src/formula/coefficient.ts";
import type {
  BoundaryCondition,
  ScalarCondition,
  Scenario,
} from "../../../src/scenario/scenario.ts";
import type { Choice } from "../../controls/choices.tsx";
import { bitsOf } from "../../problems/flow/setup/edits/outline-bits.ts";
import { driveOf, driveText, frameOf } from "../../problems/flow/setup/edits/side-drive.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { conditionOfRule } from "../edits/conditions.ts";

const LONGEST_FORMULA = 16;

export const CONDITION_KINDS: readonly Choice<ScalarCondition["kind"]>[] = [
  { value: "value", label: "Value" },
  { value: "flux", label: "Flux" },
  { value: "robin", label: "Robin" },
];

function brief(formula: Formula): string {
  if (typeof formula === "number") return figureNumber(formula);
  const isLong = formula.length > LONGEST_FORMULA;
  return isLong ? `${formula.slice(0, LONGEST_FORMULA - 1).trimEnd()}…` : formula;
}

function flowConditionText(condition: FlowCondition): string {
  if (condition.kind === "slip") return "slip";
  if (condition.kind === "outflow") {
    return condition.value ? `outflow, p = ${brief(condition.value)}` : "outflow";
  }
  const isAtRest = condition.value.every((component) => component === 0);
  return isAtRest ? "wall" : `u = (${condition.value.map(brief).join(", ")})`;
}

/** A condition in a few characters of plain text. */
export function conditionText(condition: BoundaryCondition): string {
  if (isFlowRule(condition)) return flowConditionText(condition);
  const value = brief(condition.value);
  if (condition.kind === "robin") {
    const alpha = brief(condition.alpha);
    const factor =
      typeof condition.alpha === "number" && condition.alpha >= 0 ? alpha : `(${alpha})`;
    return `k ∂u/∂n + ${condition.alpha === 1 ? "" : `${factor} `}u = ${value}`;
  }
  if (condition.kind === "value") return `u = ${value}`;
  return condition.value === 0 ? "insulated" : `k ∂u/∂n = ${value}`;
}

/** What holds under a rule, or under none. An inflow or a moving wall goes by that name. */
export function ruleText(scenario: Scenario, index: number | undefined): string {
  const rule = index === undefined ? undefined : scenario.boundary[index];
  const frame = rule?.kind === "velocity" && frameOf(bitsOf(scenario.domain, rule));
  const drive = frame && driveOf(frame, rule.value);
  return drive ? driveText(drive) : conditionText(conditionOfRule(scenario, index));
}
