import { CONTROL } from "../../../src/control/kind.ts";
import { FIELD_CHOICES } from "../../../src/scenario/view.ts";
import { editView, useView } from "../../store/document.ts";
import { useMode } from "../../views/modes.ts";

export function ControlFieldSelect() {
  const field = useView("field");
  const mode = useMode();
  // Draw and Paint have fields of their own.
  if (mode === "draw" || mode === "paint") return null;
  const isComparing = mode === "compare";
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
          {name === "all" ? "All fields" : CONTROL.fields[name].label}
        </option>
      ))}
    </select>
  );
}
