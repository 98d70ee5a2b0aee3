import { createContext } from "react";
import { useView } from "../store/document.ts";
import { useIsShown } from "../store/presented.ts";
import type { PanePlace } from "./pane-layout.ts";

/** What the grid of panes tells the drawing in one of them. */
export interface PaneRole extends Omit<PanePlace, "place"> {
  /** The panes share one camera and one slice, so only one has the handles and the tab stop. */
  readonly isLeading: boolean;
  /** Set if the pane is cut to the shape of its picture. */
  readonly isSnug: boolean;
}

export const PaneRoleContext = createContext<PaneRole>({
  margins: { left: 0, right: 0, top: 0, bottom: 0 },
  hasXAxis: false,
  hasYAxis: false,
  isLeading: true,
  isSnug: false,
});

/** The slice's line is drawn only beside its chart. */
export function useShowsSlice(): boolean {
  const isInFigure = useView("chart") === "slice";
  return useIsShown()("chart:slice") || isInFigure;
}
