import type { Scenario } from "../../src/scenario/scenario.ts";
import { firstAxis, type FullSweep, variablesFor } from "../../src/sweep/choices.ts";
import { pointCount } from "../../src/sweep/plan.ts";
import { MAX_POINTS, type SweepAxis } from "../../src/scenario/sweep-spec.ts";
import { axisLabel, type Varied, VARIABLES } from "../../src/sweep/variables.ts";
import { Checkbox, Select } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { setSweep } from "./sweep-edits.ts";

const NOTHING = "Nothing else";

interface AxisFieldsProps {
  readonly scenario: Scenario;
  readonly sweep: FullSweep;
  readonly index: 0 | 1;
}

/** How many values this axis may have within the limit on points. */
function maxValueCount({ sweep, index }: AxisFieldsProps): number {
  const others = pointCount({ ...sweep, over: sweep.over.toSpliced(index, 1) });
  return Math.max(2, Math.floor(MAX_POINTS / others));
}

function setAxis({ sweep, index }: AxisFieldsProps, axis?: SweepAxis, gesture?: string): void {
  setSweep({ ...sweep, over: sweep.over.toSpliced(index, 1, ...(axis ? [axis] : [])) }, gesture);
}

export function VariableSelect(props: AxisFieldsProps) {
  const { scenario, sweep, index } = props;
  const axis = sweep.over.at(index);
  // The first variable may take the second's place, which then falls away.
  const offered = variablesFor(scenario, sweep.methods, index === 1 ? sweep.over[0] : undefined);
  const labelOf = (varied: Varied): string => axisLabel(varied, sweep.methods);
  const chosen = axis ? labelOf(axis) : NOTHING;
  const labels = new Set([...(index === 1 ? [NOTHING] : []), ...offered.map(labelOf), chosen]);
  const startOf = (varied: Varied): SweepAxis => {
    const first = firstAxis(scenario, sweep.methods, varied);
    return { ...first, count: Math.min(first.count, maxValueCount(props)) };
  };
  const choose = (label: string): void => {
    const varied = offered.find((candidate) => labelOf(candidate) === label);
    const over = sweep.over.toSpliced(index, 1, ...(varied ? [startOf(varied)] : []));
    // Whoever refines wants to see the error fall.
    const refines = index === 0 && (varied?.vary === "size" || varied?.vary === "degree");
    const measure = refines && sweep.measure === "overshoot" ? "error" : sweep.measure;
    setSweep({ ...sweep, over, measure });
  };
  return (
    <Select
      label={index === 0 ? "Vary" : "And vary"}
      value={chosen}
      choices={[...labels].map((label) => ({ value: label, label }))}
      onChange={choose}
    />
  );
}

export function RangeFields(props: AxisFieldsProps) {
  const axis = props.sweep.over.at(props.index);
  if (!axis) return null;
  const label = axisLabel(axis, props.sweep.methods);
  const isLog = axis.scale === "log";
  const maxCount = maxValueCount(props);
  const endField = (end: "from" | "to", word: string) => (
    <NumberField
      label={word}
      name={`${label}: ${end}`}
      value={axis[end]}
      digits={4}
      isPositive={isLog || VARIABLES[axis.vary].isPositive}
      isInteger={axis.vary === "degree"}
      onChange={(value, gesture) => setAxis(props, { ...axis, [end]: value }, gesture)}
    />
  );
  return (
    <div className="sweep-range">
      {endField("from", "From")}
      {endField("to", "To")}
      <NumberField
        label="Values"
        name={`${label}: values`}
        value={axis.count}
        isInteger
        min={2}
        whyNot={(count) =>
          count > maxCount
            ? `At most ${maxCount}: a sweep has up to ${MAX_POINTS} points.`
            : undefined
        }
        onChange={(count, gesture) => setAxis(props, { ...axis, count }, gesture)}
      />
      {(isLog || Math.min(axis.from, axis.to) > 0) && (
        <Checkbox
          label={
            <>
              Log<span className="visually-hidden"> scale for {label}</span>
            </>
          }
          isChecked={isLog}
          onChange={(isChecked) => setAxis(props, { ...axis, scale: isChecked ? "log" : "linear" })}
        />
      )}
    </div>
  );
}
