import { defaultMethod, withMethod } from "../../src/scenario/catalog.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import { betaParameter } from "../../src/scenario/parameters.ts";
import { dimensionOf, type ProblemSpec, type Scenario } from "../../src/scenario/scenario.ts";
import { editScenario, useDocument } from "../store/document.ts";
import { apartFromBeta } from "./control-edits.ts";

type Kind = ProblemSpec["kind"];

const FIRST_BETA = 0.01;

/** How each kind of problem was left, so that switching back loses nothing. */
const leftAs = new Map<Kind, SharedState & { readonly opening: number }>();

/** A parameter that only stood for β goes with the control problem. */
function sharedParameters(scenario: Scenario): Scenario["parameters"] {
  const unneeded = apartFromBeta(scenario) === scenario ? undefined : betaParameter(scenario);
  return Object.fromEntries(
    Object.entries(scenario.parameters).filter(([name]) => name !== unneeded),
  );
}

function startAnew(kind: Kind, { scenario, view }: SharedState): void {
  const { diffusivity, wind } = scenario.problem;
  const problem: ProblemSpec =
    kind === "control"
      ? { kind, diffusivity, wind, beta: FIRST_BETA, target: 0 }
      : { kind, diffusivity, wind, absorption: 0, source: 0 };
  const converted = withMethod(
    { ...scenario, parameters: sharedParameters(scenario), problem, time: undefined },
    defaultMethod(kind),
  );
  const mode = view.mode === "draw" || view.mode === "surface" ? view.mode : "map";
  editScenario(() => converted, undefined, { mode, caption: "", compare: [], moment: undefined });
}

function resume(earlier: SharedState, scenario: Scenario): void {
  const { diffusivity, wind } = scenario.problem;
  const { problem, parameters, method, solver, time } = earlier.scenario;
  const resumed: Scenario = {
    ...scenario,
    parameters: { ...parameters, ...sharedParameters(scenario) },
    problem: { ...problem, diffusivity, wind },
    method,
    solver,
    time,
  };
  const { mode, caption, compare, moment } = earlier.view;
  editScenario(() => resumed, undefined, { mode, caption, compare, moment });
}

/** The other kind of problem, with the same title, domain, wind, diffusivity and conditions. */
export function setProblemKind(kind: Kind): void {
  const present = useDocument.getState();
  const { scenario, opening } = present;
  if (kind === scenario.problem.kind) return;
  leftAs.set(scenario.problem.kind, present);
  const earlier = leftAs.get(kind);
  if (earlier?.opening === opening && dimensionOf(earlier.scenario) === dimensionOf(scenario))
    resume(earlier, scenario);
  else startAnew(kind, present);
}
