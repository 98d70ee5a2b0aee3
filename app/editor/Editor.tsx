import { useDocument } from "../store/document.ts";
import type { ViewEntry } from "../views/problem-ui.ts";
import { IntervalEditor } from "./IntervalEditor.tsx";
import { PlaneEditor } from "./PlaneEditor.tsx";
import "./panels.css";
import "./editor.css";
import "./layers/layers.css";

/** The Draw view. It starts afresh with each document that is opened. */
function Editor() {
  const domain = useDocument(({ scenario }) => scenario.domain);
  const opening = useDocument((state) => state.opening);
  if (domain.kind !== "interval") return <PlaneEditor key={opening} />;
  return <IntervalEditor key={opening} x={domain.x} isPeriodic={domain.periodic ?? false} />;
}

/** It fades only the solution under the drawing. */
export const DRAW_VIEW: ViewEntry = {
  mode: "draw",
  label: "Draw",
  Component: Editor,
  hasBars: true,
  fadesItself: true,
};
