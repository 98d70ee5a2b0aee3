import type { FlowWindSpec } from "../../../../src/scenario/flow-spec.ts";
import { scenarioOfWind } from "../../../../src/flow/wind-scenario.ts";
import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { NumberField } from "../../../controls/NumberField.tsx";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { editScenario } from "../../../store/document.ts";
import { withFlowWithin } from "./edits/follow-domain.ts";
import { reynoldsControl } from "./edits/reynolds.ts";
import { switchToFlow } from "./switch-kind.ts";
import "./flow-setup.css";

interface FlowWindFieldsProps {
  readonly scenario: ScalarScenario;
  readonly wind: FlowWindSpec;
}

export function FlowWindFields({ scenario, wind }: FlowWindFieldsProps) {
  const control = reynoldsControl(scenarioOfWind(scenario, wind));
  const setReynolds = (reynolds: number, gesture: string): void => {
    const flow = control.withValue(reynolds);
    editScenario((old) => ({ ...withFlowWithin(old, flow), parameters: flow.parameters }), gesture);
  };
  return (
    <>
      <p className="hint">
        The steady flow of a viscous fluid in this domain, solved on a mesh of its own.
      </p>
      <div className="vector-fields">
        <ProblemField name="wind.viscosity" label="Viscosity μ" value={wind.viscosity} />
        <NumberField
          label="Reynolds number"
          value={control.value}
          digits={3}
          isPositive
          onChange={setReynolds}
        />
      </div>
      <button type="button" onClick={() => switchToFlow({ mode: "draw" })}>
        Edit the flow
      </button>
    </>
  );
}
