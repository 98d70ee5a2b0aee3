import { CONTROL_SOLVERS } from "../control/solver-table.ts";
import { asWindRefusal, scenarioOfWind } from "../flow/wind-scenario.ts";
import { type Choice, methodAmong, type MethodFacts, type Option } from "../scenario/choices.ts";
import { approachOption, CONTROL_METHOD_KINDS } from "../scenario/control-spec.ts";
import { InputError } from "../core/input-error.ts";
import { FLOW_METHODS } from "../flow/methods.ts";
import { SUBSTRUCTURING } from "../scenario/substructuring-spec.ts";
import { isSpectral } from "../scenario/spectral-spec.ts";
import { METHODS, unmetRequirement } from "../transport/methods/table.ts";
import { SOLVERS } from "../transport/solvers/table.ts";
import {
  isFlowWind,
  type MethodSpec,
  type ProblemSpec,
  type Scenario,
  type SolverSpec,
} from "../scenario/scenario.ts";

// Which methods and solvers go with which kind of problem. The schema and the menus read this.

type ProblemKind = ProblemSpec["kind"];
type Options = Readonly<Record<string, Option>>;
type Choices = Pick<Scenario, "problem" | "method"> & { readonly solver?: SolverSpec };

export interface SolverEntry extends Choice<SolverSpec["kind"]> {
  readonly options: Options;
}

export const ALL_METHODS: readonly MethodFacts[] = [...METHODS, ...FLOW_METHODS];

export function methodOf(spec: MethodSpec): MethodFacts {
  return methodAmong(ALL_METHODS, spec);
}

/** One of each kind. */
export const ALL_SOLVERS: readonly SolverEntry[] = [
  ...SOLVERS,
  ...CONTROL_SOLVERS,
  SUBSTRUCTURING,
].filter((solver, index, all) => all.findIndex(({ kind }) => kind === solver.kind) === index);

/** The first is the default. */
export function solversFor({ problem, method }: Choices): readonly SolverEntry[] {
  if (problem.kind === "control") return CONTROL_SOLVERS;
  if (problem.kind === "flow") return SOLVERS.filter(({ kind }) => kind === "direct");
  return isSpectral(method) ? [SUBSTRUCTURING] : SOLVERS;
}

export function defaultMethod(problem: ProblemKind): MethodSpec {
  if (problem === "flow") return { kind: FLOW_METHODS[0].kind };
  return { kind: problem === "control" ? CONTROL_METHOD_KINDS[0] : "supg" };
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

function servesControl({ kind }: Pick<MethodFacts, "kind">): boolean {
  return CONTROL_METHOD_KINDS.some((served) => served === kind);
}

export function methodsFor(scenario: Scenario): MethodFacts[] {
  if (scenario.problem.kind === "control") return METHODS.filter(servesControl);
  if (scenario.problem.kind === "flow") {
    const isLagrangian = scenario.problem.water !== undefined;
    return FLOW_METHODS.filter(({ kind }) => (kind === "lagrangian") === isLagrangian);
  }
  return METHODS.filter((method) => !unmetRequirement(method, scenario));
}

/** The options of a method that have an effect on this kind of problem. */
export function optionsFor(method: MethodFacts, problem: ProblemKind): Options {
  if (problem !== "control" || !servesControl(method)) return method.options;
  const { factor } = method.options;
  return { approach: approachOption, ...(factor && { factor }) };
}

/** The options of a method on any kind of problem. */
export function allOptionsOf(method: MethodFacts): Options {
  return { ...method.options, ...optionsFor(method, "control") };
}

/** Refuses a solver or an option that belongs to another method or kind of problem. */
export function checkChoices(scenario: Scenario): void {
  const { problem, method, solver } = scenario;
  if ((methodOf(method).family === "Flow") !== (problem.kind === "flow")) {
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
  if (problem.kind === "flow" || !isFlowWind(problem.wind)) return;
  try {
    checkChoices(scenarioOfWind(scenario, problem.wind));
  } catch (error) {
    throw asWindRefusal(error);
  }
}
