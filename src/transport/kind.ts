import { onDemand } from "../core/steps.ts";
import { readFlowEquation } from "../flow/equation.ts";
import { asWindRefusal, scenarioOfWind } from "../flow/wind-scenario.ts";
import { SolutionSlot } from "../formula/solution.ts";
import type { ProblemKind } from "../problem/kind.ts";
import { flowWindOf } from "../scenario/flow-spec.ts";
import {
  openingPlaces,
  openingsOf,
  type ScalarScenario,
  type TransportScenario,
} from "../scenario/scenario.ts";
import { TRANSPORT_COST } from "./cost.ts";
import { readEquation } from "./equation.ts";
import { METHODS, unmetRequirement } from "./methods/table.ts";
import { SCALAR_CONDITIONS, transportSchema } from "./schema.ts";
import { SOLVERS } from "./solvers/table.ts";
import { TRANSPORT_SWEEPS } from "./sweeps.ts";

function checkFormulas(scenario: TransportScenario): void {
  readEquation(scenario, new SolutionSlot());
  const wind = flowWindOf(scenario);
  try {
    if (wind) readFlowEquation(scenarioOfWind(scenario, wind));
  } catch (error) {
    throw asWindRefusal(error);
  }
}

export function sidesOfWind({ problem: { wind } }: ScalarScenario): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(openingsOf(wind)).map(([key, openings]) => [
      `wind.${key}`,
      openingPlaces(openings).map(({ on }) => on),
    ]),
  );
}

export const TRANSPORT: ProblemKind<TransportScenario> = {
  name: "transport",
  schema: transportSchema,
  conditions: SCALAR_CONDITIONS,
  fields: { u: { label: "Solution", symbol: "u" } },
  methods: METHODS,
  defaultMethod: "supg",
  methodsFor: (scenario) => METHODS.filter((method) => !unmetRequirement(method, scenario)),
  solvers: SOLVERS,
  exactOf: ({ problem }) => problem.exact,
  windOf: ({ problem }) => problem.wind,
  dabs: {
    of: ({ problem }) => problem.dabs ?? [],
    set: (scenario, dabs) => ({ ...scenario, problem: { ...scenario.problem, dabs } }),
  },
  namedSides: sidesOfWind,
  checkFormulas,
  loadSolver: onDemand(() => import("./solve-transport.ts")),
  hasPreview: true,
  cost: TRANSPORT_COST,
  sweeps: TRANSPORT_SWEEPS,
  loadStudies: onDemand(() => import("./studies.ts")),
};
