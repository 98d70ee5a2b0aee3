import {
  ArrowRightFromLine,
  ArrowRightToLine,
  BrickWall,
  ChevronsRight,
  Equal,
  type LucideIcon,
  Sigma,
  Waves,
} from "lucide-react";
import { useState } from "react";
import { type FlowCondition, WALL } from "../../../../src/scenario/flow-spec.ts";
import type { RulePlace } from "../../../../src/scenario/scenario.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { NumberField } from "../../../controls/NumberField.tsx";
import { isSameCondition } from "../../../editor/edits/conditions.ts";
import { CONDITION_LABELS } from "../../../views/condition-look.ts";
import type { FlowProps } from "./edit-flow.ts";
import { bitsOf } from "./edits/outline-bits.ts";
import { roughSpeed } from "./edits/rough-scales.ts";
import { type Drive, driveOf, type SideFrame, frameOf, velocityOf } from "./edits/side-drive.ts";
import { SurfaceFields } from "./SurfaceFields.tsx";
import { VectorFields } from "./VectorFields.tsx";

type Preset = "wall" | "inflow" | "outflow" | "moving" | "slip" | "formula" | "surface";

const ICONS: Readonly<Record<Preset, LucideIcon>> = {
  wall: BrickWall,
  inflow: ArrowRightFromLine,
  outflow: ArrowRightToLine,
  moving: ChevronsRight,
  slip: Equal,
  formula: Sigma,
  surface: Waves,
};

const PROFILES = [
  { value: "uniform", label: "Uniform" },
  { value: "parabolic", label: "Parabolic" },
] as const;

function presetOf(condition: FlowCondition, drive: Drive | undefined): Preset {
  if (condition.kind !== "velocity") return condition.kind;
  if (drive) return drive.kind === "moving" ? "moving" : "inflow";
  return isSameCondition(condition, WALL) ? "wall" : "formula";
}

function speedLabel({ kind }: Drive, frame: SideFrame): string {
  if (kind !== "moving") return "Mean speed";
  if (frame.kind === "round") return "Speed, counterclockwise";
  return frame.axis === 0 ? "Speed to the right" : "Speed upward";
}

interface DriveFieldsProps {
  readonly drive: Drive;
  readonly frame: SideFrame;
  readonly onChange: (drive: Drive, gesture?: string) => void;
}

function DriveFields({ drive, frame, onChange }: DriveFieldsProps) {
  return (
    <>
      {drive.kind !== "moving" && frame.kind === "straight" && (
        <Segmented
          label="Profile"
          value={drive.kind}
          choices={PROFILES}
          onChange={(kind) => onChange({ ...drive, kind })}
        />
      )}
      <div className="condition-formula">
        <NumberField
          label={speedLabel(drive, frame)}
          value={drive.speed}
          whyNot={(speed) => (speed === 0 ? "At rest it is a wall. Choose Wall." : undefined)}
          onChange={(speed, gesture) => onChange({ ...drive, speed }, gesture)}
        />
      </div>
    </>
  );
}

interface FlowConditionFieldsProps extends FlowProps {
  readonly place: RulePlace;
  readonly condition: FlowCondition;
  /** The rule that holds it, whose refusals appear beside the fields. */
  readonly rule: number | undefined;
  /** Set if the place is a free surface, or could be made one. */
  readonly surface?: { readonly isOn: boolean; readonly choose: () => void };
  /** `isNewInflow` is set when Inflow has just been chosen. */
  readonly onChange: (condition: FlowCondition, gesture?: string, isNewInflow?: boolean) => void;
}

/** The kinds of condition that a flow takes, and the fields of the one that holds. */
export function FlowConditionFields(props: FlowConditionFieldsProps) {
  const { scenario, place, condition, rule, surface, onChange } = props;
  // Every velocity is a formula, so asking for one changes nothing until it is typed.
  const [wantsFormula, setWantsFormula] = useState(false);
  const frame = frameOf(bitsOf(scenario.domain, place));
  const velocity = condition.kind === "velocity" ? condition.value : undefined;
  const drive = frame && velocity && driveOf(frame, velocity);
  const written = wantsFormula && velocity ? "formula" : presetOf(condition, drive);
  const shown = surface?.isOn ? "surface" : written;
  const scenarioKey = `boundary[${rule}].value`;

  const choose = (preset: Preset): void => {
    setWantsFormula(preset === "formula");
    if (preset === shown) return;
    if (preset === "surface") surface?.choose();
    else if (preset === "wall") onChange(WALL);
    else if (preset === "slip" || preset === "outflow") onChange({ kind: preset });
    else if (preset === "formula") onChange(velocity ? condition : WALL);
    else if (frame) {
      const kind = preset === "moving" ? preset : "uniform";
      const speed = drive?.speed ?? roughSpeed(scenario);
      onChange(
        { kind: "velocity", value: velocityOf(frame, { kind, speed }) },
        undefined,
        preset === "inflow",
      );
    }
  };
  const presets = (Object.keys(ICONS) as Preset[]).filter(
    (preset) => preset !== "surface" || surface,
  );

  return (
    <>
      <div className="presets flow-presets" role="group" aria-label="Kind of condition">
        {presets.map((preset) => {
          const Icon = ICONS[preset];
          const isOff = !frame && (preset === "inflow" || preset === "moving");
          return (
            <button
              key={preset}
              type="button"
              aria-pressed={preset === shown}
              disabled={isOff}
              title={
                isOff
                  ? "These sides face different ways. Choose one side, or write a formula."
                  : undefined
              }
              onClick={() => choose(preset)}
            >
              <Icon aria-hidden color={preset === "formula" ? undefined : `var(--${preset})`} />
              {preset === "formula" ? "Formula" : CONDITION_LABELS[preset]}
            </button>
          );
        })}
      </div>
      {(shown === "inflow" || shown === "moving") && drive && (
        <DriveFields
          drive={drive}
          frame={frame}
          onChange={(changed, gesture) =>
            onChange({ kind: "velocity", value: velocityOf(frame, changed) }, gesture)
          }
        />
      )}
      {shown === "formula" && (
        <VectorFields
          label="Velocity"
          scenarioKey={scenarioKey}
          value={velocity}
          hasDepth={scenario.problem.depth !== undefined}
          onChange={(value, gesture) => onChange({ kind: "velocity", value }, gesture)}
        />
      )}
      {shown === "outflow" && condition.kind === "outflow" && (
        <div className="condition-formula">
          <FormulaField
            label="p ="
            name="Pressure at the outflow"
            scenarioKey={scenarioKey}
            placeholder="0"
            value={condition.value}
            onChange={(formula, gesture) =>
              onChange({ kind: "outflow", value: formula === "" ? undefined : formula }, gesture)
            }
          />
        </div>
      )}
      {shown === "surface" && scenario.problem.surface && (
        <SurfaceFields surface={scenario.problem.surface} />
      )}
    </>
  );
}
