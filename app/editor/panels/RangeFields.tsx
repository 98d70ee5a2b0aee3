import type { Range } from "../../../src/mesh/domain.ts";
import { NumberField } from "../../controls/NumberField.tsx";

interface RangeFieldsProps {
  /** An axis, or `part` for fractions of a side. */
  readonly of: "x" | "y" | "z" | "part";
  readonly range: Range;
  readonly onChange: (range: Range, gesture: string) => void;
}

export function RangeFields({ of, range: [from, to], onChange }: RangeFieldsProps) {
  const isPart = of === "part";
  return (
    <div className="columns">
      <NumberField
        {...(isPart ? { label: "From fraction", digits: 6, min: 0 } : { label: `${of} from` })}
        value={from}
        whyNot={(value) => (value < to ? undefined : "Keep it below the other end.")}
        onChange={(value, gesture) => onChange([value, to], gesture)}
      />
      <NumberField
        {...(isPart ? { label: "To fraction", digits: 6, max: 1 } : { label: `${of} to` })}
        value={to}
        whyNot={(value) => (value > from ? undefined : "Keep it above the other end.")}
        onChange={(value, gesture) => onChange([from, value], gesture)}
      />
    </div>
  );
}
