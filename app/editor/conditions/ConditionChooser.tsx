import { BrickWall, Flame, Snowflake, X } from "lucide-react";
import { isFlowRule } from "../../../src/flow/spec.ts";
import type { Range } from "../../../src/mesh/domain.ts";
import type { Side } from "../../../src/mesh/sides.ts";
import type { BoundaryCondition } from "../../../src/scenario/scenario.ts";
import { type Choice, IconButton, Segmented } from "../../controls/choices.tsx";
import { useScenario } from "../../store/document.ts";
import { CONDITION_LABELS } from "../../views/condition-look.ts";
import { applyEditInPlace } from "../commit.ts";
import { select, type SideSelection } from "../editor-store.ts";
import {
  conditionOfRule,
  hotAndCold,
  INSULATED,
  isSameCondition,
  movePart,
  setCondition,
} from "../edits/conditions.ts";
import { middleOf } from "../edits/geometry.ts";
import { stretchAt } from "../edits/stretches.ts";
import { conditionText } from "./condition-text.ts";
import { ConditionFields, PartFields } from "./ConditionFields.tsx";
import { targetOf } from "./target.ts";

const SCOPES: readonly Choice<SideSelection["scope"]>[] = [
  { value: "side", label: "Side" },
  { value: "shape", label: "Whole shape" },
  { value: "part", label: "Part" },
];

const CIRCLE_SCOPES: typeof SCOPES = [
  { value: "side", label: "Whole circle" },
  { value: "part", label: "Part" },
];

function scopesFor({ kind, shape }: Side): typeof SCOPES {
  if (kind === "circle") return CIRCLE_SCOPES;
  if (kind === "segment") return SCOPES;
  return SCOPES.with(1, {
    value: "shape",
    label: shape === undefined ? "All sides" : "Whole group",
  });
}

interface ConditionChooserProps {
  readonly side: Side;
  readonly selection: SideSelection;
  readonly onClose: () => void;
}

/** The contents of the popover beside a clicked side. */
export function ConditionChooser({ side, selection, onClose }: ConditionChooserProps) {
  const scenario = useScenario();
  const { scope, part } = selection;
  const target = targetOf(scenario.domain, selection);
  const { rule } = stretchAt(scenario, side, scope === "part" ? middleOf(part) : selection.at);
  const condition = conditionOfRule(scenario, rule);
  const { hot, cold } = hotAndCold(scenario);
  const presets = [
    { look: "hot", Icon: Flame, preset: { kind: "value", value: hot } },
    { look: "cold", Icon: Snowflake, preset: { kind: "value", value: cold } },
    { look: "insulated", Icon: BrickWall, preset: INSULATED },
  ] as const;

  const apply = (chosen: BoundaryCondition, gesture?: string): boolean =>
    applyEditInPlace((before) => setCondition(before, target, chosen), gesture);
  const changePart = (newPart: Range, gesture: string): void => {
    applyEditInPlace((before) => movePart(before, target, newPart), gesture);
    select({ ...selection, part: newPart });
  };

  return (
    <>
      <header className="row">
        <h3 className="grow clipped">{target.on === "all" ? "All sides" : target.on}</h3>
        <IconButton icon={X} label="Close" shortcut="Escape" onClick={onClose} />
      </header>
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
      {scenario.domain.kind !== "interval" && (
        <div className="scope stack">
          <Segmented
            label="Applies to"
            value={scope}
            choices={scopesFor(side)}
            onChange={(chosen) => select({ ...selection, scope: chosen })}
          />
          {scope === "part" && <PartFields part={part} onChange={changePart} />}
        </div>
      )}
    </>
  );
}
