import type { Warning } from "../../scenario/advice.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { idleRuleWarning, placeRules, readPlace } from "../../problem/rule-placement.ts";
import { isFlowWind, type Scenario } from "../../scenario/scenario.ts";
import { axisRuleWarnings } from "./axis-rules.ts";
import { hiddenRuleWarnings } from "./hidden-rules.ts";
import { periodicRuleWarnings } from "./periodic-rules.ts";

/** The rules of a wind that is a flow. The problem's mesh stands in for one of the flow's own. */
function windRuleWarnings(scenario: Scenario, meshed: MeshedDomain): Warning[] {
  const { problem, parameters } = scenario;
  if (!("wind" in problem) || !isFlowWind(problem.wind)) return [];
  const { wind } = problem;
  const key = "problem.wind.boundary";
  const places = wind.boundary.map((rule, i) => readPlace(`${key}[${i}]`, rule, { parameters }));
  const { facetRule, idleRules } = placeRules(meshed, places);
  const hidden = hiddenRuleWarnings({
    key,
    rules: wind.boundary,
    places,
    meshed,
    facetRule,
    replace: (boundary) => ({ problem: { ...problem, wind: { ...wind, boundary } } }),
  });
  const idle = wind.mesh ? undefined : idleRuleWarning(idleRules, key);
  return idle ? [...hidden, idle] : hidden;
}

export function unusedRuleWarnings(
  scenario: Scenario,
  meshed: MeshedDomain,
  facetRule: Int32Array,
): Warning[] {
  const rules = scenario.boundary;
  const places = rules.map((rule, index) => readPlace(`boundary[${index}]`, rule, scenario));
  const laid = { key: "boundary", rules, places, meshed, facetRule };
  return [
    ...hiddenRuleWarnings({ ...laid, replace: (boundary) => ({ boundary }) }),
    ...axisRuleWarnings(scenario, meshed),
    ...periodicRuleWarnings(scenario),
    ...windRuleWarnings(scenario, meshed),
  ];
}
