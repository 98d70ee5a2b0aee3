import { methodLabel } from "../../../src/catalog/method-label.ts";
import type { Pane, Plot } from "../../views/plot.ts";

export interface DrawnRun {
  readonly label: string;
  readonly plot: Plot;
  readonly series: number;
}

/** One entry for each compared method, however many of its fields are shown. */
export function drawnRuns(panes: readonly Pane[]): DrawnRun[] {
  return panes.flatMap(({ plot, run, series }, index) => {
    const isFirst = panes.findIndex((other) => other.run === run) === index;
    if (!plot || !isFirst) return [];
    return [{ label: methodLabel(plot.picture.scenario.method), plot, series }];
  });
}
