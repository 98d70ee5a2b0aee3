import {
  beyondTheory,
  type ControlScenario,
  hasBounds,
  hasControlledSide,
} from "../../../src/scenario/control-spec.ts";
import type { FoldEntry } from "../../panels/Folds.tsx";
import { ProblemField } from "../../panels/ProblemField.tsx";
import { EquationPanel } from "../transport/setup/EquationPanel.tsx";
import { scalarFolds } from "../transport/setup/scalar-folds.ts";
import { ControlPanel } from "./ControlPanel.tsx";

type ControlFold = FoldEntry<ControlScenario>;

function ControlEquationPanel({ scenario }: { readonly scenario: ControlScenario }) {
  const { strokes, target, beta, absorption, source } = scenario.problem;
  const targetLabel = strokes?.length ? "Target û, under the painting" : "Target û";
  return (
    <EquationPanel scenario={scenario}>
      <ProblemField name="absorption" label="Absorption s" placeholder="0" value={absorption} />
      <ProblemField name="source" label="Fixed source q" placeholder="0" value={source} />
      <ProblemField name="target" label={targetLabel} value={target} />
      <ProblemField name="beta" label="Price of effort β" value={beta} />
    </EquationPanel>
  );
}

function describeControl(scenario: ControlScenario): string {
  const { problem } = scenario;
  const isPartial = problem.controlIn !== undefined;
  const onSide = isPartial ? "Part and side" : "On a side";
  const inside = isPartial ? "On a part" : "Everywhere";
  return (hasControlledSide(scenario) ? onSide : inside) + (hasBounds(problem) ? ", bounded" : "");
}

const CONTROL_FOLD: ControlFold = {
  title: "Control",
  keys: ["problem.controlIn", "problem.observeIn", "problem.bounds"],
  Panel: ControlPanel,
  describe: describeControl,
};

/** Where only the direct solver is safe, the fold says so in place of choices that would do nothing. */
function unlessBeyondTheory({ Panel, describe, ...fold }: ControlFold): ControlFold {
  function SolverOrReason({ scenario }: { readonly scenario: ControlScenario }) {
    const beyond = beyondTheory(scenario);
    if (!beyond) return <Panel scenario={scenario} />;
    return <p className="hint">{beyond}, so the direct solver is used.</p>;
  }
  return {
    ...fold,
    Panel: SolverOrReason,
    describe: (scenario) => (beyondTheory(scenario) ? "Direct" : describe(scenario)),
  };
}

export const CONTROL_FOLDS = scalarFolds(ControlEquationPanel, CONTROL_FOLD).map((fold) =>
  fold.title === "Solver" ? unlessBeyondTheory(fold) : fold,
);
