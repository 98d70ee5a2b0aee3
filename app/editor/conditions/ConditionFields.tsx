import type { Range } from "../../../src/mesh/domain.ts";
import type { ScalarCondition } from "../../../src/scenario/scenario.ts";
import { Segmented } from "../../controls/choices.tsx";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { withKind } from "../edits/conditions.ts";
import { CONDITION_KINDS } from "./condition-text.ts";

const LEFT_SIDES: Readonly<Record<ScalarCondition["kind"], string>> = {
  value: "u =",
  flux: "k ∂u/∂n =",
  robin: "k ∂u/∂n + α u =",
};

interface ConditionFieldsProps {
  readonly condition: ScalarCondition;
  /** The rule that holds it, whose refusals appear beside the fields. */
  readonly rule: number | undefined;
  readonly onChange: (condition: ScalarCondition, gesture?: string) => void;
}

/** The kind of a condition, and its formula with a field for each blank. */
export function ConditionFields({ condition, rule, onChange }: ConditionFieldsProps) {
  return (
    <>
      <Segmented
        label="Kind of condition"
        value={condition.kind}
        choices={CONDITION_KINDS}
        onChange={(kind) => kind !== condition.kind && onChange(withKind(condition, kind))}
      />
      <div className="condition-formula">
        <FormulaField
          label={LEFT_SIDES[condition.kind]}
          name="Boundary value"
          scenarioKey={`boundary[${rule}].value`}
          value={condition.value}
          onChange={(value, gesture) => onChange({ ...condition, value }, gesture)}
        />
        {condition.kind === "robin" && (
          <FormulaField
            label="α ="
            name="Robin coefficient α"
            scenarioKey={`boundary[${rule}].alpha`}
            value={condition.alpha}
            onChange={(alpha, gesture) => onChange({ ...condition, alpha }, gesture)}
          />
        )}
      </div>
    </>
  );
}

interface PartFieldsProps {
  readonly part: Range;
  readonly onChange: (part: Range, gesture: string) => void;
}

/** The two ends of a part, as fractions of its side. */
export function PartFields({ part: [from, to], onChange }: PartFieldsProps) {
  return (
    <div className="columns">
      <NumberField
        label="From fraction"
        value={from}
        digits={6}
        min={0}
        whyNot={(value) => (value < to ? undefined : "Keep it below the other end.")}
        onChange={(value, gesture) => onChange([value, to], gesture)}
      />
      <NumberField
        label="To fraction"
        value={to}
        digits={6}
        max={1}
        whyNot={(value) => (value > from ? undefined : "Keep it above the other end.")}
        onChange={(value, gesture) => onChange([from, value], gesture)}
      />
    </div>
  );
}
