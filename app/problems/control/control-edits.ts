import type { ControlSpec } from "../../../src/scenario/control-spec.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { betaParameter, withBeta } from "../../../src/scenario/parameters.ts";
import { editScenario } from "../../store/document.ts";

export const BETA_RANGE = { from: 1e-10, to: 1e2 } as const;

export function editControl(change: Partial<ControlSpec>, gesture?: string): void {
  editScenario((scenario) => {
    const { problem } = scenario;
    return problem.kind === "control"
      ? { ...scenario, problem: { ...problem, ...change } }
      : scenario;
  }, gesture);
}

/** The same scenario whatever β is, for a study over all β. A parameter with another use stays. */
export function apartFromBeta(scenario: Scenario): Scenario {
  const name = betaParameter(scenario);
  const { problem, boundary, mesh } = scenario;
  const size = mesh.kind === "unstructured" ? mesh.size : 0;
  const otherFormulas = JSON.stringify(Object.values({ ...problem, beta: 0, boundary, size }));
  return name && otherFormulas.includes(name) ? scenario : withBeta({ ...scenario, probes: [] }, 1);
}
