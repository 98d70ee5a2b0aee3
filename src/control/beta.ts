import { withParameterValue } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";

/** The parameter that β is, if it is exactly one. The β slider then stands in for that parameter's. */
export function betaParameter({ problem, parameters }: Scenario): string | undefined {
  const name = "beta" in problem ? String(problem.beta).trim() : "";
  return Object.hasOwn(parameters, name) ? name : undefined;
}

export function withBeta(scenario: Scenario, beta: number): Scenario {
  const name = betaParameter(scenario);
  if (name) return withParameterValue(scenario, name, beta);
  const { problem } = scenario;
  return "beta" in problem ? { ...scenario, problem: { ...problem, beta } } : scenario;
}
