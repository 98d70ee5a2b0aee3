import { Eye, Maximize } from "lucide-react";
import { type FlowScenario, isFlow } from "../../src/scenario/flow-spec.ts";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { COLOR_MAPS, FIELD_CHOICES, FLOW_MARKS, type View } from "../../src/scenario/view.ts";
import { Checkbox, type Choice, Segmented, Select } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { Menu } from "../controls/Menu.tsx";
import { editView, useDocument, useMode, useScenario, useView } from "../store/document.ts";
import { modesFor, setsSideBySide, showsFields } from "../store/modes.ts";
import { FIELDS } from "../views/build-panes.ts";
import { flowFieldsFor, QUANTITIES, shownFlowField } from "../views/flow-fields.ts";
import { setMode } from "./set-mode.ts";

const COMPARE_AS = [
  { value: "surface", label: "3D" },
  { value: "map", label: "2D" },
] as const;

const LAYERS = [
  { key: "showMesh", label: "Mesh", isPlanar: true, fitsFlow: true },
  { key: "showContours", label: "Contour lines", isPlanar: true, fitsFlow: true },
  { key: "showStreamlines", label: "Wind’s streamlines", isPlanar: true, fitsFlow: false },
  { key: "showBounds", label: "Tint beyond the bounds", isPlanar: false, fitsFlow: false },
] as const;

const VOLUME_LAYERS = [
  { key: "showContours", label: "Contour lines" },
  { key: "showStreamlines", label: "Streamlines" },
] as const;

function fitPicture(): void {
  const { orbit } = useDocument.getState().view;
  editView({ window: undefined, orbit: { ...orbit, zoom: 1, pan: [0, 0] } });
}

function Layer({
  name,
  label,
}: {
  readonly name: (typeof LAYERS)[number]["key"];
  readonly label: string;
}) {
  return (
    <Checkbox
      label={label}
      isChecked={useView(name)}
      onChange={(isChecked) => editView({ [name]: isChecked })}
    />
  );
}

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

function DisplayMenu({ isPlane }: { readonly isPlane: boolean }) {
  const hasFlow = useDocument(({ scenario }) => isFlow(scenario));
  const mode = useMode();
  const isVolume = useDocument(
    ({ scenario, view }) =>
      isFlow(scenario) &&
      scenario.problem.depth !== undefined &&
      (mode === "compare" ? view.compareAs : mode) === "surface",
  );
  const layers = LAYERS.filter(({ isPlanar, fitsFlow }) =>
    hasFlow ? fitsFlow : isPlane || !isPlanar,
  );
  const colorMap = useView("colorMap");
  const colorMaps = COLOR_MAPS.map((value): Choice<View["colorMap"]> => ({
    value,
    label: capitalized(value),
  }));
  return (
    <Menu icon={Eye} label="Display">
      {(isVolume ? VOLUME_LAYERS : layers).map(({ key, label }) => (
        <Layer key={key} name={key} label={label} />
      ))}
      {hasFlow && !isVolume && <FlowMarksSelect />}
      {isPlane && (
        <Select
          label="Colors"
          value={colorMap}
          choices={colorMaps}
          onChange={(name) => editView({ colorMap: name })}
        />
      )}
      {isPlane && (
        <button type="button" onClick={fitPicture}>
          <Maximize aria-hidden /> Fit the picture
        </button>
      )}
    </Menu>
  );
}

function FieldSelect() {
  const field = useView("field");
  const isComparing = useMode() === "compare";
  const offered = FIELD_CHOICES.filter((name) => name !== "all" || !isComparing);
  return (
    <select
      className="field-select"
      aria-label="Field"
      value={isComparing && field === "all" ? "control" : field}
      onChange={({ target }) => editView({ field: offered[target.selectedIndex] })}
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {name === "all" ? "All fields" : FIELDS[name].label}
        </option>
      ))}
    </select>
  );
}

function FlowFieldSelect({ scenario }: { readonly scenario: FlowScenario }) {
  const mode = useMode();
  const flowField = useView("flowField");
  const offered = flowFieldsFor(scenario, mode);
  return (
    <select
      className="field-select"
      aria-label="Field"
      value={shownFlowField(scenario, { mode, flowField })}
      onChange={({ target }) => editView({ flowField: offered[target.selectedIndex] })}
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {name === "all" ? "Three fields" : QUANTITIES[name].label}
        </option>
      ))}
    </select>
  );
}

/** Chooses the view, and what it shows. */
export function ViewBar() {
  const scenario = useScenario();
  const mode = useMode();
  const compareAs = useView("compareAs");
  const difference = useView("difference");
  const isPlane = dimensionOf(scenario) === 2;
  const hasPanes = setsSideBySide(mode, scenario);
  const hasFieldChoice =
    scenario.problem.kind === "control" && ["surface", "map", "compare"].includes(mode);
  return (
    <div className="stage-bar row">
      <Segmented label="View" value={mode} choices={modesFor(scenario)} onChange={setMode} />
      <span className="grow" />
      {hasFieldChoice && <FieldSelect />}
      {isFlow(scenario) && showsFields(mode) && <FlowFieldSelect scenario={scenario} />}
      {mode === "compare" && (
        <button
          type="button"
          className="quiet"
          aria-pressed={difference}
          title="Show each later method less the first"
          onClick={() => editView({ difference: !difference })}
        >
          Difference
        </button>
      )}
      {hasPanes && isPlane && (
        <Segmented
          label="Compare as"
          value={compareAs}
          choices={COMPARE_AS}
          onChange={(value) => editView({ compareAs: value })}
        />
      )}
      {showsFields(mode) && <DisplayMenu isPlane={isPlane} />}
    </div>
  );
}
