import { readBeta, targetFunction } from "../scenario/control-spec.ts";
import { readFlowEquation } from "../flow/equation.ts";
import { isFlow } from "../scenario/flow-spec.ts";
import { asWindRefusal, scenarioOfWind } from "../flow/wind-scenario.ts";
import { readEquation } from "../transport/equation.ts";
import {
  isFlowWind,
  isScalar,
  parameterValues,
  type ScalarScenario,
  type Scenario,
} from "../scenario/scenario.ts";

function checkScalarFormulas(scenario: ScalarScenario): void {
  const { problem } = scenario;
  if (problem.kind === "control") {
    readBeta(problem.beta, parameterValues(scenario));
    targetFunction(problem, parameterValues(scenario));
  }
  readEquation({
    ...scenario,
    problem: { absorption: 0, source: 0, ...problem, kind: "transport" },
  });
  try {
    if (isFlowWind(problem.wind)) readFlowEquation(scenarioOfWind(scenario, problem.wind));
  } catch (error) {
    throw asWindRefusal(error);
  }
}

/** Reads the problem's formulas without solving it. Throws an InputError. */
export function checkFormulas(scenario: Scenario): void {
  if (isFlow(scenario)) readFlowEquation(scenario);
  if (isScalar(scenario)) checkScalarFormulas(scenario);
}
