import { depthOf } from "../../src/catalog/kinds.ts";
import { fittingSweep, type FullSweep } from "../../src/sweep/choices.ts";
import type { SweepPoint } from "../../src/sweep/run.ts";
import { editScenario, openDocument, useDocument } from "../store/document.ts";
import { uiOf } from "../views/ui-of.ts";

/** Writes the sweep into the scenario, less whatever the change has made pointless. */
export function setSweep(sweep: FullSweep, gesture?: string): void {
  editScenario(
    (scenario) => ({ ...scenario, sweep: fittingSweep({ ...scenario, sweep }) }),
    gesture,
  );
}

/** Shows the point's solution. It keeps the sweep, and undo leads back to the chart. */
export function openPoint(point: SweepPoint, sweep: FullSweep): void {
  const { scenario, view } = useDocument.getState();
  const mode = depthOf(scenario) ? "surface" : uiOf(scenario).homeMode;
  openDocument({
    scenario: { ...point.scenario, title: scenario.title, sweep },
    view: { ...view, mode, moment: undefined },
  });
}
