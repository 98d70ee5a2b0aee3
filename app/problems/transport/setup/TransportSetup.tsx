import type { TransportScenario } from "../../../../src/scenario/scenario.ts";
import { describeTime } from "../../../panels/fold-summaries.ts";
import { Folds } from "../../../panels/Folds.tsx";
import { MethodPanel } from "../../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../../panels/ParameterSliders.tsx";
import { SetupLayout } from "../../../panels/SetupLayout.tsx";
import { useView } from "../../../store/document.ts";
import { useIsShown } from "../../../store/presented.ts";
import { EquationLine } from "./EquationLine.tsx";
import { TransportEquationPanel } from "./EquationPanel.tsx";
import { PecletLegend, PecletSlider } from "./PecletSlider.tsx";
import { scalarFolds } from "./scalar-folds.ts";
import { StepSlider } from "./StepSlider.tsx";
import { TimePanel } from "./TimePanel.tsx";

export const TRANSPORT_FOLDS = scalarFolds(TransportEquationPanel, {
  title: "Time",
  keys: ["time", "problem.initial"],
  Panel: TimePanel,
  describe: describeTime,
});

/** The controls of a transport problem. */
export function TransportSetup({ scenario }: { readonly scenario: TransportScenario }) {
  const isPresenting = useView("isPresenting");
  const isShown = useIsShown();
  return (
    <>
      <SetupLayout
        equation={<EquationLine scenario={scenario} />}
        mainSlider={isShown("peclet") && <PecletSlider />}
      >
        {!isPresenting && <PecletLegend />}
        {isShown("step") && <StepSlider />}
        <ParameterSliders />
        {isShown("method") && <MethodPanel />}
      </SetupLayout>
      <Folds folds={TRANSPORT_FOLDS} scenario={scenario} />
    </>
  );
}
