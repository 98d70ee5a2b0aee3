import type { ViewMode } from "../../src/scenario/view.ts";
import { otherMethodThan } from "../panels/time-edits.ts";
import { editMethods, editView } from "../store/document.ts";

/** Switches the view. Compare gets a second method if it has none. */
export function setMode(mode: ViewMode): void {
  if (mode === "compare") {
    editMethods((methods) =>
      methods.length > 1 ? methods : [methods[0], otherMethodThan(methods[0])],
    );
  }
  editView({ mode });
}
