import { isDeepEqual } from "../../../../../src/core/deep-equal.ts";
import { type FlowScenario, isScalar } from "../../../../../src/scenario/flow-spec.ts";
import {
  isFlowWind,
  type ScalarScenario,
  type Scenario,
} from "../../../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../../../src/scenario/spectral-spec.ts";
import { defaultMethod, withMethod } from "../../../../../src/catalog/catalog.ts";
import { carriedTo } from "../../../../editor/edits/carry.ts";
import { convertDomain } from "../../../../editor/edits/convert.ts";
import { normalizeScenario } from "../../../../editor/edits/normalize.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { calmed, transportFromFlow, whyNoWind, windOf } from "./flow-as-wind.ts";
import { withDepth } from "./flow-edits.ts";
import { flowFromScalar } from "./flow-from-scalar.ts";
import { keptFlowing } from "./follow-domain.ts";
import { stillFlow } from "./side-conditions.ts";
import { withUsedParameters } from "./used-parameters.ts";

/** A flow needs two dimensions, so it sees an interval as a square. */
function inPlane(scenario: Scenario): Scenario {
  return scenario.domain.kind === "interval" ? convertDomain(scenario, "rectangle") : scenario;
}

/** The earlier problem, on the domain as it has been edited since. A mesh goes with an imported one. */
function onPresentDomain(left: Scenario, present: Scenario): Scenario {
  const plane = inPlane(left);
  const { domain } = inPlane(present);
  if (isDeepEqual(domain, plane.domain)) return left;
  const carried = carriedTo(plane, domain);
  const keepsMesh = domain.kind !== "imported" && plane.domain.kind !== "imported";
  const mesh = keepsMesh ? carried.mesh : inPlane(present).mesh;
  return normalizeScenario(plane, keptFlowing(plane, { ...carried, mesh }));
}

/** Whether the problem's wind is this flow, as it stands. */
export function isBlownBy(flow: FlowScenario, scenario: ScalarScenario): boolean {
  if (!isFlowWind(scenario.problem.wind)) return false;
  const wind = flowFromScalar(scenario);
  const hasSameSliders = Object.entries(wind.parameters).every(([name, parameter]) =>
    isDeepEqual(parameter, flow.parameters[name]),
  );
  return hasSameSliders && isDeepEqual(windOf(wind), windOf(flow));
}

/** The flow as it was left. If it has been a wind meanwhile, it takes the edits of that wind. */
export function resumedFlow(left: FlowScenario, present: ScalarScenario): FlowScenario {
  const flow = stillFlow(onPresentDomain(left, present));
  if (!isFlowWind(present.problem.wind) || whyNoWind(flow)) return flow;
  if (isBlownBy(flow, present) || isBlownBy(calmed(flow), present)) return flow;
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
export function resumedScalar(left: ScalarScenario, flow: FlowScenario): ScalarScenario {
  const scenario = onPresentDomain(left, flow);
  const isAnchored = ({ boundary }: Scenario): boolean =>
    boundary.some(({ kind }) => kind !== "flux");
  if (!isScalar(scenario) || (isAnchored(left) && !isAnchored(scenario)))
    return transportFromFlow(flow);
  const plane = withDepth(flow, undefined);
  return isFlowWind(scenario.problem.wind) && !whyNoWind(plane) && !isBlownBy(plane, scenario)
    ? blownBy(plane, scenario)
    : scenario;
}
