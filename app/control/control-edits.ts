import type { ControlSpec } from "../../src/control/spec.ts";
import { defaultMethod, withMethod } from "../../src/scenario/catalog.ts";
import type { Scenario, ProblemSpec } from "../../src/scenario/scenario.ts";
import { betaParameter, withBeta } from "../../src/scenario/parameters.ts";
import { editScenario, useDocument } from "../store/document.ts";

export { betaParameter, withBeta };

export const BETA_RANGE = { from: 1e-10, to: 1e2 } as const;
const FIRST_BETA = 0.01;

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

/** The other kind of problem, with the same domain, wind, diffusivity and conditions. */
export function setProblemKind(kind: ProblemSpec["kind"]): void {
  const { scenario, view } = useDocument.getState();
  if (kind === scenario.problem.kind) return;
  const { diffusivity, wind } = scenario.problem;
  const problem: ProblemSpec =
    kind === "control"
      ? { kind, diffusivity, wind, beta: FIRST_BETA, target: 0 }
      : { kind, diffusivity, wind, absorption: 0, source: 0 };
  const unneeded = betaParameter(scenario);
  const isUnused = apartFromBeta(scenario) !== scenario;
  const parameters = Object.fromEntries(
    Object.entries(scenario.parameters).filter(([name]) => !isUnused || name !== unneeded),
  );
  const converted = withMethod(
    { ...scenario, title: "", parameters, problem, time: undefined },
    defaultMethod(kind),
  );
  const mode = view.mode === "draw" || view.mode === "surface" ? view.mode : "map";
  editScenario(() => converted, undefined, { mode, caption: "", compare: [], moment: undefined });
}
