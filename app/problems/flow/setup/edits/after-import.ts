import type { FlowRule, FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../../../../src/scenario/scenario.ts";
import { survivingRules } from "../../../../editor/edits/import-mesh.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { flowWithin, keptFlowing, withFlowWithin } from "./follow-domain.ts";
import { drivenBits } from "./rough-scales.ts";
import { asEulerian } from "./water.ts";

/** An imported mesh is no tank for particles, and cannot be made anew around a body. */
export function onFixedMesh(scenario: FlowScenario): Scenario {
  const fixed = withProblem(scenario, {
    bodies: undefined,
    surface: undefined,
    gravity: undefined,
  });
  const isStirredByThem = scenario.problem.water || drivenBits(scenario).length === 0;
  return isStirredByThem && scenario.problem.gravity !== undefined ? asEulerian(fixed) : fixed;
}

/** The flow, or the wind's flow, keeps the rules that fit, and is given a stream if none drives it. */
export function withFlowImported(before: Scenario, after: Scenario): Scenario {
  const [old, flow] = [before, after].map(flowWithin);
  if (!old || !flow) return after;
  const general = withProblem(flow, {
    exact: undefined,
    forcesOn: undefined,
    reference: undefined,
  });
  const boundary = survivingRules<FlowRule>(old, after.domain);
  return keptFlowing(before, withFlowWithin(after, { ...general, boundary }));
}
