import { useShallow } from "zustand/shallow";
import { approachOption, type ControlScenario } from "../../../src/scenario/control-spec.ts";
import { LabeledSegments } from "../../controls/choices.tsx";
import { Folds } from "../../panels/Folds.tsx";
import { MethodPanel } from "../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../panels/ParameterSliders.tsx";
import { SetupLayout } from "../../panels/SetupLayout.tsx";
import { editMethods, editView, methodsOf, useDocument, useView } from "../../store/document.ts";
import { useIsShown } from "../../store/presented.ts";
import { EquationLine } from "../transport/setup/EquationLine.tsx";
import { PecletSlider } from "../transport/setup/PecletSlider.tsx";
import { BetaSlider } from "./BetaSlider.tsx";
import { STABILIZATIONS } from "./control-edits.ts";
import { CONTROL_FOLDS } from "./control-folds.tsx";

/** Sets discretize-then-optimize beside optimize-then-discretize, for either stabilization. */
function BothApproaches() {
  const methods = useDocument(useShallow(methodsOf));
  const isComparing = useView("mode") === "compare";
  const [first, second] = methods;
  const isShown =
    isComparing &&
    methods.length === 2 &&
    first.kind === second.kind &&
    first.approach !== second.approach;
  const show = (kind: string): void => {
    editMethods(() => (approachOption.words ?? []).map((approach) => ({ kind, approach })));
    editView({ mode: "compare" });
  };
  return (
    <LabeledSegments
      label="Compare both approaches with"
      value={isShown ? first.kind : undefined}
      choices={STABILIZATIONS}
      onChange={show}
    />
  );
}

/** The controls of a control problem. */
export function ControlSetup({ scenario }: { readonly scenario: ControlScenario }) {
  const isShown = useIsShown();
  return (
    <>
      <SetupLayout
        equation={<EquationLine scenario={scenario} />}
        mainSlider={isShown("beta") && <BetaSlider />}
      >
        {isShown("peclet") && <PecletSlider />}
        <ParameterSliders />
        {isShown("method") && <MethodPanel />}
        {isShown("method") && <BothApproaches />}
      </SetupLayout>
      <Folds folds={CONTROL_FOLDS} scenario={scenario} />
    </>
  );
}
