import type { Formula } from "../../src/formula/coefficient.ts";
import { type Diffusivity, isTensor, type TensorSpec } from "../../src/scenario/diffusivity.ts";
import { useRefusal } from "../store/results.ts";
import { capitalized } from "./formula-check.ts";
import { FormulaField } from "./FormulaField.tsx";

const ENTRIES = [
  { name: "xx", row: 0, column: 0 },
  { name: "xy", row: 0, column: 1 },
  { name: "yy", row: 1, column: 1 },
] as const;

function withEntry([[xx, xy], [yx, yy]]: TensorSpec, name: string, formula: Formula): TensorSpec {
  return [
    [name === "xx" ? formula : xx, name === "xy" ? formula : xy],
    [name === "xy" ? formula : yx, name === "yy" ? formula : yy],
  ];
}

interface DiffusivityFieldProps {
  readonly scenarioKey: string;
  readonly value: Diffusivity;
  readonly onChange: (value: Diffusivity, gesture: string) => void;
}

/** One formula, or the three of a symmetric tensor. */
export function DiffusivityField({ scenarioKey, value, onChange }: DiffusivityFieldProps) {
  const refusal = useRefusal();
  if (!isTensor(value)) {
    return (
      <FormulaField
        label="Diffusivity k"
        scenarioKey={scenarioKey}
        value={value}
        onChange={onChange}
      />
    );
  }
  return (
    <div className="field" role="group" aria-label="Diffusivity K">
      <span className="field-label">Diffusivity K</span>
      {ENTRIES.map(({ name, row, column }) => (
        <div key={name} className="tensor-entry">
          <FormulaField
            label={
              <>
                <var>k</var>
                <sub>{name}</sub>
              </>
            }
            name={`Diffusivity k${name}`}
            scenarioKey={`${scenarioKey}[${row}][${column}]`}
            value={value[row][column]}
            onChange={(formula, gesture) => onChange(withEntry(value, name, formula), gesture)}
          />
        </div>
      ))}
      {refusal?.key === scenarioKey && <p className="fault">{capitalized(refusal.reason)}</p>}
    </div>
  );
}
