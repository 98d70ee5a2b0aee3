import { methodOf } from "../catalog/catalog.ts";
import { hasExactSolution, kindOf, KINDS } from "../catalog/kinds.ts";
import { firstFlux } from "../problem/fluxes.ts";
import type { Measure } from "../problem/sweeps.ts";
import { dependsOnSolution } from "../scenario/nonlinear.ts";
import type { MethodSpec, Scenario } from "../scenario/scenario.ts";
import type { MeasureKind } from "../scenario/sweep-spec.ts";

function iterates(scenario: Scenario, methods: readonly MethodSpec[]): boolean {
  const { solver } = scenario;
  if (dependsOnSolution(scenario)) return true;
  const families = methods.map((method) => methodOf(method).family);
  return (
    solver.kind !== "direct" || families.includes("Nonlinear") || families.includes("High order")
  );
}

const SHARED_MEASURES: Partial<Record<MeasureKind, Measure>> = {
  error: {
    label: "L² error",
    isLog: true,
    isError: true,
    read: ({ error }) => error?.l2,
  },
  "nodal-error": {
    label: "Nodal error",
    isLog: true,
    isError: true,
    whyNot: (scenario) =>
      hasExactSolution(scenario) ? undefined : "the nodal error needs an exact solution",
    read: ({ error }) => error?.max,
  },
  flux: {
    label: "Flux out",
    whyNot: ({ fluxes = [] }) =>
      fluxes.length > 0
        ? undefined
        : "the flux is that through the first side in “fluxes”, which names none",
    read: (summary, scenario) => firstFlux(summary, scenario.fluxes),
  },
  iterations: {
    label: "Iterations",
    whyNot: (scenario, methods) =>
      iterates(scenario, methods)
        ? undefined
        : "a linear method with the direct solver does not iterate",
    read: ({ solver, time, newton }) => ((time && (solver.linear ?? newton)) ?? solver).iterations,
  },
  time: {
    label: "Time (ms)",
    isLog: true,
    read: ({ milliseconds: { mesh, assemble, solve } }) => mesh + assemble + solve,
  },
};

export const MEASURES: Readonly<Record<MeasureKind, Measure>> = Object.assign(
  {},
  SHARED_MEASURES,
  ...KINDS.map(({ sweeps }) => sweeps.measures),
);

/** Why a measure says nothing of this scenario, if it does not. */
export function whyNotMeasured(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  measure: MeasureKind,
): string | undefined {
  const { sweeps } = kindOf(scenario);
  const own = sweeps.measures[measure] ?? SHARED_MEASURES[measure];
  return (
    sweeps.whyNotMeasured?.(scenario, measure) ??
    (own ? own.whyNot?.(scenario, methods) : MEASURES[measure].whyNotElsewhere)
  );
}
