import { roundToDigits } from "../../../../src/core/format.ts";
import { LabeledSegments } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { setTime, setTransient } from "../../../panels/time-edits.ts";
import {
  EndTimeField,
  SteadyOrInTime,
  type StepRule,
  stepRuleOf,
} from "../../../panels/time-fields.tsx";
import { useScenario } from "../../../store/document.ts";
import { editProblem } from "../../../store/edit-problem.ts";
import { usePicture } from "../../../store/results.ts";

const STEP_RULES = [
  { value: "automatic", label: "Accuracy" },
  { value: "courant", label: "Courant" },
  { value: "step", label: "Time step" },
] as const;

export function TimePanel() {
  const { time, problem } = useScenario();
  const solved = usePicture()?.summary?.time;
  const chooseRule = (rule: StepRule, end: number): void => {
    if (rule === "automatic") return setTime({ end });
    const present = solved?.[rule] || (rule === "step" ? end / 100 : 0.5);
    setTime({ end, [rule]: roundToDigits(present, 3) });
  };
  return (
    <>
      <SteadyOrInTime isInTime={time !== undefined} onChange={setTransient} />
      {!time && (
        <p className="hint">
          In time, the equation gains ∂u/∂t and starts from an initial formula.
        </p>
      )}
      {time && problem.kind === "transport" && (
        <>
          <FormulaField
            label="Initial value"
            scenarioKey="problem.initial"
            value={problem.initial ?? 0}
            onChange={(initial, gesture) => editProblem({ initial }, gesture)}
          />
          <EndTimeField time={time} />
          <LabeledSegments
            label="The step is set by"
            value={stepRuleOf(time)}
            choices={STEP_RULES}
            onChange={(rule) => chooseRule(rule, time.end)}
          />
        </>
      )}
    </>
  );
}
