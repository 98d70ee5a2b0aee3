import { defaultMethod, withMethod } from "../../../src/catalog/catalog.ts";
import { betaParameter } from "../../../src/control/beta.ts";
import { isDeepEqual } from "../../../src/core/deep-equal.ts";
import { withoutControl } from "../../../src/scenario/control-spec.ts";
import {
  dimensionOf,
  type ScalarRule,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
} from "../../../src/scenario/scenario.ts";
import type { View } from "../../../src/scenario/view.ts";
import { withProblem } from "../../store/edit-problem.ts";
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

/** What both kinds have in common: the medium, with its regions, and the points dropped into it. */
function sharedProblem({ problem }: ScalarScenario) {
  const { diffusivity, wind, regions, pointSources } = problem;
  return { diffusivity, wind, regions, pointSources };
}

/** In transport a controlled side is a plain one. It is controlled again if it was left as it was. */
function rulesFor(
  kind: ScalarKind,
  present: ScalarScenario,
  earlier?: ScalarScenario,
): ScalarRule[] {
  if (kind === "transport") return present.boundary.map(withoutControl);
  const controlled = earlier?.boundary.filter((rule) => rule.kind === "control") ?? [];
  return present.boundary.map(
    (rule) => controlled.find((one) => isDeepEqual(withoutControl(one), rule)) ?? rule,
  );
}

function startAnew(kind: ScalarKind, { scenario, view }: ScalarState): StateOf<Scenario> {
  const { diffusivity, wind, absorption = 0, source = 0 } = scenario.problem;
  const fixedTerms = { ...(absorption !== 0 && { absorption }), ...(source !== 0 && { source }) };
  const problem: ScalarSpec =
    kind === "control"
      ? { kind, diffusivity, wind, ...fixedTerms, beta: FIRST_BETA, target: 0 }
      : { kind, diffusivity, wind, absorption, source };
  const boundary = rulesFor(kind, scenario);
  const started = { ...scenario, parameters: sharedParameters(scenario), problem, boundary };
  const converted = withMethod(
    { ...withProblem(started, sharedProblem(scenario)), time: undefined },
    defaultMethod(kind),
  );
  const mode = view.mode === "draw" || view.mode === "surface" ? view.mode : "map";
  return {
    scenario: converted,
    view: { ...view, mode, caption: "", compare: [], moment: undefined },
  };
}

function resume(earlier: ScalarState, { scenario, view }: ScalarState): ScalarState {
  const { problem, parameters, method, solver, time, sweep } = earlier.scenario;
  const resumed: ScalarScenario = {
    ...scenario,
    parameters: { ...parameters, ...sharedParameters(scenario) },
    problem,
    boundary: rulesFor(problem.kind, scenario, earlier.scenario),
    method,
    solver,
    time,
    sweep,
  };
  const { mode, caption, compare, moment } = earlier.view;
  return {
    scenario: withProblem(resumed, sharedProblem(scenario)),
    view: { ...view, mode, caption, compare, moment },
  };
}

/**
 * Transport as control, or control as transport, with the same title, domain, wind, diffusivity,
 * regions and conditions. `earlier` is how that kind of problem was left.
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
