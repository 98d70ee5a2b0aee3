import type { PartId, PartKind } from "../../src/catalog/part-names.ts";
import { partsFor } from "../../src/catalog/parts.ts";
import { Checkbox } from "../controls/choices.tsx";
import { editView, useDocument } from "../store/document.ts";
import { useNamedParts } from "../store/presented.ts";

const HEADINGS: Readonly<Record<PartKind, string>> = {
  control: "Controls",
  number: "Numbers",
  chart: "Charts",
};

/** Chooses what stays beside the picture in a presentation. */
export function ControlChooser() {
  const offered = partsFor(useDocument());
  const shown = useNamedParts() ?? [];
  const toggle = (toggled: PartId, isChecked: boolean): void => {
    const kept = offered.filter(({ id }) => (id === toggled ? isChecked : shown.includes(id)));
    editView({ presentedControls: kept.map(({ id }) => id) });
  };
  return Object.entries(HEADINGS).map(([kind, heading]) => (
    <section key={kind} aria-label={heading}>
      <h2>{heading}</h2>
      {offered
        .filter((part) => part.kind === kind)
        .map(({ id, label }) => (
          <Checkbox
            key={id}
            label={label}
            isChecked={shown.includes(id)}
            onChange={(isChecked) => toggle(id, isChecked)}
          />
        ))}
    </section>
  ));
}
