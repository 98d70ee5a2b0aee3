import { X } from "lucide-react";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { type FullSweep, measuresFor, methodKindsFor } from "../../src/sweep/choices.ts";
import { MEASURES } from "../../src/sweep/measures.ts";
import { methodNames } from "../../src/sweep/report.ts";
import { MAX_SWEPT_METHODS } from "../../src/scenario/sweep-spec.ts";
import { takesDegree } from "../../src/sweep/variables.ts";
import { IconButton, Select } from "../controls/choices.tsx";
import { useTheme } from "../store/theme.ts";
import { RangeFields, VariableSelect } from "./AxisFields.tsx";
import { FluxSideSelect } from "./FluxSideSelect.tsx";
import { setSweep } from "./sweep-edits.ts";

interface SweepControlsProps {
  readonly scenario: Scenario;
  readonly sweep: FullSweep;
}

function MethodChips({ scenario, sweep }: SweepControlsProps) {
  const { series } = useTheme();
  const { methods, over } = sweep;
  const variesDegree = over.some(({ vary }) => vary === "degree");
  // The scenario's own method comes with the options that the side panel has given it.
  const candidates = [scenario.method, ...methodKindsFor(scenario).map((kind) => ({ kind }))];
  const offered = new Map(
    candidates
      .filter((method) => !variesDegree || takesDegree(scenario, method))
      .map((method) => [methodLabel(method), method]),
  );
  for (const method of methods) offered.delete(methodLabel(method));
  const add = (label: string): void => {
    const method = offered.get(label);
    if (method) setSweep({ ...sweep, methods: [...methods, method] });
  };
  return (
    <div className="row wrap sweep-methods" role="group" aria-label="Swept methods">
      {methodNames(sweep).map((name, index) => (
        <span key={index} className="sweep-chip">
          <span className="swatch" style={{ background: series[index] }} />
          {name}
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            disabled={methods.length === 1}
            onClick={() => setSweep({ ...sweep, methods: methods.toSpliced(index, 1) })}
          />
        </span>
      ))}
      {methods.length < MAX_SWEPT_METHODS && offered.size > 0 && (
        <select aria-label="Add a method" value="" onChange={({ target }) => add(target.value)}>
          <option value="">Add a method…</option>
          {[...offered.keys()].map((label) => (
            <option key={label}>{label}</option>
          ))}
        </select>
      )}
    </div>
  );
}

export function SweepControls(props: SweepControlsProps) {
  const { scenario, sweep } = props;
  return (
    <div className="sweep-controls">
      <VariableSelect {...props} index={0} />
      <RangeFields {...props} index={0} />
      <VariableSelect {...props} index={1} />
      <RangeFields {...props} index={1} />
      <div className="sweep-measure">
        <Select
          label="Measure"
          value={sweep.measure}
          choices={measuresFor(scenario, sweep.methods).map((value) => ({
            value,
            label: MEASURES[value].label,
          }))}
          onChange={(measure) => setSweep({ ...sweep, measure })}
        />
        {sweep.measure === "flux" && <FluxSideSelect scenario={scenario} />}
      </div>
      <MethodChips {...props} />
    </div>
  );
}
