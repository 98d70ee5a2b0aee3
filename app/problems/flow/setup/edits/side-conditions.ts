import {
  type FlowCondition,
  type FlowScenario,
  isFlow,
  WALL,
} from "../../../../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../../../../src/scenario/scenario.ts";
import { holdsThroughout, setCondition } from "../../../../editor/edits/conditions.ts";
import { isSameRange, partKey, WHOLE } from "../../../../editor/edits/ranges.ts";
import { strokesOf } from "../../../../editor/strokes.ts";
import type { Target } from "../../../../views/problem-ui.ts";
import { farEnd, outflowRules } from "./first-rules.ts";
import { withoutSurfaceOn, withSurfaceOn } from "./moving-parts.ts";
import { cutIntoBits, holesAndRim } from "./outline-bits.ts";
import { downstreamOf, drivenBits, inflowThrough, isInlet } from "./rough-scales.ts";

/** The solver puts an imbalance below this share of the inflow down to the mesh. */
const TOLERATED_IMBALANCE = 0.01;

/** For an edit of the editor's that keeps the kind of problem. */
export function stillFlow(edited: Scenario): FlowScenario {
  if (!isFlow(edited)) throw new Error("An edit changed the kind of problem.");
  return edited;
}

/** A rule on just this target keeps its rank, so that a lid's corners stay with the walls. */
export function setFlowCondition(
  before: FlowScenario,
  target: Target,
  condition: FlowCondition,
): FlowScenario {
  const flow = withoutSurfaceOn(before, target.on);
  const index = flow.boundary.findIndex(
    ({ on, part = WHOLE, where }) =>
      on === target.on && isSameRange(part, target.part) && where === undefined,
  );
  if (index >= 0 && condition !== WALL) {
    const rule = { on: target.on, ...condition, ...partKey(target.part) };
    const replaced = { ...flow, boundary: flow.boundary.with(index, rule) };
    if (holdsThroughout(replaced, target, condition)) return replaced;
  }
  return stillFlow(setCondition(flow, target, condition));
}

/** The side loses its own rule, which the surface would overrule. */
export function setSurface(flow: FlowScenario, side: string): FlowScenario {
  const boundary = flow.boundary.filter(({ on }) => on !== side);
  return withSurfaceOn({ ...flow, boundary }, side);
}

/** Whether more comes in than goes out, with no side open to make up for it. */
function lacksOutlet(flow: FlowScenario): boolean {
  if (flow.boundary.some(({ kind }) => kind === "outflow")) return false;
  const driven = drivenBits(flow);
  const entering = inflowThrough(driven.filter(isInlet));
  return entering > 0 && inflowThrough(driven) > TOLERATED_IMBALANCE * entering;
}

/** Opens the wall that lies farthest downstream, if the fluid has no other way out. */
export function withOutlet(flow: FlowScenario): FlowScenario {
  if (!lacksOutlet(flow)) return flow;
  const rim = new Set(holesAndRim(flow.domain).rim.map(({ side }) => side.name));
  const walls = strokesOf(flow)
    .filter(({ side, look }) => rim.has(side.name) && look !== "inflow" && look !== "surface")
    .flatMap(cutIntoBits);
  const outlet = farEnd(flow.domain, walls, downstreamOf(drivenBits(flow).filter(isInlet)));
  return { ...flow, boundary: [...outflowRules(outlet), ...flow.boundary] };
}
