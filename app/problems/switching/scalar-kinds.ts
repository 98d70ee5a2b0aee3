import { defaultMethod, withMethod } from "../../../src/catalog/catalog.ts";
import { betaParameter } from "../../../src/control/beta.ts";
import {
  dimensionOf,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
} from "../../../src/scenario/scenario.ts";
import type { View } from "../../../src/scenario/view.ts";
import { apartFromBeta } from "./apart-from-beta.ts";

export type ScalarKind = ScalarSpec["kind"];

export interface StateOf<Kind extends Scenario> {
  readonly scenario: Kind;
  readonly view: View;
}

export type ScalarState = StateOf<ScalarScenario>;

const FIRST_BETA = 0.01;

/** A parameter that only stood for β goes with the control problem. */
function sharedParameters(scenario: Scenario): Scenario["parameters"] {
  const unneeded = apartFromBeta(scenario) === scenario ? undefined : betaParameter(scenario);
  return Object.fromEntries(
    Object.entries(scenario.parameters).filter(([name]) => name !== unneeded),
  );
}

function startAnew(kind: ScalarKind, { scenario, view }: ScalarState): StateOf<Scenario> {
  const { diffusivity, wind } = scenario.problem;
  const problem: ScalarSpec =
    kind === "control"
      ? { kind, diffusivity, wind, beta: FIRST_BETA, target: 0 }
      : { kind, diffusivity, wind, absorption: 0, source: 0 };
  const converted = withMethod(
    { ...scenario, parameters: sharedParameters(scenario), problem, time: undefined },
    defaultMethod(kind),
  );
  const mode = view.mode === "draw" || view.mode === "surface" ? view.mode : "map";
  return {
    scenario: converted,
    view: { ...view, mode, caption: "", compare: [], moment: undefined },
  };
}

function resume(earlier: ScalarState, { scenario, view }: ScalarState): ScalarState {
  const { diffusivity, wind } = scenario.problem;
  const { problem, parameters, method, solver, time, sweep } = earlier.scenario;
  const resumed: ScalarScenario = {
    ...scenario,
    parameters: { ...parameters, ...sharedParameters(scenario) },
    problem: { ...problem, diffusivity, wind },
    method,
    solver,
    time,
    sweep,
  };
  const { mode, caption, compare, moment } = earlier.view;
  return { scenario: resumed, view: { ...view, mode, caption, compare, moment } };
}

/**
 * Transport as control, or control as transport, with the same title, domain, wind, diffusivity
 * and conditions. `earlier` is how that kind of problem was left.
 */
export function asScalarKind(
  kind: ScalarKind,
  present: ScalarState,
  earlier?: ScalarState,
): StateOf<Scenario> {
  if (kind === present.scenario.problem.kind) return present;
  const canResume = earlier && dimensionOf(earlier.scenario) === dimensionOf(present.scenario);
  return canResume ? resume(earlier, present) : startAnew(kind, present);
}
