import type { Curve } from "../charts/Chart.tsx";
import type { Theme } from "../store/theme.ts";
import type { GhostPane, Pane } from "./plot.ts";
import { ghostColor } from "./series.ts";

/** The ghost's curve for a chart, if there is one. A hidden ghost's only stretches the axes. */
export function ghostCurves(
  panes: readonly Pane[],
  theme: Theme,
  pointsOf: (ghost: GhostPane) => Pick<Curve, "x" | "y" | "style"> | undefined,
): Curve[] {
  const ghost = panes.at(0)?.ghost;
  const points = ghost && pointsOf(ghost);
  if (!points || points.x.length === 0) return [];
  const color = ghostColor(theme);
  return [
    ghost.isHidden
      ? { ...points, name: "", color, style: "unseen" }
      : { ...points, name: ghost.label, color },
  ];
}
