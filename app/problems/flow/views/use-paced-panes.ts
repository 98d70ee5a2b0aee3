import { useEffect, useEffectEvent, useState } from "react";
import type { Pane } from "../../../views/plot.ts";
import { momentsOf } from "./readings.ts";

/** Plotly takes longer over a few charts than the maps take over a frame. */
const MILLISECONDS_PER_CHART = 800;

/** A run that has only just begun would empty the charts under a dragged slider. */
function hasBegun({ plot }: Pane): boolean {
  return !plot || momentsOf(plot.picture).length > 1;
}

/** The panes as the charts should see them: while a flow runs, only now and then. */
export function usePacedPanes(panes: readonly Pane[]): readonly Pane[] {
  const isRunning = panes.some(({ run }) => run.status === "solving");
  const [paced, setPaced] = useState(panes);
  const isBehind =
    paced.length !== panes.length ||
    panes.some(
      ({ plot, ghost }, i) =>
        plot !== paced[i].plot || ghost?.isHidden !== paced[i].ghost?.isHidden,
    );
  if (isBehind && !isRunning) setPaced(panes);

  const catchUp = useEffectEvent(() => panes.every(hasBegun) && setPaced(panes));
  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setInterval(() => catchUp(), MILLISECONDS_PER_CHART);
    return () => clearInterval(timer);
  }, [isRunning]);
  return paced;
}
