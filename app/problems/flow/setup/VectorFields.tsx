import type { VectorSpec } from "../../../../src/scenario/flow-spec.ts";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import "./flow-setup.css";

const LONGEST_SHORT_FORMULA = 10;

interface VectorFieldsProps {
  readonly label: string;
  readonly scenarioKey: string;
  /** Zero if it is left out. */
  readonly value: VectorSpec | undefined;
  readonly hasDepth?: boolean;
  readonly onChange: (value: VectorSpec, gesture: string) => void;
}

/** A formula for each component. */
export function VectorFields({
  label,
  scenarioKey,
  value = [],
  hasDepth,
  onChange,
}: VectorFieldsProps) {
  const count = Math.max(value.length, hasDepth ? 3 : 2);
  const components = Array.from({ length: count }, (_, axis) => value[axis] ?? 0);
  const isLong = components.some((formula) => String(formula).length > LONGEST_SHORT_FORMULA);
  return (
    <div className="stack tight" role="group" aria-label={label}>
      <span className="vector-label">{label}</span>
      <div className={isLong ? "vector-fields is-long" : "vector-fields"}>
        {components.map((component, axis) => (
          <FormulaField
            key={axis}
            label={`along ${"xyz"[axis]}`}
            name={`${label} along ${"xyz"[axis]}`}
            scenarioKey={`${scenarioKey}[${axis}]`}
            value={component}
            onChange={(formula, gesture) => onChange(components.with(axis, formula), gesture)}
          />
        ))}
      </div>
    </div>
  );
}

/** A vector that is zero need not be written. */
export function unlessZero(vector: VectorSpec): VectorSpec | undefined {
  return vector.every((component) => component === 0) ? undefined : vector;
}
