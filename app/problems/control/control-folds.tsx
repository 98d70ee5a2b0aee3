import type { ControlScenario } from "../../../src/scenario/control-spec.ts";
import { ProblemField } from "../../panels/ProblemField.tsx";
import { EquationPanel } from "../transport/setup/EquationPanel.tsx";
import { scalarFolds } from "../transport/setup/scalar-folds.ts";

function ControlEquationPanel({ scenario }: { readonly scenario: ControlScenario }) {
  const { strokes, target, beta } = scenario.problem;
  const targetLabel = strokes?.length ? "Target û, under the painting" : "Target û";
  return (
    <EquationPanel scenario={scenario}>
      <ProblemField name="target" label={targetLabel} value={target} />
      <ProblemField name="beta" label="Price of effort β" value={beta} />
    </EquationPanel>
  );
}

export const CONTROL_FOLDS = scalarFolds(ControlEquationPanel);
