import { Eye, Maximize } from "lucide-react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { COLOR_MAPS, type View } from "../../src/scenario/view.ts";
import { type Choice, Segmented, Select } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { Menu } from "../controls/Menu.tsx";
import { editView, useDocument, useScenario, useView } from "../store/document.ts";
import { comparedAs, useShownView, viewsFor } from "../views/modes.ts";
import { useUi } from "../views/ui-of.ts";
import { setMode } from "./set-mode.ts";

const COMPARE_AS = [
  { value: "surface", label: "3D" },
  { value: "map", label: "2D" },
] as const;

function fitPicture(): void {
  const { orbit } = useDocument.getState().view;
  editView({ window: undefined, orbit: { ...orbit, zoom: 1, pan: [0, 0] } });
}

function DisplayMenu({ isPlane }: { readonly isPlane: boolean }) {
  const scenario = useScenario();
  const { Layers } = useUi().results;
  const colorMap = useView("colorMap");
  const colorMaps = COLOR_MAPS.map((value): Choice<View["colorMap"]> => ({
    value,
    label: capitalized(value),
  }));
  return (
    <Menu icon={Eye} label="Display">
      <Layers scenario={scenario} />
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

/** Chooses the view, and what it shows. */
export function ViewBar() {
  const scenario = useScenario();
  const { mode, isChart, isSideBySide } = useShownView();
  const compareAs = useDocument(comparedAs);
  const difference = useView("difference");
  const isPlane = dimensionOf(scenario) === 2;
  const { FieldSelect } = useUi().results;
  const choices = viewsFor(scenario).map(({ mode, label }) => ({ value: mode, label }));
  return (
    <div className="stage-bar row">
      <Segmented label="View" value={mode} choices={choices} onChange={setMode} />
      <span className="grow" />
      {FieldSelect && !isChart && <FieldSelect scenario={scenario} />}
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
      {isSideBySide && isPlane && (
        <Segmented
          label="Compare as"
          value={compareAs}
          choices={COMPARE_AS}
          onChange={(value) => editView({ compareAs: value })}
        />
      )}
      {!isChart && <DisplayMenu isPlane={isPlane} />}
    </div>
  );
}
