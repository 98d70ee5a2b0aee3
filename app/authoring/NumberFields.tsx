import type { Panes } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import { quantitiesOf, quantityOf, writtenValue } from "./conditions.ts";
import { shownParts } from "./pictures.ts";
import { QuantityField } from "./QuantityField.tsx";

interface NumberFieldsProps {
  readonly formula: string;
  readonly step: Step;
  readonly panes: Panes;
  readonly onChange: (formula: string, field?: string) => void;
}

function partsThatShow(formula: string): string[] {
  const isOnSlider = ["peclet", "cellPeclet", "reynolds"].includes(formula);
  return [`number:${formula}`, `parameter:${formula}`, ...(isOnSlider ? ["peclet"] : [])];
}

/** The measure that a student must find, in the step's first picture or in that of its outcome. */
export function NumberFields({ formula, step, panes, onChange }: NumberFieldsProps) {
  const chosen = quantityOf(formula, step, panes);
  const atStart = quantitiesOf(step, panes).filter(({ isCondition }) => !isCondition);
  const later = step.outcome
    ? atStart.flatMap(({ term }) => quantityOf(`then.${term}`, step) ?? [])
    : [];
  const isGivenAway = partsThatShow(formula).some((id) => shownParts(step.setup).includes(id));
  return (
    <QuantityField
      formula={formula}
      quantities={[...atStart, ...later]}
      quantity={chosen}
      formulaOf={({ term }) => term}
      onChange={onChange}
    >
      {chosen && Number.isFinite(chosen.value) && (
        <p className="hint">
          The solver gives {writtenValue(chosen, chosen.value, 4)}.
          {isGivenAway && " Students can read it beside the picture."}
        </p>
      )}
    </QuantityField>
  );
}
