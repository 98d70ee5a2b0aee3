import type { Scenario, TransportSpec } from "../../src/scenario/scenario.ts";
import { editScenario } from "../store/document.ts";

export function editProblem(change: Partial<Omit<TransportSpec, "kind">>, gesture?: string): void {
  editScenario(
    (scenario) => ({ ...scenario, problem: Object.assign({ ...scenario.problem }, change) }),
    gesture,
  );
}

export function withParameterValue(scenario: Scenario, name: string, value: number): Scenario {
  return {
    ...scenario,
    parameters: { ...scenario.parameters, [name]: { ...scenario.parameters[name], value } },
  };
}
