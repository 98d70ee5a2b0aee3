import { objectionTo } from "../../../src/catalog/objections.ts";
import { periodicAxes } from "../../../src/mesh/domain.ts";
import { Checkbox } from "../../controls/choices.tsx";
import { useScenario } from "../../store/document.ts";
import { applyEdit } from "../commit.ts";
import { canRepeat, withPeriodic } from "../edits/periodic.ts";

/** A box for each direction in which the domain repeats, or could. */
export function PeriodicFields() {
  const scenario = useScenario();
  const { domain } = scenario;
  const joined = periodicAxes(domain);
  const isOffered = (axis: 0 | 1): boolean =>
    joined.includes(axis) ||
    (canRepeat(domain, axis) && !objectionTo(withPeriodic(scenario, axis, true)));
  const offered = ([0, 1] as const).filter(isOffered);
  if (offered.length === 0) return null;
  return (
    <div className="columns">
      {offered.map((axis) => (
        <Checkbox
          key={axis}
          label={domain.kind === "interval" ? "Periodic ends" : `Periodic in ${"xy"[axis]}`}
          isChecked={joined.includes(axis)}
          onChange={(isOn) => applyEdit((before) => withPeriodic(before, axis, isOn))}
        />
      ))}
    </div>
  );
}
