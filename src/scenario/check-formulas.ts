import { readBeta, targetFunction } from "../control/spec.ts";
import { readEquation } from "../transport/equation.ts";
import { type Scenario, parameterValues } from "./scenario.ts";

/** Reads the problem's formulas without solving it. Throws an InputError. */
export function checkFormulas(scenario: Scenario): void {
  const { problem } = scenario;
  if (problem.kind === "control") {
    readBeta(problem.beta, parameterValues(scenario));
    targetFunction(problem, parameterValues(scenario));
  }
  readEquation({
    ...scenario,
    problem: { absorption: 0, source: 0, ...problem, kind: "transport" },
  });
}
