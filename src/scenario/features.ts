import { asksForSolution } from "./nonlinear.ts";
import { regionsOf } from "./region-spec.ts";
import type { Scenario } from "./scenario.ts";

// What works with what. Everything takes every feature, unless its `refuses` says why not.

export type FeatureName =
  "regions" | "pointSources" | "tensor" | "periodic" | "axisymmetric" | "nonlinear";

/** For each feature that is not taken, the words that follow "because". */
export type Refusals = Readonly<Partial<Record<FeatureName, string>>>;

/** What a problem may have beyond the plain equation. */
export interface Feature {
  readonly name: FeatureName;
  /** Where a document holds it. */
  readonly key: string;
  /** As it follows "cannot take". */
  readonly label: string;
  /** How to do without it, in the imperative. */
  readonly removal: string;
  isIn(scenario: Scenario): boolean;
  /** The other features that it does not go with. */
  readonly refuses?: Refusals;
}

function hasEntries(holder: object, key: string): boolean {
  const value: unknown = Reflect.get(holder, key);
  return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}

export const FEATURES: readonly Feature[] = [
  {
    name: "regions",
    key: "problem.regions",
    label: "regions with their own coefficients",
    removal: "remove the regions",
    isIn: ({ problem }) => hasEntries(problem, "regions"),
  },
  {
    name: "pointSources",
    key: "problem.pointSources",
    label: "point sources",
    removal: "remove the point sources",
    isIn: ({ problem }) => hasEntries(problem, "pointSources"),
  },
  {
    name: "tensor",
    key: "problem.diffusivity",
    label: "a diffusion tensor",
    removal: "make the diffusivity one formula",
    isIn: (scenario) =>
      [scenario.problem, ...Object.values(regionsOf(scenario))].some((holder) =>
        hasEntries(holder, "diffusivity"),
      ),
  },
  {
    name: "periodic",
    key: "domain.periodic",
    label: "periodic sides",
    removal: "part the periodic sides",
    isIn: ({ domain }) => hasEntries(domain, "periodic"),
  },
  {
    name: "axisymmetric",
    key: "domain.axisymmetric",
    label: "axisymmetry",
    removal: "make the domain plane",
    isIn: ({ domain }) => domain.axisymmetric === true,
  },
  {
    name: "nonlinear",
    key: "problem",
    label: "coefficients that depend on u",
    removal: "take u out of the formulas",
    isIn: asksForSolution,
  },
];

export function featuresOf(scenario: Scenario): Feature[] {
  return FEATURES.filter((feature) => feature.isIn(scenario));
}
