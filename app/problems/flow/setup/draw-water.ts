import { chooseLayer } from "../../../editor/editor-store.ts";
import { editView } from "../../../store/document.ts";

/** Opens the editor on the layer of the water. */
export function drawWater(): void {
  editView({ mode: "draw" });
  chooseLayer("water");
  // On a phone the picture lies above the controls.
  document.querySelector("main")?.scrollIntoView({ block: "nearest" });
}
