import { roundToDigits } from "../../../../src/core/format.ts";
import type { TimeSpec } from "../../../../src/scenario/scenario.ts";
import { LabeledSegments } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { useScenario } from "../../../store/document.ts";
import { usePicture } from "../../../store/results.ts";
import { editProblem } from "../../../store/edit-problem.ts";
import { setTime, setTransient } from "../../../panels/time-edits.ts";
import { EndTimeField, SteadyOrInTime } from "../../../panels/time-fields.tsx";

const STEP_RULES = [
  { value: "accuracy", label: "Accuracy" },
  { value: "courant", label: "Courant" },
  { value: "step", label: "Time step" },
] as const;

type StepRule = (typeof STEP_RULES)[number]["value"];

function stepRuleOf({ step, courant }: TimeSpec): StepRule {
  if (step !== undefined) return "step";
  return courant === undefined ? "accuracy" : "courant";
}

export function TimePanel() {
  const { time, problem } = useScenario();
  const solved = usePicture()?.summary?.time;
  const chooseRule = (rule: StepRule, end: number): void => {
    if (rule === "accuracy") return setTime({ end });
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
