import { useState } from "react";
import type { Panes } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import { quantitiesOf, quantityOf, writtenValue } from "./conditions.ts";
import { LineField } from "./LineField.tsx";
import { shownParts } from "./pictures.ts";
import { QuantitySelect } from "./QuantitySelect.tsx";

interface NumberFieldsProps {
  readonly formula: string;
  readonly step: Step;
  readonly panes: Panes;
  readonly onChange: (formula: string, field?: string) => void;
}

/** The measure that a student must find, in the step's first picture or in that of its outcome. */
export function NumberFields({ formula, step, panes, onChange }: NumberFieldsProps) {
  const [wantsFormula, setWantsFormula] = useState(false);
  const chosen = wantsFormula ? undefined : quantityOf(formula, step, panes);
  const atStart = quantitiesOf(step, panes).filter(({ isCondition }) => !isCondition);
  const later = step.outcome
    ? atStart.flatMap(({ term }) => quantityOf(`then.${term}`, step) ?? [])
    : [];
  const isGivenAway = shownParts(step.setup).includes(`number:${formula}`);
  const typeFormula = (typed: string): void => {
    setWantsFormula(true);
    onChange(typed, "formula");
  };
  return (
    <>
      <QuantitySelect
        quantities={[...atStart, ...later]}
        chosen={chosen}
        onChange={(other) => {
          setWantsFormula(!other);
          if (other) onChange(other.term);
        }}
      />
      {!chosen && (
        <LineField
          label="Formula"
          className="formula-input"
          value={formula}
          faults={[]}
          onChange={typeFormula}
        />
      )}
      {chosen && Number.isFinite(chosen.value) && (
        <p className="hint">
          The solver gives {writtenValue(chosen, chosen.value, 4)}.
          {isGivenAway && " Students can read it beside the picture."}
        </p>
      )}
    </>
  );
}
