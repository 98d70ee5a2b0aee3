import { useShallow } from "zustand/shallow";
import { approachOption, type ControlScenario } from "../../../src/scenario/control-spec.ts";
import { LabeledSegments } from "../../controls/choices.tsx";
import { MethodPanel } from "../../panels/MethodPanel.tsx";
import { editMethods, editView, methodsOf, useDocument, useView } from "../../store/document.ts";
import { useFrame } from "../../store/frame.ts";
import type { ControlProps } from "../../views/problem-ui.ts";
import { ScalarControl } from "../transport/setup/TransportControl.tsx";
import { BetaSlider } from "./BetaSlider.tsx";
import { STABILIZATIONS } from "./control-edits.ts";
import { CONTROL_FOLDS } from "./control-folds.tsx";
import { ControlEquation } from "./ControlEquation.tsx";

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

/** A named control of an optimal control problem. */
export function NamedControl(props: ControlProps<ControlScenario>) {
  const isPlayground = useFrame() === "playground";
  if (props.id === "equation") return <ControlEquation scenario={props.scenario} />;
  if (props.id === "beta") return <BetaSlider />;
  if (props.id !== "method") return <ScalarControl {...props} folds={CONTROL_FOLDS} />;
  return (
    <>
      <MethodPanel />
      {isPlayground && <BothApproaches />}
    </>
  );
}
