import { Eye, Maximize } from "lucide-react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { COLOR_MAPS, type View, type ViewMode } from "../../src/scenario/view.ts";
import { Checkbox, type Choice, IconButton, Segmented, Select } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { Menu } from "../controls/Menu.tsx";
import { otherMethodThan } from "../panels/time-edits.ts";
import { editMethods, editView, useDocument, useView } from "../store/document.ts";

const MODES: Readonly<Record<1 | 2, readonly Choice<ViewMode>[]>> = {
  1: [
    { value: "draw", label: "Draw" },
    { value: "surface", label: "Plot" },
    { value: "compare", label: "Compare" },
    { value: "inspect", label: "Inspect" },
    { value: "matrix", label: "Matrix" },
  ],
  2: [
    { value: "draw", label: "Draw" },
    { value: "surface", label: "Surface" },
    { value: "map", label: "Map" },
    { value: "compare", label: "Compare" },
    { value: "inspect", label: "Inspect" },
    { value: "matrix", label: "Matrix" },
  ],
};

const COMPARE_AS = [
  { value: "surface", label: "3D" },
  { value: "map", label: "2D" },
] as const;

const LAYERS = [
  { key: "showMesh", label: "Mesh", isPlanar: true },
  { key: "showContours", label: "Contour lines", isPlanar: true },
  { key: "showStreamlines", label: "Wind’s streamlines", isPlanar: true },
  { key: "showBounds", label: "Tint beyond the bounds", isPlanar: false },
] as const;

function setMode(mode: ViewMode): void {
  if (mode === "compare")
    editMethods((methods) =>
      methods.length > 1 ? methods : [methods[0], otherMethodThan(methods[0])],
    );
  editView({ mode });
}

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

function DisplayMenu({ isPlane }: { readonly isPlane: boolean }) {
  const colorMap = useView("colorMap");
  const colorMaps = COLOR_MAPS.map((value): Choice<View["colorMap"]> => ({
    value,
    label: capitalized(value),
  }));
  return (
    <Menu icon={Eye} label="Display">
      {LAYERS.filter(({ isPlanar }) => isPlane || !isPlanar).map(({ key, label }) => (
        <Layer key={key} name={key} label={label} />
      ))}
      {isPlane && (
        <Select
          label="Colors"
          value={colorMap}
          choices={colorMaps}
          onChange={(name) => editView({ colorMap: name })}
        />
      )}
    </Menu>
  );
}

/** Chooses the view, and what it shows. */
export function ViewBar() {
  const dimension = useDocument(({ scenario }) => dimensionOf(scenario));
  const mode = useView("mode");
  const compareAs = useView("compareAs");
  const difference = useView("difference");
  const isPlane = dimension === 2;
  return (
    <div className="stage-bar row">
      <Segmented
        label="View"
        value={!isPlane && mode === "map" ? "surface" : mode}
        choices={MODES[dimension]}
        onChange={setMode}
      />
      <span className="grow" />
      {mode === "compare" && (
        <>
          <button
            type="button"
            className="quiet"
            aria-pressed={difference}
            title="Show each later method less the first"
            onClick={() => editView({ difference: !difference })}
          >
            Difference
          </button>
          {isPlane && (
            <Segmented
              label="Compare as"
              value={compareAs}
              choices={COMPARE_AS}
              onChange={(value) => editView({ compareAs: value })}
            />
          )}
        </>
      )}
      {isPlane && mode !== "draw" && mode !== "matrix" && (
        <IconButton icon={Maximize} label="Fit the picture" shortcut="0" onClick={fitPicture} />
      )}
      <DisplayMenu isPlane={isPlane} />
    </div>
  );
}
