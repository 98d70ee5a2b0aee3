import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState, ViewMode } from "../../src/scenario/view.ts";
import { useDocument, useView } from "../store/document.ts";
import type { ViewEntry } from "./problem-ui.ts";
import { uiOf } from "./ui-of.ts";

/** The views that have something to show of this scenario. */
export function viewsFor(scenario: Scenario): ViewEntry[] {
  return uiOf(scenario).views.filter(({ applies }) => applies?.(scenario) ?? true);
}

/** The view that is shown: the chosen one if it applies, and otherwise the kind's usual one. */
export function shownView({ scenario, view }: SharedState): ViewEntry {
  const views = viewsFor(scenario);
  const named = (wanted: ViewMode) => views.find(({ mode }) => mode === wanted);
  return named(view.mode) ?? named(uiOf(scenario).homeMode) ?? views[0];
}

export function shownMode(state: SharedState): ViewMode {
  return shownView(state).mode;
}

export function useShownView(): ViewEntry {
  return useDocument(shownView);
}

export function useMode(): ViewMode {
  return useShownView().mode;
}

/** Whether the panes are drawn in three dimensions. */
export function useIsSurface(): boolean {
  const { mode, isSideBySide } = useShownView();
  const compareAs = useView("compareAs");
  return (isSideBySide ? compareAs : mode) === "surface";
}
