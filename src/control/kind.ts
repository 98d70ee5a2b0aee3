import { formatCount, formatNumber } from "../core/format.ts";
import { onDemand } from "../core/steps.ts";
import type { ActiveSetSummary } from "../problem/control-summary.ts";
import type { ProblemKind } from "../problem/kind.ts";
import type { Summary } from "../problem/summary.ts";
import type { MethodFacts } from "../scenario/choices.ts";
import {
  approachOption,
  CONTROL_METHOD_KINDS,
  type ControlScenario,
  beyondTheory,
  hasBounds,
  readBeta,
  readBounds,
  stateScenario,
  targetFunction,
} from "../scenario/control-spec.ts";
import { parameterValues, type ScalarScenario } from "../scenario/scenario.ts";
import { readSubdomain, SUBDOMAIN_KEYS } from "../scenario/subdomain.ts";
import { SPECTRAL } from "../scenario/spectral-spec.ts";
import { scalarCost } from "../transport/cost.ts";
import { sidesOfWind, TRANSPORT } from "../transport/kind.ts";
import { CONTROL_CONDITIONS, controlSchema } from "./schema.ts";
import { CONTROL_SOLVERS } from "./solver-table.ts";
import { CONTROL_SWEEPS } from "./sweeps.ts";

const MICROSECONDS_PER_NODE = { iterative: 18, direct: 40, bounded: 600 };

function servesControl({ kind }: MethodFacts): boolean {
  return CONTROL_METHOD_KINDS.some((served) => served === kind);
}

function checkFormulas(scenario: ControlScenario): void {
  const { problem } = scenario;
  readBeta(problem.beta, parameterValues(scenario));
  targetFunction(problem, parameterValues(scenario));
  readBounds(problem.bounds, parameterValues(scenario));
  for (const name of SUBDOMAIN_KEYS) {
    if (problem[name] !== undefined) readSubdomain(name, problem[name], scenario);
  }
  TRANSPORT.checkFormulas(stateScenario(scenario));
}

function microsecondsPerNode(scenario: ScalarScenario): number {
  const { problem, boundary } = scenario;
  if (problem.kind !== "control") return 0;
  if (hasBounds(problem)) return MICROSECONDS_PER_NODE.bounded;
  return beyondTheory({ problem, boundary })
    ? MICROSECONDS_PER_NODE.direct
    : MICROSECONDS_PER_NODE.iterative;
}

function costRows({ costParts, activeSet }: Summary): string[][] {
  if (!costParts) return [];
  const { misfit, effort } = costParts;
  const number = (value: number): string => formatNumber(value, 7);
  return [
    ["Cost", `${number(misfit + effort)}: misfit ${number(misfit)}, effort ${number(effort)}`],
    ...(activeSet ? [["Active set", describeActiveSet(activeSet)]] : []),
  ];
}

function describeActiveSet({ share, atLower, atUpper }: ActiveSetSummary): string {
  const nodes = `${formatCount(atLower)} nodes at the lower bound, ${formatCount(atUpper)} at the upper`;
  return `${formatNumber(100 * share, 3)}% of the control: ${nodes}`;
}

export const CONTROL: ProblemKind<ControlScenario> = {
  name: "control",
  schema: controlSchema,
  conditions: CONTROL_CONDITIONS,
  refuses: { nonlinear: "its conditions for the minimum are solved as one linear system" },
  // The state and the control keep transport's letters.
  fields: {
    state: { label: "State", symbol: "u" },
    target: { label: "Target", symbol: "u" },
    uncontrolled: { label: "Without control", symbol: "u" },
    control: { label: "Control", symbol: "f" },
    adjoint: { label: "Adjoint", symbol: "p" },
  },
  methods: [...TRANSPORT.methods, SPECTRAL],
  defaultMethod: CONTROL_METHOD_KINDS[0],
  methodsFor: () => TRANSPORT.methods.filter(servesControl),
  optionsOf(method) {
    const { factor } = method.options;
    return servesControl(method)
      ? { approach: approachOption, ...(factor && { factor }) }
      : undefined;
  },
  solvers: CONTROL_SOLVERS,
  windOf: ({ problem }) => problem.wind,
  namedSides: sidesOfWind,
  checkFormulas,
  loadSolver: onDemand(() => import("./solve-control.ts")),
  hasPreview: true,
  isAlwaysSteady: true,
  cost: { ...scalarCost(microsecondsPerNode), unknownsPerNode: 3 },
  sweeps: CONTROL_SWEEPS,
  report: { rows: costRows },
  loadStudies: onDemand(() => import("./study-table.ts")),
};
