import { Switch } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { editFlow, editFluid, type FlowProps } from "./edit-flow.ts";
import { withDye, withProblem } from "./edits/flow-edits.ts";

const FIELDS = [
  { key: "inflow", label: "Dye where the fluid enters" },
  { key: "initial", label: "Dye at the start" },
  { key: "source", label: "Source of dye" },
  { key: "diffusivity", label: "Diffusivity of the dye" },
] as const;

function setDye(isOn: boolean): void {
  if (isOn) editFlow(withDye, undefined, { flowField: "dye", moment: undefined });
  else
    editFlow((flow) => withProblem(flow, { dye: undefined }), undefined, { flowField: undefined });
}

export function DyePanel({ scenario: { problem, time } }: FlowProps) {
  const { dye } = problem;
  return (
    <>
      <Switch label="Carry a dye" isChecked={dye !== undefined} onChange={setDye} />
      {!time && <p className="hint">A dye rides on a flow in time, so this makes the run timed.</p>}
      {dye &&
        FIELDS.map(({ key, label }) => (
          <FormulaField
            key={key}
            label={label}
            scenarioKey={`problem.dye.${key}`}
            value={dye[key] ?? 0}
            onChange={(formula, gesture) => editFluid({ dye: { ...dye, [key]: formula } }, gesture)}
          />
        ))}
    </>
  );
}
