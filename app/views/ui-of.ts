import type { Scenario } from "../../src/scenario/scenario.ts";
import { useDocument } from "../store/document.ts";
import type { Pane } from "./plot.ts";
import type { ProblemUi } from "./problem-ui.ts";

let lookUp: (scenario: Scenario) => ProblemUi;

/** The shell hands down its table of kinds, which the folders below it may not import. */
export function handDownKinds(find: typeof lookUp): void {
  lookUp = find;
}

export function uiOf(scenario: Scenario): ProblemUi {
  return lookUp(scenario);
}

/** The kind of the document's problem. */
export function useUi(): ProblemUi {
  return useDocument(({ scenario }) => uiOf(scenario));
}

/** The kind of what is drawn, which lags behind the document's until that is solved. */
export function drawnUi(panes: readonly Pane[]): ProblemUi | undefined {
  const plot = panes.find((pane) => pane.plot)?.plot;
  return plot && uiOf(plot.picture.scenario);
}
