import { BrickWall, Flame, Snowflake } from "lucide-react";
import { periodicAxes } from "../../../../src/mesh/domain.ts";
import { isFlowRule } from "../../../../src/scenario/flow-spec.ts";
import type { BoundaryCondition, ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { applyEditInPlace } from "../../../editor/commit.ts";
import { conditionText } from "../../../editor/conditions/condition-text.ts";
import {
  conditionOfRule,
  hotAndCold,
  INSULATED,
  isSameCondition,
  setCondition,
} from "../../../editor/edits/conditions.ts";
import { axisAcross, withPeriodic } from "../../../editor/edits/periodic.ts";
import { CONDITION_LABELS } from "../../../views/condition-look.ts";
import type { SideChooserProps } from "../../../views/problem-ui.ts";
import { ConditionFields } from "./ConditionFields.tsx";
import { PeriodicPreset } from "./PeriodicPreset.tsx";
import { WindRoles } from "./WindRoles.tsx";

/** Hot, cold and insulated at one click, and below them any condition. */
export function ScalarSideChooser({
  scenario,
  side,
  target,
  rule,
  onClose,
}: SideChooserProps<ScalarScenario>) {
  const condition = conditionOfRule(scenario, rule);
  const { hot, cold } = hotAndCold(scenario);
  const presets = [
    { look: "hot", Icon: Flame, preset: { kind: "value", value: hot } },
    { look: "cold", Icon: Snowflake, preset: { kind: "value", value: cold } },
    { look: "insulated", Icon: BrickWall, preset: INSULATED },
  ] as const;

  const axis = axisAcross(scenario.domain, side);
  const isPeriodic = axis !== undefined && periodicAxes(scenario.domain).includes(axis);

  const apply = (chosen: BoundaryCondition, gesture?: string): boolean =>
    applyEditInPlace((before) => {
      const parted = isPeriodic ? withPeriodic(before, axis, false) : before;
      return setCondition(parted, target, chosen);
    }, gesture);
  return (
    <>
      <div className="presets">
        {presets.map(({ look, Icon, preset }) => (
          <button
            key={look}
            type="button"
            title={conditionText(scenario, preset)}
            aria-pressed={!isPeriodic && isSameCondition(preset, condition)}
            onClick={() => apply(preset) && onClose()}
          >
            <Icon aria-hidden color={`var(--${look})`} />
            {CONDITION_LABELS[look]}
          </button>
        ))}
        {axis !== undefined && <PeriodicPreset scenario={scenario} axis={axis} onClose={onClose} />}
      </div>
      {isPeriodic ? (
        <p className="hint">What leaves here comes back through the opposite side.</p>
      ) : (
        <WindRoles scenario={scenario} side={side} target={target} />
      )}
      {!isPeriodic && !isFlowRule(condition) && (
        <ConditionFields condition={condition} rule={rule} onChange={apply} />
      )}
    </>
  );
}
