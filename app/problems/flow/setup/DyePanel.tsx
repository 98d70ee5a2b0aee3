import { Switch } from "../../../controls/choices.tsx";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { withProblem } from "../../../store/edit-problem.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { withDye } from "./edits/flow-edits.ts";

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
      {dye && (
        <>
          <ProblemField
            name="dye.inflow"
            label="Dye where the fluid enters"
            value={dye.inflow ?? 0}
          />
          <ProblemField name="dye.initial" label="Dye at the start" value={dye.initial ?? 0} />
          <ProblemField name="dye.source" label="Source of dye" value={dye.source ?? 0} />
          <ProblemField
            name="dye.diffusivity"
            label="Diffusivity of the dye"
            value={dye.diffusivity ?? 0}
          />
        </>
      )}
    </>
  );
}
