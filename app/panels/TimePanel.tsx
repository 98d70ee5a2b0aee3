import { roundToDigits } from "../../src/core/format.ts";
import { LabeledSegments, Segmented } from "../controls/choices.tsx";
import { FormulaField } from "../controls/FormulaField.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { useScenario } from "../store/document.ts";
import { usePicture } from "../store/results.ts";
import { editProblem } from "./edit-problem.ts";
import { setTime, setTransient } from "./time-edits.ts";

const KINDS = [
  { value: "steady", label: "Steady" },
  { value: "transient", label: "In time" },
] as const;

const STEP_RULES = [
  { value: "courant", label: "Courant number" },
  { value: "step", label: "Time step" },
] as const;

export default function TimePanel() {
  const { time, problem } = useScenario();
  const solved = usePicture()?.summary?.time;
  const chooseRule = (rule: "courant" | "step", end: number): void => {
    const present = solved?.[rule] || (rule === "step" ? end / 100 : 0.5);
    setTime({ end, [rule]: roundToDigits(present, 3) });
  };
  return (
    <>
      <Segmented
        label="Steady or in time"
        value={time ? "transient" : "steady"}
        choices={KINDS}
        onChange={(kind) => (kind === "transient") !== Boolean(time) && setTransient(!time)}
      />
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
          <NumberField
            label="End time"
            value={time.end}
            isPositive
            onChange={(end, gesture) => setTime({ ...time, end }, gesture)}
          />
          <LabeledSegments
            label="The step is set by"
            value={time.step === undefined ? "courant" : "step"}
            choices={STEP_RULES}
            onChange={(rule) => chooseRule(rule, time.end)}
          />
        </>
      )}
    </>
  );
}
