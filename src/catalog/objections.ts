import type { MethodFacts } from "../scenario/choices.ts";
import { type Feature, featuresOf, type Refusals } from "../scenario/features.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { kindOf } from "./kinds.ts";

/** A part of a scenario that does not take one of its features. */
export interface Objection {
  readonly from: Objector;
  readonly feature: Feature;
  /** Such as "spectral elements cannot take point sources, because …". */
  readonly why: string;
}

type Objector = "kind" | "feature" | "method" | "solver";

interface Part {
  readonly from: Objector;
  readonly label: string;
  readonly refuses?: Refusals;
}

const OTHER_REMEDIES: Readonly<Record<Objector, string>> = {
  kind: "",
  feature: "",
  method: ", or choose another method",
  solver: ", or choose another solver",
};

/** The solver, and what it has chosen for its options, such as a preconditioner. */
function solverParts(scenario: Scenario): Part[] {
  const { solver } = scenario;
  const entry = kindOf(scenario).solvers.find(({ kind }) => kind === solver.kind);
  if (!entry) return [];
  const chosen = Object.entries(entry.options).flatMap(([name, option]) => {
    const value: unknown = Reflect.get(solver, name) ?? option.default;
    return option.choices?.filter(({ kind }) => kind === value) ?? [];
  });
  return [entry, ...chosen].map(({ label, refuses }) => ({ from: "solver", label, refuses }));
}

function methodPart({ label, refuses }: MethodFacts): Part {
  return { from: "method", label, refuses };
}

function firstObjection(parts: Part[], features: Feature[]): Objection | undefined {
  for (const { from, label, refuses } of parts) {
    const feature = features.find(({ name }) => refuses?.[name]);
    if (!feature) continue;
    const why = `${label} cannot take ${feature.label}, because ${refuses?.[feature.name]}`;
    return { from, feature, why };
  }
  return undefined;
}

/** Why this method would not solve the scenario, if one of its features is in the way. */
export function objectionOfMethod(method: MethodFacts, scenario: Scenario): Objection | undefined {
  return method.refuses && firstObjection([methodPart(method)], featuresOf(scenario));
}

/** Why the scenario's solver would not solve it, if one of its features is in the way. */
export function objectionOfSolver(scenario: Scenario): Objection | undefined {
  return firstObjection(solverParts(scenario), featuresOf(scenario));
}

/** The first part of the scenario that refuses one of its features. */
export function objectionTo(scenario: Scenario): Objection | undefined {
  const features = featuresOf(scenario);
  if (features.length === 0) return undefined;
  const { name, refuses, methods } = kindOf(scenario);
  const parts: Part[] = [
    { from: "kind", label: `a ${name} problem`, refuses },
    ...features.map(({ label, refuses }): Part => ({
      from: "feature",
      label: `a problem with ${label}`,
      refuses,
    })),
    ...methods.filter(({ kind }) => kind === scenario.method.kind).map(methodPart),
    ...solverParts(scenario),
  ];
  return firstObjection(parts, features);
}

/** The reason, and what to do about it. */
export function objectionLine({ from, feature, why }: Objection): string {
  return `${why}; ${feature.removal}${OTHER_REMEDIES[from]}`;
}
