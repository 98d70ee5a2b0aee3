import type { TimeSpec } from "../../src/scenario/scenario.ts";
import { Segmented } from "../controls/choices.tsx";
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

export function EndTimeField({ time }: { readonly time: TimeSpec }) {
  return (
    <NumberField
      label="End time"
      value={time.end}
      isPositive
      onChange={(end, gesture) => setTime({ ...time, end }, gesture)}
    />
  );
}

export type StepRule = "automatic" | "courant" | "step";

export function stepRuleOf({ step, courant }: TimeSpec): StepRule {
  if (step !== undefined) return "step";
  return courant === undefined ? "automatic" : "courant";
}
