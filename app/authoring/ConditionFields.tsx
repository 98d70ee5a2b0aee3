import type { Panes } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import { useFromRuns } from "../lessons/card/runs.ts";
import {
  type Comparison,
  COMPARISONS,
  type Condition,
  joinCondition,
  quantitiesOf,
  quantityOf,
  splitCondition,
  suggestCondition,
  writtenValue,
} from "./conditions.ts";
import { LineField } from "./LineField.tsx";
import { QuantityField } from "./QuantityField.tsx";

interface ConditionFieldsProps {
  readonly condition: string;
  readonly step: Step;
  /** Of the picture that the condition is about. */
  readonly panes: Panes;
  /** Whether it should hold of that picture, as a claim does and a goal does not. */
  readonly holds: boolean;
  readonly onChange: (condition: string, field?: string) => void;
}

/** A measure, a comparison and a value. Any other condition is shown as its formula. */
export function ConditionFields({ condition, step, panes, holds, onChange }: ConditionFieldsProps) {
  const parts = splitCondition(condition);
  const quantity = quantityOf(parts.term, step, panes);
  const presentAim = useFromRuns((runs) => {
    const present = quantityOf(parts.term, step, runs);
    return present && Number.isFinite(present.value) && writtenValue(present, present.value, 3);
  });
  const change = (part: Partial<Condition>, field?: string): void =>
    onChange(joinCondition({ ...parts, ...part }), field);
  return (
    <QuantityField
      formula={condition}
      quantities={quantitiesOf(step, panes)}
      quantity={parts.comparison || quantity?.isCondition ? quantity : undefined}
      formulaOf={(picked) => suggestCondition(picked, holds)}
      onChange={onChange}
    >
      {parts.comparison && (
        <div className="row author-comparison">
          <select
            aria-label="Comparison"
            value={parts.comparison}
            onChange={({ target }) => change({ comparison: target.value as Comparison })}
          >
            {Object.entries(COMPARISONS).map(([sign, words]) => (
              <option key={sign} value={sign}>
                {words}
              </option>
            ))}
          </select>
          <LineField
            label="Value"
            value={parts.aim}
            faults={[]}
            onChange={(aim) => change({ aim }, "aim")}
          />
          {presentAim && (
            <button
              type="button"
              className="link"
              title="The value in the picture on show"
              onClick={() => change({ aim: presentAim })}
            >
              Use {presentAim}
            </button>
          )}
        </div>
      )}
    </QuantityField>
  );
}
