import { roundToDigits } from "../../../src/core/format.ts";
import { useDocument, useScenario } from "../../store/document.ts";
import { Easel } from "../../views/paint/Easel.tsx";
import { type StrokeList, strokeMedium } from "../../views/paint/strokes.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { editControl } from "./control-edits.ts";

const TARGET_STROKES: StrokeList = {
  read() {
    const { problem } = useDocument.getState().scenario;
    return (problem.kind === "control" && problem.strokes) || [];
  },
  write: (strokes, gesture) => editControl({ strokes }, gesture),
};

/** The target under a brush, beside the state that the best control reaches. */
export function PaintView({ panes }: PanesProps) {
  // The medium is read from the document, and is made anew with each edit.
  useScenario();
  const plot = panes.find((pane) => pane.plot)?.plot;
  if (plot?.picture.scenario.problem.kind !== "control") return null;
  const medium = strokeMedium(TARGET_STROKES, "to paint the target that you want.", () =>
    roundToDigits(plot.scale.max, 2),
  );
  return <Easel panes={panes} plot={plot} medium={medium} />;
}
