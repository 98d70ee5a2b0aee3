import { FilePlus2, PencilRuler } from "lucide-react";
import type { Domain, Range } from "../../src/mesh/domain.ts";
import { type Choice, Segmented } from "../controls/choices.tsx";
import { editView, useDocument, useView } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";
import { convertTo, startNewDrawing } from "./actions.ts";
import { applyEdit } from "./commit.ts";
import { useWaterBeingDrawn } from "./drawn-layer.ts";
import type { DrawnKind } from "./edits/convert.ts";
import { LayerSwitch } from "./LayerSwitch.tsx";
import { AxisSwitch } from "./panels/AxisSwitch.tsx";
import { ImportButton } from "./panels/ImportButton.tsx";
import { ImportedSides } from "./panels/ImportedSides.tsx";
import { PeriodicFields } from "./panels/PeriodicFields.tsx";
import { RangeFields } from "./panels/RangeFields.tsx";
import { ShapeList } from "./panels/ShapeList.tsx";
import "./panels.css";

const KINDS: readonly Choice<DrawnKind>[] = [
  { value: "interval", label: "Interval" },
  { value: "rectangle", label: "Rectangle" },
  { value: "shapes", label: "Drawn" },
];

function setDomain(domain: Domain, gesture?: string): void {
  applyEdit((scenario) => ({ ...scenario, domain }), gesture);
}

export function DomainPanel() {
  const domain = useDocument(({ scenario }) => scenario.domain);
  const { toInterval } = useUi().editor;
  const water = useWaterBeingDrawn();
  const mode = useView("mode");
  const extent = (axis: "x" | "y", range: Range) => (
    <RangeFields
      of={axis}
      range={range}
      onChange={(to, id) => setDomain({ ...domain, [axis]: to }, id)}
    />
  );
  if (water) {
    return (
      <>
        <LayerSwitch />
        <ShapeList shapes={water} />
      </>
    );
  }
  return (
    <>
      <LayerSwitch />
      <Segmented
        label="Kind of domain"
        value={domain.kind === "imported" ? undefined : domain.kind}
        choices={KINDS.filter(({ value }) => value !== "interval" || toInterval)}
        onChange={convertTo}
      />
      {domain.kind === "shapes" && <ShapeList shapes={domain.shapes} />}
      {domain.kind === "imported" && <ImportedSides domain={domain} />}
      {(domain.kind === "interval" || domain.kind === "rectangle") && extent("x", domain.x)}
      {domain.kind === "rectangle" && extent("y", domain.y)}
      <PeriodicFields />
      <AxisSwitch />
      {mode !== "draw" && (
        <div className="columns">
          <button type="button" onClick={() => editView({ mode: "draw" })}>
            <PencilRuler aria-hidden />
            Edit it
          </button>
          <button type="button" onClick={startNewDrawing}>
            <FilePlus2 aria-hidden />
            New drawing
          </button>
        </div>
      )}
      <ImportButton />
    </>
  );
}
