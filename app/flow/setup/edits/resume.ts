import type { FlowScenario } from "../../../../src/flow/spec.ts";
import {
  isFlowWind,
  isScalar,
  type ScalarScenario,
  type Scenario,
} from "../../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../../src/spectral/spec.ts";
import { defaultMethod, withMethod } from "../../../../src/scenario/catalog.ts";
import { carriedTo } from "../../../editor/edits/carry.ts";
import { convertDomain } from "../../../editor/edits/convert.ts";
import { settle } from "../../../editor/edits/settle.ts";
import { transportFromFlow, whyNoWind, windOf } from "./flow-as-wind.ts";
import { withDepth, withProblem } from "./flow-edits.ts";
import { flowFromScalar } from "./flow-from-scalar.ts";
import { keptFlowing } from "./follow-domain.ts";
import { stillFlow } from "./side-conditions.ts";
import { withUsedParameters } from "./used-parameters.ts";

/** A problem as it was left, and what it then became. */
interface Left<Kind extends Scenario> {
  readonly scenario: Kind;
  readonly became: Scenario;
}

/** The earlier problem, on the domain as it has been edited since. A mesh goes with an imported one. */
function onPresentDomain({ scenario, became }: Left<Scenario>, present: Scenario): Scenario {
  const { domain, title } = present;
  if (domain === became.domain) return { ...scenario, title };
  const plane =
    scenario.domain.kind === "interval" ? convertDomain(scenario, "rectangle") : scenario;
  const carried = carriedTo(plane, domain);
  const keepsMesh = domain.kind !== "imported" && plane.domain.kind !== "imported";
  const mesh = keepsMesh ? carried.mesh : present.mesh;
  return settle(plane, keptFlowing(plane, { ...carried, mesh, title }));
}

/** The flow as it was left. If it has been a wind meanwhile, it takes the edits of that wind. */
export function resumedFlow(left: Left<FlowScenario>, present: ScalarScenario): FlowScenario {
  if (present === left.became) return left.scenario;
  const isReshaped = present.domain !== left.became.domain;
  if (isReshaped && present.domain.kind === "interval") return flowFromScalar(present);
  const flow = stillFlow(onPresentDomain(left, present));
  if (!isFlowWind(present.problem.wind) || whyNoWind(flow)) return flow;
  const { parameters, mesh, boundary, problem, method } = flowFromScalar(present);
  const blown = { ...withProblem(flow, problem), mesh, boundary, method };
  return withUsedParameters({ ...blown, parameters: { ...flow.parameters, ...parameters } });
}

/** The problem with the flow as its wind. An exact solution belonged to the old wind. */
export function blownBy(flow: FlowScenario, scenario: ScalarScenario): ScalarScenario {
  const problem = { ...scenario.problem, wind: windOf(flow) };
  if (problem.kind === "transport") delete problem.exact;
  const parameters = { ...scenario.parameters, ...withUsedParameters(flow).parameters };
  const method = isSpectral(scenario.method) ? defaultMethod(problem.kind) : scenario.method;
  const { solver } = withMethod(scenario, method);
  return { ...scenario, parameters, problem, method, solver };
}

/** Transport or control as it was left. If its wind was this flow, it gets the flow as it is now. */
export function resumedScalar(left: Left<ScalarScenario>, flow: FlowScenario): ScalarScenario {
  if (flow === left.became) return left.scenario;
  const scenario = onPresentDomain(left, flow);
  const isAnchored = ({ boundary }: Scenario): boolean =>
    boundary.some(({ kind }) => kind !== "flux");
  if (!isScalar(scenario) || (isAnchored(left.scenario) && !isAnchored(scenario)))
    return transportFromFlow(flow);
  const plane = withDepth(flow, undefined);
  return isFlowWind(scenario.problem.wind) && !whyNoWind(plane)
    ? blownBy(plane, scenario)
    : scenario;
}
