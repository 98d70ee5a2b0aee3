import type { PartId } from "../../src/catalog/part-names.ts";
import { partsFor } from "../../src/catalog/parts.ts";
import { editView, useDocument } from "../store/document.ts";
import { useNamedParts } from "../store/presented.ts";
import { PartChecklist } from "./PartChecklist.tsx";

/** Chooses what stays beside the picture in a presentation. */
export function ControlChooser() {
  // A presentation has the player whenever there is something to play.
  const offered = partsFor(useDocument()).filter(({ id }) => id !== "player");
  const shown = useNamedParts() ?? [];
  const toggle = (toggled: PartId, isChecked: boolean): void => {
    const kept = offered.filter(({ id }) => (id === toggled ? isChecked : shown.includes(id)));
    editView({ presentedControls: kept.map(({ id }) => id) });
  };
  return <PartChecklist offered={offered} shown={shown} onToggle={toggle} />;
}
