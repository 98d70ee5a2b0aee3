import { kindOf } from "../../../../src/catalog/kinds.ts";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import type { ScalarCondition } from "../../../../src/scenario/scenario.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { useScenario } from "../../../store/document.ts";
import { SCALAR_CONDITION_ROWS } from "./conditions.ts";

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
  const { conditions } = kindOf(useScenario());
  return (
    <>
      <Segmented
        label="Kind of condition"
        value={condition.kind}
        choices={conditions.map(({ kind, label }) => ({ value: kind, label }))}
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
            value={formulas[key] ?? 0}
            onChange={(formula, gesture) => onChange({ ...condition, [key]: formula }, gesture)}
          />
        ))}
      </div>
    </>
  );
}
