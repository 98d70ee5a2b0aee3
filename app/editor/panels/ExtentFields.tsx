import type { Range } from "../../../src/mesh/domain.ts";
import { NumberField } from "../../controls/NumberField.tsx";

interface ExtentFieldsProps {
  readonly axis: "x" | "y" | "z";
  readonly range: Range;
  readonly onChange: (range: Range, gesture: string) => void;
}

export function ExtentFields({ axis, range: [from, to], onChange }: ExtentFieldsProps) {
  return (
    <div className="columns">
      <NumberField
        label={`${axis} from`}
        value={from}
        whyNot={(value) => (value < to ? undefined : "Keep it below the other end.")}
        onChange={(value, gesture) => onChange([value, to], gesture)}
      />
      <NumberField
        label={`${axis} to`}
        value={to}
        whyNot={(value) => (value > from ? undefined : "Keep it above the other end.")}
        onChange={(value, gesture) => onChange([from, value], gesture)}
      />
    </div>
  );
}
