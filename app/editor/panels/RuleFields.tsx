import type { Formula } from "../../../src/formula/coefficient.ts";
import type { BoundaryRule } from "../../../src/scenario/scenario.ts";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { useScenario } from "../../store/document.ts";
import { useUi } from "../../views/ui-of.ts";
import { PartFields } from "../conditions/PartFields.tsx";
import { conditionOf } from "../edits/conditions.ts";
import { partKey, WHOLE } from "../edits/ranges.ts";
import { placed } from "../edits/side-links.ts";
import { SidePicker } from "../SidePicker.tsx";

interface RuleFieldsProps {
  readonly rule: BoundaryRule;
  readonly index: number;
  /** The ends of an interval are points, and have no parts. */
  readonly hasParts: boolean;
  readonly onChange: (rule: BoundaryRule, gesture?: string) => void;
}

function withWhere(rule: BoundaryRule, where: Formula): BoundaryRule {
  const changed: BoundaryRule & { where?: string } = { ...rule, where: String(where) };
  if (where === "") delete changed.where;
  return changed;
}

export function RuleFields({ rule, index, hasParts, onChange }: RuleFieldsProps) {
  const scenario = useScenario();
  const { on, where, part } = rule;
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
        <PartFields
          part={part ?? WHOLE}
          onChange={(range, gesture) => onChange(placed(rule, { on, ...partKey(range) }), gesture)}
        />
      )}
    </>
  );
}
