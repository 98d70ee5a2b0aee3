import type { Formula } from "../../../src/formula/coefficient.ts";
import { type BoundaryRule, dimensionOf } from "../../../src/scenario/scenario.ts";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { useScenario } from "../../store/document.ts";
import { useUi } from "../../views/ui-of.ts";
import { conditionOf } from "../edits/conditions.ts";
import { partKey, WHOLE } from "../edits/ranges.ts";
import { placed } from "../edits/side-links.ts";
import { SidePicker } from "../SidePicker.tsx";
import { RangeFields } from "./RangeFields.tsx";

interface RuleFieldsProps {
  readonly rule: BoundaryRule;
  readonly index: number;

  readonly onChange: (rule: BoundaryRule, gesture?: string) => void;
}

function withWhere(rule: BoundaryRule, where: Formula): BoundaryRule {
  const changed: BoundaryRule & { where?: string } = { ...rule, where: String(where) };
  if (where === "") delete changed.where;
  return changed;
}

export function RuleFields({ rule, index, onChange }: RuleFieldsProps) {
  const scenario = useScenario();
  const { on, where, part } = rule;
  // The ends of an interval are points, and have no parts.
  const hasParts = dimensionOf(scenario) === 2;
  const { RuleCondition } = useUi().boundary;
  const place = { on, ...(where !== undefined && { where }), ...(part && { part }) };
  return (
    <>
      <SidePicker label="Sides" value={on} onChange={(sides) => onChange({ ...rule, on: sides })} />
      <RuleCondition
        scenario={scenario}
        index={index}
        onChange={(changed, gesture) => onChange({ ...place, ...conditionOf(changed) }, gesture)}
      />
      {(hasParts || where !== undefined) && (
        <FormulaField
          label="Only where"
          scenarioKey={`boundary[${index}].where`}
          value={where}
          placeholder="everywhere, or y > 0.5"
          onChange={(typed, gesture) => onChange(withWhere(rule, typed), gesture)}
        />
      )}
      {(hasParts || part) && (
        <RangeFields
          of="part"
          range={part ?? WHOLE}
          onChange={(range, gesture) => onChange(placed(rule, { on, ...partKey(range) }), gesture)}
        />
      )}
    </>
  );
}
