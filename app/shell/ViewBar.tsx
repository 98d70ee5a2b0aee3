import { ChevronDown, Eye, Maximize } from "lucide-react";
import { useShallow } from "zustand/shallow";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { COLOR_MAPS, type View } from "../../src/scenario/view.ts";
import { Checkbox, type Choice, Segmented, Select } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { Menu } from "../controls/Menu.tsx";
import { editView, useDocument, useScenario, useView } from "../store/document.ts";
import { useIsShown } from "../store/presented.ts";
import { FigureOptions } from "../views/FigureOptions.tsx";
import { comparedAs, offeredViews, useShownView } from "../views/modes.ts";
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

function DisplayMenu() {
  const scenario = useScenario();
  const { mode, isSideBySide } = useShownView();
  const { Layers } = useUi().results;
  const colorMap = useView("colorMap");
  const compareAs = useDocument(comparedAs);
  const isDifference = useView("difference");
  const isPlane = dimensionOf(scenario) === 2;
  const colorMaps = COLOR_MAPS.map((value): Choice<View["colorMap"]> => ({
    value,
    label: capitalized(value),
  }));
  return (
    <Menu icon={Eye} label="Display">
      {isSideBySide && isPlane && (
        <Segmented
          label="Compare as"
          value={compareAs}
          choices={COMPARE_AS}
          onChange={(value) => editView({ compareAs: value })}
        />
      )}
      {mode === "compare" && (
        <Checkbox
          label="Difference from the first"
          isChecked={isDifference}
          onChange={(difference) => editView({ difference })}
        />
      )}
      <Layers scenario={scenario} />
      <FigureOptions />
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

/** The views of the solution are tabs. Those that study it share a menu. */
function ViewChoice() {
  const views = useDocument(useShallow(offeredViews));
  const shown = useShownView();
  const studies = views.filter(({ mode, isChart }) => isChart || mode === "inspect");
  const tabs = views.filter((view) => !studies.includes(view));
  const isStudying = studies.includes(shown);
  return (
    <>
      <Segmented
        label="View"
        value={shown.mode}
        choices={tabs.map(({ mode, label }) => ({ value: mode, label }))}
        onChange={setMode}
      />
      <div className="studies" role="group" aria-label="Further views">
        <Menu
          icon={ChevronDown}
          label={isStudying ? shown.label : "Study"}
          isWordy
          isCurrent={isStudying}
          closesOnClick
        >
          {studies.map(({ mode, label }) => (
            <button key={mode} type="button" className="quiet" onClick={() => setMode(mode)}>
              {label}
            </button>
          ))}
        </Menu>
      </div>
    </>
  );
}

/** Chooses the view, and what it shows. */
export function ViewBar() {
  const scenario = useScenario();
  const { isChart } = useShownView();
  const { FieldSelect } = useUi().results;
  const isShown = useIsShown();
  return (
    <div className="stage-bar row">
      {isShown("views") && <ViewChoice />}
      {isShown("field") && FieldSelect && !isChart && <FieldSelect scenario={scenario} />}
      {isShown("views") && !isChart && <DisplayMenu />}
    </div>
  );
}
