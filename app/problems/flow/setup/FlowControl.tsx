import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { FoldEntry } from "../../../panels/Folds.tsx";
import { MethodEditing } from "../../../panels/method-editing.ts";
import { MethodPanel } from "../../../panels/MethodPanel.tsx";
import { SharedControl } from "../../../panels/SharedControl.tsx";
import type { ControlProps } from "../../../views/problem-ui.ts";
import { DescriptionSwitch, DrawWaterButton } from "./Description.tsx";
import { editFlowMethods } from "./edit-flow.ts";
import { FlowEquation } from "./FlowEquation.tsx";
import { ParticleSpacing } from "./ParticlesPanel.tsx";
import { ReynoldsSlider } from "./ReynoldsSlider.tsx";
import { UseAsWind } from "./UseAsWind.tsx";
import "./flow-setup.css";

interface FlowControlProps extends ControlProps<FlowScenario> {
  readonly folds: readonly FoldEntry<FlowScenario>[];
}

export function FlowControl({ id, scenario, folds }: FlowControlProps) {
  const { water } = scenario.problem;
  if (id === "equation") return <FlowEquation scenario={scenario} />;
  if (id === "peclet") return <ReynoldsSlider scenario={scenario} />;
  if (id === "cells" && water) return <ParticleSpacing scenario={scenario} />;
  if (id === "wind") return water ? <DrawWaterButton /> : <UseAsWind scenario={scenario} />;
  return (
    <MethodEditing value={editFlowMethods}>
      {id === "method" ? (
        <MethodPanel choice={<DescriptionSwitch scenario={scenario} />} />
      ) : (
        <SharedControl id={id} scenario={scenario} folds={folds} />
      )}
    </MethodEditing>
  );
}
