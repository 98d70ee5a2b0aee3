import { type ReactNode, useState } from "react";
import type { Quantity } from "./conditions.ts";
import { LineField } from "./LineField.tsx";

interface QuantityFieldProps {
  readonly formula: string;
  readonly quantities: readonly Quantity[];
  /** What the formula is about. Without it, the formula can only be typed. */
  readonly quantity: Quantity | undefined;
  readonly formulaOf: (picked: Quantity) => string;
  readonly onChange: (formula: string, field?: string) => void;
  /** What goes with a quantity from the list. */
  readonly children: ReactNode;
}

/** A measure from a list, or else any formula. */
export function QuantityField(props: QuantityFieldProps) {
  const { formula, quantities, quantity, formulaOf, onChange, children } = props;
  const [wantsFormula, setWantsFormula] = useState(false);
  const chosen = wantsFormula ? undefined : quantity;
  const isListed = !chosen || quantities.some(({ term }) => term === chosen.term);
  const offered = isListed ? quantities : [chosen, ...quantities];
  const pick = (picked: Quantity | undefined): void => {
    setWantsFormula(!picked);
    if (picked) onChange(formulaOf(picked));
  };
  const type = (typed: string): void => {
    setWantsFormula(true);
    onChange(typed, "formula");
  };
  return (
    <>
      <select
        aria-label="Measure"
        value={chosen?.term ?? ""}
        onChange={({ target }) => pick(offered.at(target.selectedIndex))}
      >
        {offered.map(({ term, label }) => (
          <option key={term} value={term}>
            {label}
          </option>
        ))}
        <option value="">A formula…</option>
        {quantities.length === 0 && <option disabled>More once its picture is solved</option>}
      </select>
      {chosen ? (
        children
      ) : (
        <LineField
          label="Formula"
          className="formula-input"
          value={formula}
          faults={[]}
          onChange={type}
        />
      )}
    </>
  );
}
