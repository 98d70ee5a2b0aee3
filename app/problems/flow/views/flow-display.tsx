import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import { FLOW_MARKS } from "../../../../src/scenario/view.ts";
import { Select } from "../../../controls/choices.tsx";
import { capitalized } from "../../../controls/formula-check.ts";
import { editView, useView } from "../../../store/document.ts";
import { LayerCheckbox } from "../../../views/LayerCheckbox.tsx";
import { useIsSurface, useMode } from "../../../views/modes.ts";
import { flowFieldsFor, QUANTITIES, shownFlowField } from "./flow-fields.ts";

function FlowMarksSelect() {
  const marks = useView("flowMarks") ?? "tracers";
  const choices = FLOW_MARKS.map((value) => ({ value, label: capitalized(value) }));
  return (
    <Select
      label="Motion on maps"
      value={marks}
      choices={choices}
      onChange={(flowMarks) => editView({ flowMarks })}
    />
  );
}

export function FlowLayers({ scenario }: { readonly scenario: FlowScenario }) {
  const isVolume = useIsSurface() && scenario.problem.depth !== undefined;
  return (
    <>
      {!isVolume && <LayerCheckbox name="showMesh" />}
      <LayerCheckbox name="showContours" />
      {isVolume ? <LayerCheckbox name="showStreamlines" /> : <FlowMarksSelect />}
    </>
  );
}

export function FlowFieldSelect({ scenario }: { readonly scenario: FlowScenario }) {
  const mode = useMode();
  const flowField = useView("flowField");
  const offered = flowFieldsFor(scenario, mode);
  if (mode === "paint") return null;
  return (
    <select
      className="field-select"
      aria-label="Field"
      value={shownFlowField(scenario, { mode, flowField })}
      onChange={({ target }) =>
        editView({ flowField: offered[target.selectedIndex], range: undefined })
      }
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {name === "all" ? "Three fields" : QUANTITIES[name].label}
        </option>
      ))}
    </select>
  );
}
