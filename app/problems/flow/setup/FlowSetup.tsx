import { Folds } from "../../../panels/Folds.tsx";
import { MethodEditing } from "../../../panels/method-editing.ts";
import { MethodPanel } from "../../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../../panels/ParameterSliders.tsx";
import { SetupLayout } from "../../../panels/SetupLayout.tsx";
import { useView } from "../../../store/document.ts";
import { useIsShown } from "../../../store/presented.ts";
import { DescriptionSwitch, DrawWaterButton } from "./Description.tsx";
import { editFlowMethods, type FlowProps } from "./edit-flow.ts";
import { foldsFor } from "./flow-folds.ts";
import { FlowEquation } from "./FlowEquation.tsx";
import { ReynoldsLegend, ReynoldsSlider } from "./ReynoldsSlider.tsx";
import { UseAsWind } from "./UseAsWind.tsx";
import "./flow-setup.css";

/** The controls of a flow problem. */
export function FlowSetup({ scenario }: FlowProps) {
  const isPresenting = useView("isPresenting");
  const isShown = useIsShown();
  return (
    <>
      <SetupLayout
        equation={<FlowEquation scenario={scenario} />}
        mainSlider={isShown("peclet") && <ReynoldsSlider scenario={scenario} />}
      >
        {!isPresenting && <ReynoldsLegend scenario={scenario} />}
        <ParameterSliders />
        {isShown("method") && (
          <MethodEditing value={editFlowMethods}>
            <MethodPanel choice={<DescriptionSwitch scenario={scenario} />} />
          </MethodEditing>
        )}
        {isShown("wind") &&
          (scenario.problem.water ? <DrawWaterButton /> : <UseAsWind scenario={scenario} />)}
      </SetupLayout>
      <Folds folds={foldsFor(scenario)} scenario={scenario} />
    </>
  );
}
