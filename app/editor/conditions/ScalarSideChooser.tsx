import { BrickWall, Flame, Snowflake } from "lucide-react";
import { isFlowRule } from "../../../src/scenario/flow-spec.ts";
import type { BoundaryCondition, Scenario } from "../../../src/scenario/scenario.ts";
import { CONDITION_LABELS } from "../../views/condition-look.ts";
import { applyEditInPlace } from "../commit.ts";
import {
  conditionOfRule,
  hotAndCold,
  INSULATED,
  isSameCondition,
  setCondition,
  type Target,
} from "../edits/conditions.ts";
import { conditionText } from "./condition-text.ts";
import { ConditionFields } from "./ConditionFields.tsx";

interface ScalarSideChooserProps {
  readonly scenario: Scenario;
  readonly target: Target;
  readonly rule: number | undefined;
  readonly onClose: () => void;
}

/** Hot, cold and insulated at one click, and below them any condition. */
export function ScalarSideChooser({ scenario, target, rule, onClose }: ScalarSideChooserProps) {
  const condition = conditionOfRule(scenario, rule);
  const { hot, cold } = hotAndCold(scenario);
  const presets = [
    { look: "hot", Icon: Flame, preset: { kind: "value", value: hot } },
    { look: "cold", Icon: Snowflake, preset: { kind: "value", value: cold } },
    { look: "insulated", Icon: BrickWall, preset: INSULATED },
  ] as const;

  const apply = (chosen: BoundaryCondition, gesture?: string): boolean =>
    applyEditInPlace((before) => setCondition(before, target, chosen), gesture);
  return (
    <>
      <div className="presets">
        {presets.map(({ look, Icon, preset }) => (
          <button
            key={look}
            type="button"
            title={conditionText(preset)}
            aria-pressed={isSameCondition(preset, condition)}
            onClick={() => apply(preset) && onClose()}
          >
            <Icon aria-hidden color={`var(--${look})`} />
            {CONDITION_LABELS[look]}
          </button>
        ))}
      </div>
      {!isFlowRule(condition) && (
        <ConditionFields condition={condition} rule={rule} onChange={apply} />
      )}
    </>
  );
}
