import { lazy, Suspense } from "react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { BetaSlider } from "../control/BetaSlider.tsx";
import { Fold } from "../controls/Fold.tsx";
import { foldId, useIsShown } from "../room/presented.ts";
import { useDocument, useScenario, useView } from "../store/document.ts";
import { solverLabel } from "../views/solver-label.ts";
import { EquationLine } from "./EquationLine.tsx";
import {
  describeBoundary,
  describeDomain,
  describeEquation,
  describeMesh,
  describeTime,
} from "./fold-summaries.ts";
import { Heading } from "./Heading.tsx";
import { MethodPanel } from "./MethodPanel.tsx";
import { ParameterSliders } from "./ParameterSliders.tsx";
import { PecletLegend, PecletSlider } from "./PecletSlider.tsx";
import { StepSlider } from "./StepSlider.tsx";
import { WIND_LABELS, windKindOf } from "./wind-presets.ts";

/** Each is loaded when its fold is first opened. */
const FOLDS = [
  {
    title: "Domain",
    Panel: lazy(() => import("../editor/DomainPanel.tsx")),
    describe: describeDomain,
  },
  { title: "Mesh", Panel: lazy(() => import("./MeshPanel.tsx")), describe: describeMesh },
  {
    title: "Wind",
    Panel: lazy(() => import("./WindPanel.tsx")),
    describe: (scenario: Scenario) => WIND_LABELS[windKindOf(scenario)],
  },
  {
    title: "Boundary",
    Panel: lazy(() => import("../editor/BoundaryPanel.tsx")),
    describe: describeBoundary,
  },
  {
    title: "Equation",
    Panel: lazy(() => import("./EquationPanel.tsx")),
    describe: describeEquation,
  },
  { title: "Time", Panel: lazy(() => import("./TimePanel.tsx")), describe: describeTime },
  {
    title: "Solver",
    Panel: lazy(() => import("./SolverPanel.tsx")),
    describe: ({ solver }: Scenario) => solverLabel(solver),
  },
  {
    title: "Probes",
    Panel: lazy(() => import("./ProbesPanel.tsx")),
    describe: ({ probes }: Scenario) => String(probes.length || "None"),
  },
];

/** The controls that an example is about stand on top; the rest folds away. */
export function SetupPanel() {
  const scenario = useScenario();
  // Another document starts again at the top of the panel.
  const opening = useDocument((state) => state.opening);
  const isPresenting = useView("isPresenting");
  const isShown = useIsShown();
  const isControl = scenario.problem.kind === "control";
  const folds = FOLDS.filter(
    ({ title }) => isShown(foldId(title)) && (title !== "Time" || !isControl),
  );
  const peclet = isShown("peclet") && <PecletSlider />;
  return (
    <aside key={opening} id="setup" className="setup" aria-label="Set-up" tabIndex={-1}>
      <div className="setup-head stack">
        <Heading />
        {isShown("equation") && <EquationLine />}
      </div>
      <div className="setup-sticky">{isControl ? isShown("beta") && <BetaSlider /> : peclet}</div>
      <div className="setup-top stack">
        {isControl ? peclet : !isPresenting && <PecletLegend />}
        {isShown("step") && <StepSlider />}
        <ParameterSliders />
        {isShown("method") && <MethodPanel />}
      </div>
      {folds.map(({ title, Panel, describe }) => (
        <Fold key={title} title={title} summary={describe(scenario)}>
          <Suspense>
            <Panel />
          </Suspense>
        </Fold>
      ))}
    </aside>
  );
}
