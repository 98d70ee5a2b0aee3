import type { ScalarScenario, TransportScenario } from "../../../../src/scenario/scenario.ts";
import { describeTime } from "../../../panels/fold-summaries.ts";
import type { FoldEntry } from "../../../panels/Folds.tsx";
import { SharedControl } from "../../../panels/SharedControl.tsx";
import type { ControlProps } from "../../../views/problem-ui.ts";
import { EquationLine } from "./EquationLine.tsx";
import { TransportEquationPanel } from "./EquationPanel.tsx";
import { PecletSlider } from "./PecletSlider.tsx";
import { scalarFolds } from "./scalar-folds.ts";
import { SolverChoice, SolverOption } from "./SolverPanel.tsx";
import { StepSlider } from "./StepSlider.tsx";
import { TimePanel } from "./TimePanel.tsx";

export const TRANSPORT_FOLDS = scalarFolds(TransportEquationPanel, {
  title: "Time",
  keys: ["time", "problem.initial"],
  Panel: TimePanel,
  describe: describeTime,
});

/** The named controls that transport and control problems share. */
export function ScalarControl<Kind extends ScalarScenario>(
  props: ControlProps<Kind> & { readonly folds: readonly FoldEntry<Kind>[] },
) {
  const [group, name] = props.id.split(":");
  if (group === "peclet") return <PecletSlider />;
  if (group === "solver") return name ? <SolverOption name={name} /> : <SolverChoice />;
  return <SharedControl {...props} />;
}

export function TransportControl(props: ControlProps<TransportScenario>) {
  if (props.id === "equation") return <EquationLine scenario={props.scenario} />;
  return props.id === "step" ? (
    <StepSlider />
  ) : (
    <ScalarControl {...props} folds={TRANSPORT_FOLDS} />
  );
}
