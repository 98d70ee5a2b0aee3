import { create } from "zustand";
import { editView } from "../../../store/document.ts";
import { useSession } from "../../../store/session.ts";

export type PaintChoice = "source" | "initial" | "dye";

/** What the brush paints in a run in time. A steady problem has only its source. */
export const usePaintChoice = create<{ readonly choice: PaintChoice }>()(() => ({ choice: "dye" }));

/** Opens the Paint view with this under the brush. */
export function startPainting(choice: PaintChoice): void {
  usePaintChoice.setState({ choice });
  if (choice === "initial") useSession.setState({ isPlaying: false });
  editView({ mode: "paint", ...(choice === "initial" && { moment: 0 }) });
}
