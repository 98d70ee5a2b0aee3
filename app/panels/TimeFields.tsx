import type { TimeSpec } from "../../src/scenario/scenario.ts";
import { LabeledSegments, Segmented } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { setTime } from "./time-edits.ts";

const KINDS = [
  { value: "steady", label: "Steady" },
  { value: "transient", label: "In time" },
] as const;

interface SteadyOrInTimeProps {
  readonly isInTime: boolean;
  readonly onChange: (isInTime: boolean) => void;
}

export function SteadyOrInTime({ isInTime, onChange }: SteadyOrInTimeProps) {
  const present = isInTime ? "transient" : "steady";
  return (
    <Segmented
      label="Steady or in time"
      value={present}
      choices={KINDS}
      onChange={(kind) => kind !== present && onChange(!isInTime)}
    />
  );
}

const STEP_RULES = ["automatic", "courant", "step"] as const;
type StepRule = (typeof STEP_RULES)[number];

export function stepRuleOf({ step, courant }: TimeSpec): StepRule {
  if (step !== undefined) return "step";
  return courant === undefined ? "automatic" : "courant";
}

/** How a kind of problem names the rules for its time step, and the value that each starts from. */
export interface StepRules {
  readonly label: string;
  readonly names: Readonly<Record<StepRule, string>>;
  firstValue(rule: "courant" | "step", end: number): number;
}

/** The end time, and what sets the step. */
export function TimeFields({
  time,
  rules,
}: {
  readonly time: TimeSpec;
  readonly rules: StepRules;
}) {
  const { end } = time;
  const choose = (rule: StepRule): void =>
    setTime(rule === "automatic" ? { end } : { end, [rule]: rules.firstValue(rule, end) });
  return (
    <>
      <NumberField
        label="End time"
        value={end}
        isPositive
        onChange={(typed, gesture) => setTime({ ...time, end: typed }, gesture)}
      />
      <LabeledSegments
        label={rules.label}
        value={stepRuleOf(time)}
        choices={STEP_RULES.map((value) => ({ value, label: rules.names[value] }))}
        onChange={(rule) => rule !== stepRuleOf(time) && choose(rule)}
      />
    </>
  );
}
