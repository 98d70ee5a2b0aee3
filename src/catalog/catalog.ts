import { asWindRefusal, scenarioOfWind } from "../flow/wind-scenario.ts";
import { checkFit } from "../problem/check-fit.ts";
import type { ProblemKind } from "../problem/kind.ts";
import {
  METHOD_FAMILIES,
  methodAmong,
  type MethodFacts,
  type Options,
  type SolverEntry,
} from "../scenario/choices.ts";
import { InputError } from "../core/input-error.ts";
import { flowWindOf } from "../scenario/flow-spec.ts";
import { isSpectral } from "../scenario/spectral-spec.ts";
import type { MethodSpec, Scenario, SolverSpec } from "../scenario/scenario.ts";
import { kindNamed, kindOf, KINDS } from "./kinds.ts";
import { objectionLine, objectionOfMethod, objectionTo } from "./objections.ts";

// Which methods and solvers go with which kind of problem. The schema and the menus read this.

type Choices = Pick<Scenario, "problem" | "method"> & { readonly solver?: SolverSpec };

function oneOfEach<Row extends { readonly kind: string }>(rows: readonly Row[]): readonly Row[] {
  return rows.filter((row, index) => rows.findIndex(({ kind }) => kind === row.kind) === index);
}

const NAMED_METHODS = oneOfEach(KINDS.flatMap(({ methods }) => methods));

export const ALL_METHODS = METHOD_FAMILIES.flatMap((family) =>
  NAMED_METHODS.filter((method) => method.family === family),
);
export const ALL_SOLVERS = oneOfEach(KINDS.flatMap(({ solvers }) => solvers));
export const ALL_CONDITIONS = oneOfEach(KINDS.flatMap(({ conditions }) => conditions));

export function methodOf(spec: MethodSpec): MethodFacts {
  return methodAmong(ALL_METHODS, spec);
}

/** The first is the default. */
export function solversFor(choices: Choices): readonly SolverEntry[] {
  return kindOf(choices).solvers;
}

export function defaultMethod(problem: ProblemKind["name"]): MethodSpec {
  return { kind: kindNamed(problem).defaultMethod };
}

/** The chosen solver if it goes with the problem and the method, and otherwise their default. */
export function fittingSolver(choices: Choices): SolverSpec {
  const { solver } = choices;
  const solvers = solversFor(choices);
  return solver && solvers.some(({ kind }) => kind === solver.kind)
    ? solver
    : { kind: solvers[0].kind };
}

/** The scenario with another method, and with a solver that goes with it. */
export function withMethod(scenario: Scenario, method: MethodSpec): Scenario {
  return { ...scenario, method, solver: fittingSolver({ ...scenario, method }) };
}

/** The methods of a menu: those for this kind of problem, in this dimension, steady or in time. */
export function methodsOffered(scenario: Scenario): MethodFacts[] {
  // Spectral elements are a kind of their own, under the name of transport.
  const kinds = KINDS.filter(({ name }) => name === kindOf(scenario).name);
  const offered = kinds.flatMap((kind) => kind.methodsFor(scenario));
  return ALL_METHODS.filter((method) => offered.includes(method));
}

/** The methods that would solve the scenario. */
export function methodsFor(scenario: Scenario): MethodFacts[] {
  return methodsOffered(scenario).filter((method) => !objectionOfMethod(method, scenario));
}

/** The options of a method that have an effect on this kind of problem. */
export function optionsFor(method: MethodFacts, problem: ProblemKind["name"]): Options {
  return kindNamed(problem).optionsOf?.(method) ?? method.options;
}

/** The options of a method on any kind of problem. */
export function allOptionsOf(method: MethodFacts): Options {
  return KINDS.reduce((all, kind) => ({ ...all, ...kind.optionsOf?.(method) }), method.options);
}

/** Checks that the parts of a well-formed scenario fit together. Throws an InputError. */
export function checkScenario(scenario: Scenario): void {
  checkFit(scenario, kindOf(scenario));
}

/** Reads the problem's formulas without solving it. Throws an InputError. */
export function checkFormulas(scenario: Scenario): void {
  kindOf(scenario).checkFormulas(scenario);
}

/** Refuses a solver or an option that belongs to another method or kind of problem, and a feature that is not taken. */
export function checkChoices(scenario: Scenario): void {
  const { problem, method, solver } = scenario;
  if (!kindOf(scenario).methods.includes(methodOf(method))) {
    const kinds = methodsFor(scenario).map(({ kind }) => `"${kind}"`);
    const reason = `"${method.kind}" does not solve a ${problem.kind} problem; write one of ${kinds.join(", ")}`;
    throw new InputError("method.kind", reason);
  }
  // Spectral elements have one solver. They use it whichever is named, and warn of that.
  if (fittingSolver(scenario) !== solver && !isSpectral(method)) {
    const kinds = solversFor(scenario).map(({ kind }) => `"${kind}"`);
    const reason = `"${solver.kind}" does not go with this problem and method; write one of ${kinds.join(", ")}`;
    throw new InputError("solver.kind", reason);
  }
  const options = optionsFor(methodOf(method), problem.kind);
  const stray = Object.keys(method).find(
    (name) => name !== "kind" && method[name] !== undefined && !(name in options),
  );
  if (stray)
    throw new InputError(
      `method.${stray}`,
      `this has no effect on a ${problem.kind} problem; remove it`,
    );
  const objection = objectionTo(scenario);
  if (objection) throw new InputError(objection.feature.key, objectionLine(objection));
  const wind = flowWindOf(scenario);
  try {
    if (wind) checkChoices(scenarioOfWind(scenario, wind));
  } catch (error) {
    throw asWindRefusal(error);
  }
}
