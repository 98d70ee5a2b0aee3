import type { SurfaceSpec } from "../../../../src/scenario/flow-spec.ts";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { editFluid } from "./edit-flow.ts";

const FIELDS = [
  { key: "initial", label: "Elevation at the start, in x" },
  { key: "damping", label: "Damping of waves, in x" },
] as const;

export function SurfaceFields({ surface }: { readonly surface: SurfaceSpec }) {
  return FIELDS.map(({ key, label }) => (
    <FormulaField
      key={key}
      label={label}
      scenarioKey={`problem.surface.${key}`}
      value={surface[key] ?? 0}
      onChange={(formula, gesture) =>
        editFluid({ surface: { ...surface, [key]: formula } }, gesture)
      }
    />
  ));
}
