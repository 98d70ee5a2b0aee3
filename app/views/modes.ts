import { domainBox } from "../../src/mesh/domain.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState, ViewMode } from "../../src/scenario/view.ts";
import { useDocument } from "../store/document.ts";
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

/** The views that the bar offers, in order. */
export function offeredViews(state: SharedState): ViewEntry[] {
  const { scenario } = state;
  const shown = shownView(state);
  return viewsFor(scenario).filter((view) => view === shown || (view.hasTab?.(scenario) ?? true));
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

/** Surfaces over a domain this much longer than wide are slivers, where maps stack well. */
const MAX_SURFACE_ELONGATION = 2.2;

/** The longer side of the domain's box over the shorter. */
export function elongationOf({ domain }: Scenario): number {
  const { x, y } = domainBox(domain);
  const aspect = (x[1] - x[0]) / (y[1] - y[0]);
  return Math.max(aspect, 1 / aspect);
}

/** How panes that stand side by side are drawn. */
export function comparedAs({ scenario, view }: SharedState): "surface" | "map" {
  if (view.compareAs !== "auto") return view.compareAs;
  return elongationOf(scenario) > MAX_SURFACE_ELONGATION ? "map" : uiOf(scenario).homeMode;
}

/** Whether the panes are drawn in three dimensions. */
export function useIsSurface(): boolean {
  return useDocument((state) => {
    const { mode, isSideBySide } = shownView(state);
    return (isSideBySide ? comparedAs(state) : mode) === "surface";
  });
}
