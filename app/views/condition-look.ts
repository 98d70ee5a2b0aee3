import { parameterValues, type Scenario } from "../../src/scenario/scenario.ts";
import { constantValue } from "../controls/formula-check.ts";
import type { ConditionLook } from "../store/theme.ts";

export const CONDITION_LABELS: Readonly<Record<ConditionLook, string>> = {
  hot: "Hot",
  cold: "Cold",
  value: "Value",
  flux: "Flux",
  robin: "Robin",
  insulated: "Insulated",
};

/**
 * How each boundary rule is drawn. The highest constant value is hot and the lowest cold; if there
 * is only one, it is hot when positive, unless a target is what counts. An edge with no rule is `insulated`, like one of zero flux.
 */
export function conditionLooks(
  scenario: Pick<Scenario, "boundary" | "parameters"> & Partial<Scenario>,
): ConditionLook[] {
  const parameters = parameterValues(scenario);
  const constants = scenario.boundary.map((rule) => constantValue(rule.value, parameters));
  const levels = constants.flatMap((value, i) =>
    scenario.boundary[i].kind === "value" ? (value ?? []) : [],
  );
  const lowest = Math.min(...levels);
  const highest = Math.max(...levels);
  return scenario.boundary.map(({ kind }, i) => {
    const value = constants[i];
    if (kind === "robin") return "robin";
    if (kind === "flux") return value === 0 ? "insulated" : "flux";
    if (value === undefined) return "value";
    if (lowest === highest && scenario.problem?.kind === "control") return "value";
    if (lowest === highest) return value > 0 ? "hot" : "cold";
    if (value === highest) return "hot";
    return value === lowest ? "cold" : "value";
  });
}
