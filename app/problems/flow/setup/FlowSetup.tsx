import { Folds } from "../../../panels/Folds.tsx";
import { Heading } from "../../../panels/Heading.tsx";
import { MethodEditing } from "../../../panels/method-editing.ts";
import { MethodPanel } from "../../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../../panels/ParameterSliders.tsx";
import { useIsShown } from "../../../store/presented.ts";
import { useView } from "../../../store/document.ts";
import { DescriptionSwitch, DrawWaterButton } from "./Description.tsx";
import { editFlowMethods, type FlowProps } from "./edit-flow.ts";
import { foldsFor } from "./flow-folds.ts";
import { FlowEquation } from "./FlowEquation.tsx";
import { ReynoldsLegend, ReynoldsSlider } from "./ReynoldsSlider.tsx";
import { UseAsWind } from "./UseAsWind.tsx";
import "./flow-setup.css";

/** The controls of a flow problem. */
export default function FlowSetup({ scenario }: FlowProps) {
  const isPresenting = useView("isPresenting");
  const isShown = useIsShown();
  return (
    <>
      <div className="setup-head stack">
        <Heading />
        {isShown("equation") && <FlowEquation scenario={scenario} />}
      </div>
      <div className="setup-sticky">
        {isShown("peclet") && <ReynoldsSlider scenario={scenario} />}
      </div>
      <div className="setup-top stack">
        {!isPresenting && <ReynoldsLegend scenario={scenario} />}
        <ParameterSliders />
        {isShown("method") && (
          <MethodEditing value={editFlowMethods}>
            <MethodPanel choice={<DescriptionSwitch scenario={scenario} />} />
          </MethodEditing>
        )}
        {isShown("wind") &&
          (scenario.problem.water ? <DrawWaterButton /> : <UseAsWind scenario={scenario} />)}
      </div>
      <Folds folds={foldsFor(scenario)} scenario={scenario} />
    </>
  );
}
