import type { FlowScenario } from "../scenario/flow-spec.ts";
import { defaultMethod, methodsFor } from "../catalog/catalog.ts";
import { betaParameter } from "../scenario/parameters.ts";
import type { MethodSpec, Scenario } from "../scenario/scenario.ts";
import { isSpectral, whyNotSpectral } from "../scenario/spectral-spec.ts";
import { hasMovingMesh, hasObstacle } from "./flow-sweeps.ts";
import { MEASURES } from "./measures.ts";
import {
  MEASURE_KINDS,
  type MeasureKind,
  MAX_SWEPT_METHODS,
  type SweepAxis,
  type SweepSpec,
  VARIABLE_KINDS,
} from "../scenario/sweep-spec.ts";
import { isSameKnob, type Varied, VARIABLES } from "./variables.ts";

// What may be chosen for a sweep of a scenario, and what is chosen before anyone has.

/** A sweep with its methods filled in. */
export type FullSweep = Required<SweepSpec>;

export function methodKindsFor(scenario: Scenario): string[] {
  const { problem } = scenario;
  const allowsSpectral = problem.kind === "transport" && !whyNotSpectral({ ...scenario, problem });
  return methodsFor(scenario)
    .filter((method) => allowsSpectral || !isSpectral(method))
    .map(({ kind }) => kind);
}

export function whyNotVaried(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  { vary, name = "" }: Varied,
): string | undefined {
  return VARIABLES[vary].whyNot?.(scenario, { name, methods });
}

/** What can be varied, alone or together with `other`. */
export function variablesFor(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  other?: Varied,
): Varied[] {
  const names = Object.keys(scenario.parameters).filter((name) => name !== betaParameter(scenario));
  return VARIABLE_KINDS.flatMap((vary): Varied[] =>
    vary === "parameter" ? names.map((name) => ({ vary, name })) : [{ vary }],
  )
    .filter((varied) => !whyNotVaried(scenario, methods, varied))
    .filter((varied) => !other || !isSameKnob(scenario, varied, other));
}

export function measuresFor(scenario: Scenario, methods: readonly MethodSpec[]): MeasureKind[] {
  return MEASURE_KINDS.filter((kind) => !MEASURES[kind].whyNot?.(scenario, methods));
}

export function firstAxis(
  scenario: Scenario,
  methods: readonly MethodSpec[],
  varied: Varied,
): SweepAxis {
  const { vary, name = "" } = varied;
  return { ...varied, ...VARIABLES[vary].firstRange(scenario, { name, methods }) };
}

/** The scenario's method and the compared ones. Alone, a stabilized method is set against Galerkin. */
function firstMethods(scenario: Scenario, compared: readonly MethodSpec[]): MethodSpec[] {
  const { method, problem, solver } = scenario;
  // Its first question is the degree, which no other method can follow.
  if (isSpectral(method)) return [method];
  const kinds = methodKindsFor(scenario);
  const others = compared.filter(({ kind }) => kinds.includes(kind));
  const wantsFoil = others.length === 0 && solver.kind === "direct" && problem.kind !== "flow";
  const foil = method.kind === "galerkin" ? defaultMethod(problem.kind) : { kind: "galerkin" };
  return [method, ...(wantsFoil ? [foil] : others)].slice(0, MAX_SWEPT_METHODS);
}

function firstFlowQuestion(scenario: FlowScenario): [Varied, MeasureKind] {
  const { problem, time } = scenario;
  if (problem.exact) return [{ vary: "size" }, "error"];
  if (problem.water) return [{ vary: "size" }, "volume-drift"];
  if (!hasObstacle(scenario)) return [{ vary: "size" }, "error"];
  if (hasMovingMesh(scenario) || problem.surface) return [{ vary: "size" }, "drag"];
  return [{ vary: "peclet" }, time ? "strouhal" : "drag"];
}

/** The question that this kind of scenario raises first. */
function firstQuestion(scenario: Scenario): [Varied, MeasureKind] {
  const { problem, method, solver, time } = scenario;
  if (problem.kind === "flow") return firstFlowQuestion(scenario as FlowScenario);
  if (problem.kind === "control") return [{ vary: "regularization" }, "cost"];
  if (isSpectral(method)) return [{ vary: "degree" }, "error"];
  if (solver.kind !== "direct") return [{ vary: "peclet" }, "iterations"];
  if (time) return [{ vary: "size" }, "error"];
  // A source takes away a bound, and with it the overshoot.
  return [{ vary: "peclet" }, problem.source === 0 ? "overshoot" : "error"];
}

/** The sweep of a scenario that has none. */
export function defaultSweep(scenario: Scenario, compared: readonly MethodSpec[] = []): FullSweep {
  const methods = firstMethods(scenario, compared);
  const [wanted, measure] = firstQuestion(scenario);
  const varied: Varied = whyNotVaried(scenario, methods, wanted) ? { vary: "size" } : wanted;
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
