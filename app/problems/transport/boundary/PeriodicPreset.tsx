import { Repeat } from "lucide-react";
import { periodicAxes } from "../../../../src/mesh/domain.ts";
import { isFlowWind, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { applyEditInPlace } from "../../../editor/commit.ts";
import { withPeriodic } from "../../../editor/edits/periodic.ts";
import { CONDITION_LABELS } from "../../../views/condition-look.ts";

interface PeriodicPresetProps {
  readonly scenario: ScalarScenario;
  readonly axis: 0 | 1;
  readonly onClose: () => void;
}

/** Joins a side to the opposite one, or parts the two again. */
export function PeriodicPreset({ scenario, axis, onClose }: PeriodicPresetProps) {
  const isOn = periodicAxes(scenario.domain).includes(axis);
  const isBarred = !isOn && isFlowWind(scenario.problem.wind);
  return (
    <button
      type="button"
      title={isBarred ? "A computed flow takes no periodic sides" : "Joined to the opposite side"}
      aria-pressed={isOn}
      disabled={isBarred}
      onClick={() => applyEditInPlace((before) => withPeriodic(before, axis, !isOn)) && onClose()}
    >
      <Repeat aria-hidden color="var(--periodic)" />
      {CONDITION_LABELS.periodic}
    </button>
  );
}
