import { withParameterValue } from "../../../../src/scenario/parameters.ts";
import { parameterValues, type Scenario } from "../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../controls/formula-check.ts";

/** The parameter Re, if a flow's viscosity is c/Re. The Reynolds slider then stands in for its own. */
export function reynoldsParameter(scenario: Scenario): string | undefined {
  const { problem, parameters } = scenario;
  const name = Object.keys(parameters).find((each) => /^(re|reynolds)$/i.test(each));
  if (problem.kind !== "flow" || !name) return undefined;
  const [one = 0, two = 0] = [1, 2].map((value) =>
    constantValue(problem.viscosity, parameterValues(withParameterValue(scenario, name, value))),
  );
  return Math.abs(one / two - 2) < 1e-9 ? name : undefined;
}
