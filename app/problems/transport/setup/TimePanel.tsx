import { roundToDigits } from "../../../../src/core/format.ts";
import { dependsOnSolution } from "../../../../src/scenario/nonlinear.ts";
import type { TransportScenario } from "../../../../src/scenario/scenario.ts";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { setTransient } from "../../../panels/time-edits.ts";
import { SteadyOrInTime, type StepRules, TimeFields } from "../../../panels/TimeFields.tsx";
import { useResults } from "../../../store/results.ts";
import { PaintButton } from "../paint/PaintButton.tsx";

const STEP_RULES: StepRules = {
  label: "The step is set by",
  names: { automatic: "Accuracy", courant: "Courant", step: "Time step" },
  firstValue(rule, end) {
    const taken = useResults.getState().runs[0].picture?.summary?.time?.[rule];
    return roundToDigits(taken || (rule === "step" ? end / 100 : 0.5), 3);
  },
};

export function TimePanel({ scenario }: { readonly scenario: TransportScenario }) {
  const { time, problem } = scenario;
  return (
    <>
      <SteadyOrInTime isInTime={time !== undefined} onChange={setTransient} />
      {!time && (
        <p className="hint">
          In time, the equation gains ∂u/∂t and starts from an initial formula.
        </p>
      )}
      {!time && dependsOnSolution(scenario) && (
        <ProblemField
          name="initial"
          label="Newton’s first guess"
          placeholder="from the boundary values"
          value={problem.initial}
        />
      )}
      {time && (
        <>
          <ProblemField name="initial" label="Initial value" value={problem.initial ?? 0} />
          <PaintButton over="initial" problem={problem} />
          <TimeFields time={time} rules={STEP_RULES} />
        </>
      )}
    </>
  );
}
