import { listedNames } from "../../core/listed.ts";
import { periodicSideTest } from "../../mesh/periodic.ts";
import { domainSides, namesSide } from "../../mesh/sides.ts";
import type { Warning } from "../../scenario/advice.ts";
import { type Scenario, sideNameList } from "../../scenario/scenario.ts";

/** Whether a name stands for periodic sides only. `all` and a shape's name may stand for the rest. */
export function periodicNameTest({ domain }: Pick<Scenario, "domain">): (name: string) => boolean {
  const sides = domainSides(domain);
  const isPeriodic = periodicSideTest(domain);
  return (name) => {
    const named = sides.filter((side) => namesSide(name, side));
    return named.length > 0 && named.every(isPeriodic);
  };
}

/** The rules, with nothing left on periodic sides. */
export function withoutPeriodicRules(scenario: Scenario): Scenario["boundary"] {
  const isPeriodic = periodicNameTest(scenario);
  return scenario.boundary.flatMap((rule) => {
    const names = sideNameList(rule.on);
    const kept = names.filter((name) => !isPeriodic(name));
    if (kept.length === names.length) return [rule];
    return kept.length === 0 ? [] : [{ ...rule, on: kept.length === 1 ? kept[0] : kept }];
  });
}

export function periodicRuleWarnings(scenario: Scenario): Warning[] {
  const { domain, boundary } = scenario;
  if (!domain.periodic) return [];
  const names = boundary.flatMap(({ on }) => sideNameList(on));
  const idle = [...new Set(names)].filter(periodicNameTest(scenario));
  if (idle.length === 0) return [];
  const warning =
    domain.kind === "interval"
      ? "A periodic interval has no ends, so the boundary rules have no effect. Remove them, or open the interval."
      : `Periodic sides take no condition, so the rules have no effect on ${listedNames(idle)}. Remove them there, or part the sides.`;
  const changes = { boundary: withoutPeriodicRules(scenario) };
  return [{ warning, remedy: { label: "Remove the rules", changes } }];
}
