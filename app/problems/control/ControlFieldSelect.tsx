import { CONTROL } from "../../../src/control/kind.ts";
import { FIELD_CHOICES } from "../../../src/scenario/view.ts";
import { editView, useView } from "../../store/document.ts";
import { useMode } from "../../views/modes.ts";

/** The choices of several fields, and the one field that Compare shows for each. */
const GROUPS: Readonly<Record<string, { label: string; compared: string } | undefined>> = {
  all: { label: "All fields", compared: "control" },
  "state-and-target": { label: "State and target", compared: "state" },
  "state-and-control": { label: "State and control", compared: "control" },
};

export function ControlFieldSelect() {
  const field = useView("field");
  const mode = useMode();
  // Draw and Paint have fields of their own.
  if (mode === "draw" || mode === "paint") return null;
  const isComparing = mode === "compare";
  const offered = FIELD_CHOICES.filter((name) => !GROUPS[name] || !isComparing);
  return (
    <select
      className="field-select"
      aria-label="Field"
      value={(isComparing && GROUPS[field]?.compared) || field}
      onChange={({ target }) =>
        editView({ field: offered[target.selectedIndex], range: undefined })
      }
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {GROUPS[name]?.label ?? CONTROL.fields[name].label}
        </option>
      ))}
    </select>
  );
}
