import {
  type FlowCondition,
  type FlowScenario,
  isFlowRule,
} from "../../../../src/scenario/flow-spec.ts";
import { applyEditInPlace } from "../../../editor/commit.ts";
import { conditionOfRule } from "../../../editor/edits/conditions.ts";
import { shapesOf } from "../../../editor/edits/geometry.ts";
import { partKey } from "../../../editor/edits/ranges.ts";
import { isSurface } from "../../../editor/strokes.ts";
import type { SideChooserProps } from "../../../views/problem-ui.ts";
import { BodyFields } from "./BodyFields.tsx";
import { bodyOf, canBeSurface, whyFixed } from "./edits/moving-parts.ts";
import { setFlowCondition, setSurface, stillFlow, withOutlet } from "./edits/side-conditions.ts";
import { FlowConditionFields } from "./FlowConditionFields.tsx";

function edit(change: (flow: FlowScenario) => FlowScenario, gesture?: string): void {
  applyEditInPlace((scenario) => change(stillFlow(scenario)), gesture);
}

/** What the popover of a flow's side offers: its condition, and the motion of its shape. */
export function FlowSideChooser({ scenario, side, target, rule }: SideChooserProps<FlowScenario>) {
  const condition = conditionOfRule(scenario, rule);
  const shape = shapesOf(scenario.domain).find(
    ({ name, subtract }) => subtract && name === side.shape,
  );
  const isBody = shape && bodyOf(scenario, shape.name);
  const isWholeSide = target.on === side.name && !partKey(target.part).part;
  const isOpen = isSurface(scenario, side);
  const surface = { isOn: isOpen, choose: () => edit((flow) => setSurface(flow, side.name)) };
  const apply = (chosen: FlowCondition, gesture?: string, isNewInflow = false): void =>
    edit((flow) => {
      const changed = setFlowCondition(flow, target, chosen);
      return isNewInflow ? withOutlet(changed) : changed;
    }, gesture);
  return (
    <>
      {scenario.problem.water && <p className="hint">Particles slip along every wall.</p>}
      {!scenario.problem.water && !isBody && isFlowRule(condition) && (
        <FlowConditionFields
          scenario={scenario}
          place={target}
          condition={condition}
          rule={rule}
          surface={isOpen || (isWholeSide && canBeSurface(scenario, side)) ? surface : undefined}
          onChange={apply}
        />
      )}
      {shape && (isBody || !whyFixed(scenario, shape)) && (
        <BodyFields scenario={scenario} shape={shape} />
      )}
    </>
  );
}
