import { kindOf } from "../catalog/kinds.ts";
import { methodsFor } from "../catalog/catalog.ts";
import type { MethodSpec, Scenario } from "../scenario/scenario.ts";
import { whyNotMeasured } from "./measures.ts";
import {
  MEASURE_KINDS,
  type MeasureKind,
  MAX_SWEPT_METHODS,
  type SweepAxis,
  type SweepSpec,
  VARIABLE_KINDS,
} from "../scenario/sweep-spec.ts";
import { isSameKnob, variableOf, type Varied } from "./variables.ts";

// What may be chosen for a sweep of a scenario, and what is chosen before anyone has.

/** A sweep with its methods filled in. */
export type FullSweep = Required<SweepSpec>;

export function methodKindsFor(scenario: Scenario): string[] {
  const { sweeps } = kindOf(scenario);
  return methodsFor(scenario)
    .filter(({ kind }) => !sweeps.excludes?.(scenario, { kind }))
    .map(({ kind }) => kind);
}

export function whyNotVaried(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  { vary, name = "" }: Varied,
): string | undefined {
  return variableOf(scenario, vary).whyNot?.(scenario, { name, methods });
}

/** What can be varied, alone or together with `other`. */
export function variablesFor(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  other?: Varied,
): Varied[] {
  const taken = VARIABLE_KINDS.map((vary) => variableOf(scenario, vary).parameterOf?.(scenario));
  const names = Object.keys(scenario.parameters).filter((name) => !taken.includes(name));
  return VARIABLE_KINDS.flatMap((vary): Varied[] =>
    vary === "parameter" ? names.map((name) => ({ vary, name })) : [{ vary }],
  )
    .filter((varied) => !whyNotVaried(scenario, methods, varied))
    .filter((varied) => !other || !isSameKnob(scenario, varied, other));
}

export function measuresFor(scenario: Scenario, methods: readonly MethodSpec[]): MeasureKind[] {
  return MEASURE_KINDS.filter((kind) => !whyNotMeasured(scenario, methods, kind));
}

export function firstAxis(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  varied: Varied,
): SweepAxis {
  const { vary, name = "" } = varied;
  return { ...varied, ...variableOf(scenario, vary).firstRange(scenario, { name, methods }) };
}

function firstMethods(scenario: Scenario, compared: readonly MethodSpec[]): MethodSpec[] {
  const kinds = methodKindsFor(scenario);
  const others = compared.filter(({ kind }) => kinds.includes(kind));
  const rivals = kindOf(scenario).sweeps.rivals?.(scenario, others) ?? others;
  return [scenario.method, ...rivals].slice(0, MAX_SWEPT_METHODS);
}

/** The sweep of a scenario that has none. */
export function defaultSweep(scenario: Scenario, compared: readonly MethodSpec[] = []): FullSweep {
  const methods = firstMethods(scenario, compared);
  const [vary, measure] = kindOf(scenario).sweeps.firstQuestion(scenario);
  const varied: Varied = whyNotVaried(scenario, methods, { vary }) ? { vary: "size" } : { vary };
  return { over: [firstAxis(scenario, methods, varied)], methods, measure };
}

/** The scenario's sweep, less what has ceased to apply as the scenario was edited. */
export function fittingSweep(scenario: Scenario, compared: readonly MethodSpec[] = []): FullSweep {
  const { sweep } = scenario;
  if (!sweep) return defaultSweep(scenario, compared);
  const kinds = methodKindsFor(scenario);
  const applying = sweep.methods?.filter(({ kind }) => kinds.includes(kind));
  const methods = applying?.length ? applying : [scenario.method];
  const [first, second] = sweep.over.filter((axis) => !whyNotVaried(scenario, methods, axis));
  const fallback = defaultSweep(scenario, compared);
  const kept = second && !isSameKnob(scenario, first, second) ? [first, second] : [first];
  const measures = measuresFor(scenario, methods);
  return {
    over: first ? kept : fallback.over,
    methods,
    measure:
      [sweep.measure, fallback.measure].find((kind) => measures.includes(kind)) ?? measures[0],
  };
}
