import type { RegionSpec } from "../../../../src/scenario/region-spec.ts";
import type { ScalarScenario, ScalarSpec } from "../../../../src/scenario/scenario.ts";
import { brief } from "../../../editor/conditions/condition-text.ts";
import { withRegions } from "../../../editor/edits/regions.ts";

/** What a region may have of its own. In a control problem f is the control, and the source is q. */
export function regionCoefficients({ kind }: ScalarSpec) {
  return [
    { key: "diffusivity", symbol: "k", label: "Diffusivity" },
    { key: "absorption", symbol: "s", label: "Absorption" },
    { key: "source", symbol: kind === "control" ? "q" : "f", label: "Source" },
  ] as const;
}

/** A name is the user's text, and may be one that every object has. */
export function ownOf({ problem: { regions = {} } }: ScalarScenario, name: string): RegionSpec {
  return Object.hasOwn(regions, name) ? regions[name] : {};
}

export function isGivenInRegions({ regions = {} }: ScalarSpec, key: keyof RegionSpec): boolean {
  return Object.values(regions).some((own) => own[key] !== undefined);
}

export function withOwn(scenario: ScalarScenario, name: string, own: RegionSpec): ScalarScenario {
  const { problem } = scenario;
  return { ...scenario, problem: withRegions(problem, { ...problem.regions, [name]: own }) };
}

/** Such as "k = 10, f = 1". */
export function regionText(scenario: ScalarScenario, name: string): string {
  const own = ownOf(scenario, name);
  return regionCoefficients(scenario.problem)
    .flatMap(({ key, symbol }) => {
      const given = own[key];
      if (given === undefined) return [];
      return typeof given === "object" ? `tensor ${symbol}` : `${symbol} = ${brief(given)}`;
    })
    .join(", ");
}
