import { useShallow } from "zustand/shallow";
import {
  approachOption,
  type ControlScenario,
  type ControlSpec,
} from "../../../src/scenario/control-spec.ts";
import { LabeledSegments } from "../../controls/choices.tsx";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { Folds } from "../../panels/Folds.tsx";
import { MethodPanel } from "../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../panels/ParameterSliders.tsx";
import { SetupLayout } from "../../panels/SetupLayout.tsx";
import { editMethods, editView, methodsOf, useDocument, useView } from "../../store/document.ts";
import { useIsShown } from "../../store/presented.ts";
import { EquationLine } from "../transport/setup/EquationLine.tsx";
import { EquationPanel } from "../transport/setup/EquationPanel.tsx";
import { PecletSlider } from "../transport/setup/PecletSlider.tsx";
import { scalarFolds } from "../transport/setup/scalar-folds.ts";
import { BetaSlider } from "./BetaSlider.tsx";
import { editControl, STABILIZATIONS } from "./control-edits.ts";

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

function ControlFields({ problem }: { readonly problem: ControlSpec }) {
  const coefficients = [
    { key: "target", label: problem.strokes?.length ? "Target û, under the painting" : "Target û" },
    { key: "beta", label: "Price of effort β" },
  ] as const;
  return coefficients.map(({ key, label }) => (
    <FormulaField
      key={key}
      label={label}
      scenarioKey={`problem.${key}`}
      value={problem[key]}
      onChange={(value, gesture) => editControl({ [key]: value }, gesture)}
    />
  ));
}

function ControlEquationPanel({ scenario }: { readonly scenario: ControlScenario }) {
  return (
    <EquationPanel scenario={scenario}>
      <ControlFields problem={scenario.problem} />
    </EquationPanel>
  );
}

const FOLDS = scalarFolds(ControlEquationPanel);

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
      <Folds folds={FOLDS} scenario={scenario} />
    </>
  );
}
