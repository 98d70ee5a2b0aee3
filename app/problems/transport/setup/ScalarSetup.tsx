import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { BetaSlider } from "../../control/BetaSlider.tsx";
import { lazyPart } from "../../../controls/lazy-part.tsx";
import { useIsShown } from "../../../store/presented.ts";
import { useView } from "../../../store/document.ts";
import { solverLabel } from "../solver-label.ts";
import { EquationLine } from "./EquationLine.tsx";
import { describeEquation, describeTime } from "../../../panels/fold-summaries.ts";
import {
  BOUNDARY_FOLD,
  DOMAIN_FOLD,
  type FoldEntry,
  Folds,
  MESH_FOLD,
  PROBES_FOLD,
} from "../../../panels/Folds.tsx";
import { Heading } from "../../../panels/Heading.tsx";
import { MethodPanel } from "../../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../../panels/ParameterSliders.tsx";
import { PecletLegend, PecletSlider } from "./PecletSlider.tsx";
import { StepSlider } from "./StepSlider.tsx";
import { WIND_LABELS, windKindOf } from "../../../editor/edits/wind-presets.ts";

const FOLDS: readonly FoldEntry<ScalarScenario>[] = [
  DOMAIN_FOLD,
  MESH_FOLD,
  {
    title: "Wind",
    Panel: lazyPart(() => import("./WindPanel.tsx")),
    describe: (scenario) => WIND_LABELS[windKindOf(scenario)],
  },
  BOUNDARY_FOLD,
  {
    title: "Equation",
    Panel: lazyPart(() => import("./EquationPanel.tsx")),
    describe: describeEquation,
  },
  { title: "Time", Panel: lazyPart(() => import("./TimePanel.tsx")), describe: describeTime },
  {
    title: "Solver",
    Panel: lazyPart(() => import("./SolverPanel.tsx")),
    describe: ({ solver }) => solverLabel(solver),
  },
  PROBES_FOLD,
];

/** The controls of a transport or a control problem. */
export function ScalarSetup({ scenario }: { readonly scenario: ScalarScenario }) {
  const isPresenting = useView("isPresenting");
  const isShown = useIsShown();
  const isControl = scenario.problem.kind === "control";
  const folds = FOLDS.filter(({ title }) => title !== "Time" || !isControl);
  const peclet = isShown("peclet") && <PecletSlider />;
  return (
    <>
      <div className="setup-head stack">
        <Heading />
        {isShown("equation") && <EquationLine scenario={scenario} />}
      </div>
      <div className="setup-sticky">{isControl ? isShown("beta") && <BetaSlider /> : peclet}</div>
      <div className="setup-top stack">
        {isControl ? peclet : !isPresenting && <PecletLegend />}
        {isShown("step") && <StepSlider />}
        <ParameterSliders />
        {isShown("method") && <MethodPanel />}
      </div>
      <Folds folds={folds} scenario={scenario} />
    </>
  );
}
