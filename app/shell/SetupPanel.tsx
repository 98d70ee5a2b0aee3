import { PencilRuler } from "lucide-react";
import type { PartId } from "../../src/catalog/part-names.ts";
import { controlsFor } from "../../src/catalog/parts.ts";
import { Fold } from "../controls/Fold.tsx";
import { startNewDrawing } from "../editor/actions.ts";
import { Heading } from "../panels/Heading.tsx";
import { useDocument, useScenario, useView } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";
import { controlsAmong, dialOf, isSlider } from "./arrangement.ts";
import { Controls } from "./Controls.tsx";

/** What poses a problem. The other folds are one click further away. */
const MAIN_FOLDS = ["Domain", "Wind", "Boundary", "Mesh", "Control"];

const foldIds = (titles: readonly string[]): PartId[] =>
  titles.map((title): PartId => `fold:${title}`);

/** The playground's column of controls. */
export function SetupPanel() {
  const scenario = useScenario();
  const isDrawing = useView("mode") === "draw";
  const titles = useUi()
    .setup.folds(scenario)
    .map(({ title }) => title);
  const further = titles.filter((title) => !MAIN_FOLDS.includes(title));
  const offered = controlsAmong(
    controlsFor(scenario).map(({ id }) => id),
    scenario,
  );
  const sliders = offered.filter((id) => isSlider(id) && id !== "cells" && id !== dialOf(scenario));
  // Another document starts again at the top of the panel.
  const opening = useDocument((state) => state.opening);
  return (
    <aside key={opening} id="setup" className="setup" aria-label="Set-up" tabIndex={-1}>
      <div className="setup-block stack">
        <Heading />
        <Controls ids={["equation", ...sliders]} />
        {!isDrawing && (
          <button type="button" className="invitation" onClick={startNewDrawing}>
            <PencilRuler aria-hidden /> Draw your own domain
          </button>
        )}
      </div>
      <Controls ids={foldIds(titles.filter((title) => MAIN_FOLDS.includes(title)))} />
      <div className="setup-block stack">
        <Controls ids={offered.filter((id) => id === "method" || id === "wind")} />
      </div>
      <Fold title="More settings" summary={further.join(", ")} holds={further}>
        <Controls ids={foldIds(further)} />
      </Fold>
    </aside>
  );
}
