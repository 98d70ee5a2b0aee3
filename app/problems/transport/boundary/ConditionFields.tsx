import type { Formula } from "../../../../src/formula/coefficient.ts";
import type { ScalarCondition } from "../../../../src/scenario/scenario.ts";
import { SCALAR_CONDITIONS } from "../../../../src/transport/schema.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { SCALAR_CONDITION_ROWS } from "./conditions.ts";

const KIND_CHOICES = SCALAR_CONDITIONS.map(({ kind, label }) => ({ value: kind, label }));

interface ConditionFieldsProps {
  readonly condition: ScalarCondition;
  /** The rule that holds it, whose refusals appear beside the fields. */
  readonly rule: number | undefined;
  readonly onChange: (condition: ScalarCondition, gesture?: string) => void;
}

/** The kind of a condition, and its formula with a field for each blank. */
export function ConditionFields({ condition, rule, onChange }: ConditionFieldsProps) {
  const { leftSide, coefficients = [] } = SCALAR_CONDITION_ROWS[condition.kind];
  const blanks = [{ key: "value", label: leftSide, name: "Boundary value" }, ...coefficients];
  const formulas: Readonly<Record<string, Formula>> = { ...condition };
  return (
    <>
      <Segmented
        label="Kind of condition"
        value={condition.kind}
        choices={KIND_CHOICES}
        onChange={(kind) =>
          kind !== condition.kind &&
          onChange(SCALAR_CONDITION_ROWS[kind].withValue(condition.value))
        }
      />
      <div className="condition-formula">
        {blanks.map(({ key, label, name }) => (
          <FormulaField
            key={key}
            label={label}
            name={name}
            scenarioKey={`boundary[${rule}].${key}`}
            value={formulas[key]}
            onChange={(formula, gesture) => onChange({ ...condition, [key]: formula }, gesture)}
          />
        ))}
      </div>
    </>
  );
}
