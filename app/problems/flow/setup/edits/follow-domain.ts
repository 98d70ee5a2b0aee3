import { scenarioOfWind } from "../../../../../src/flow/wind-scenario.ts";
import {
  type FlowRule,
  type FlowScenario,
  isFlow,
  isScalar,
} from "../../../../../src/scenario/flow-spec.ts";
import { isFlowWind, type Scenario } from "../../../../../src/scenario/scenario.ts";
import { isBlank, outlineOf, shapesOf } from "../../../../editor/edits/geometry.ts";
import { withGeometryNormalized } from "../../../../editor/edits/normalize.ts";
import { throughRules, withCalmViscosity } from "./first-rules.ts";
import { withBody } from "./moving-parts.ts";
import { bitsOf } from "./outline-bits.ts";
import { drivenBits } from "./rough-scales.ts";
import { stillFlow, withOutlet } from "./side-conditions.ts";
import { driveOf, frameOf, velocityOf } from "./side-drive.ts";

/** The flow that a scenario solves: its own problem, or its wind. */
export function flowWithin(scenario: Scenario): FlowScenario | undefined {
  if (isFlow(scenario)) return scenario;
  const wind = isScalar(scenario) && scenario.problem.wind;
  return wind && isFlowWind(wind) ? scenarioOfWind(scenario, wind) : undefined;
}

/** The scenario with that flow replaced. A wind takes its viscosity, its rules and any mesh of its own. */
export function withFlowWithin(scenario: Scenario, flow: FlowScenario): Scenario {
  if (!isScalar(scenario)) return flow;
  const { wind } = scenario.problem;
  if (!isFlowWind(wind)) return scenario;
  const mesh = wind.mesh && flow.mesh.kind !== "imported" ? flow.mesh : undefined;
  const changed = { ...wind, viscosity: flow.problem.viscosity, boundary: flow.boundary, mesh };
  return { ...scenario, problem: { ...scenario.problem, wind: changed } };
}

/** Inflows and moving walls are written in x and y, so they are written anew where their sides move. */
function withDrivesRefitted(before: FlowScenario, after: FlowScenario): FlowScenario {
  const refit = (rule: FlowRule): FlowRule => {
    if (rule.kind !== "velocity" || rule.where !== undefined) return rule;
    // A rule keeps its list of formulas through every edit of the geometry.
    const formerly = before.boundary.filter(
      (old) => old.kind === "velocity" && old.value === rule.value,
    );
    const oldFrame = frameOf(formerly.flatMap((old) => bitsOf(before.domain, old)));
    const drive = oldFrame && driveOf(oldFrame, rule.value);
    if (!drive) return rule;
    const heirs = after.boundary.filter(
      (other) => other.kind === "velocity" && other.value === rule.value,
    );
    const frame = frameOf(heirs.flatMap((heir) => bitsOf(after.domain, heir)));
    if (!frame || JSON.stringify(driveOf(frame, rule.value)) === JSON.stringify(drive)) return rule;
    return { ...rule, value: velocityOf(frame, drive) };
  };
  const boundary = after.boundary.map(refit);
  return boundary.every((rule, i) => rule === after.boundary[i]) ? after : { ...after, boundary };
}

/** The same, for an edit that leaves each rule on its sides, and may have moved the ends of a part. */
export function withPartsRefitted(before: Scenario, after: Scenario): Scenario {
  if (!isFlow(before) || !isFlow(after) || before.boundary.length !== after.boundary.length)
    return after;
  const keepsSides = before.boundary.every(({ on }, index) => on === after.boundary[index].on);
  return keepsSides ? withDrivesRefitted(before, after) : after;
}

function withFreshStream(flow: FlowScenario): FlowScenario {
  const boundary = [...throughRules(flow.domain, [1, 0]), ...flow.boundary];
  return withCalmViscosity({ ...flow, boundary });
}

/** Only a shape that is cut out can be a body. */
function withoutLostBodies(flow: FlowScenario): FlowScenario {
  const cut = shapesOf(flow.domain).filter(({ subtract }) => subtract);
  const lost = flow.problem.bodies?.filter(({ shape }) => !cut.some(({ name }) => name === shape));
  return (lost ?? []).reduce((rest, { shape }) => withBody(rest, shape), flow);
}

/** What follows for a flow from an edit of its outline. The first shape on a sheet gets a stream. */
export function withFlowNormalized(before: FlowScenario, after: FlowScenario): FlowScenario {
  const flow = withoutLostBodies(after);
  if (isBlank(flow.domain) || outlineOf(flow.domain).fault || flow.problem.water) return flow;
  if (isBlank(before.domain)) return flow.boundary.length > 0 ? flow : withFreshStream(flow);
  return withDrivesRefitted(before, flow);
}

/** For another kind of domain, on which the sides that drove the flow or let it out may be gone. */
export function keptFlowing(before: Scenario, after: Scenario): Scenario {
  const [old, flow] = [before, after].map(flowWithin);
  if (!old || !flow || isBlank(flow.domain)) return after;
  const hasStopped = drivenBits(old).length > 0 && drivenBits(flow).length === 0;
  return withFlowWithin(
    after,
    hasStopped ? withFreshStream({ ...flow, boundary: [] }) : withOutlet(flow),
  );
}

/** A wind that is a flow has a mesh and rules of its own, which are settled like the problem's. */
export function withFlowFollowing(before: Scenario, after: Scenario): Scenario {
  const settled = withGeometryNormalized(before, after);
  const [old, flow] = [before, after].map(flowWithin);
  if (!old || !flow) return settled;
  return withFlowWithin(
    settled,
    withFlowNormalized(old, stillFlow(withGeometryNormalized(old, flow))),
  );
}
