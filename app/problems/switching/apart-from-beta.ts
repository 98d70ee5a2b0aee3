import { betaParameter, withBeta } from "../../../src/control/beta.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";

/** The same scenario whatever β is, for a study over all β. A parameter with another use stays. */
export function apartFromBeta(scenario: Scenario): Scenario {
  const name = betaParameter(scenario);
  const { problem, boundary, mesh } = scenario;
  const size = mesh.kind === "unstructured" ? mesh.size : 0;
  const otherFormulas = JSON.stringify(Object.values({ ...problem, beta: 0, boundary, size }));
  return name && otherFormulas.includes(name) ? scenario : withBeta({ ...scenario, probes: [] }, 1);
}
