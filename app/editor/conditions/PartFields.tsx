import type { Range } from "../../../src/mesh/domain.ts";
import { NumberField } from "../../controls/NumberField.tsx";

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
