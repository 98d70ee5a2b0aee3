import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { Picture } from "../../../store/results.ts";
import type { FlowMoment, Pane, Plot } from "../../../views/plot.ts";

export interface FlowPlot extends Plot {
  readonly picture: Picture & { readonly scenario: FlowScenario };
  readonly flow: FlowMoment;
}

export function isFlowPlot(plot: Plot | undefined): plot is FlowPlot {
  return plot?.flow !== undefined;
}

/** One plot for each run, however many of its fields are shown. `index` is that of its pane. */
export function runsOf(panes: readonly Pane[]): { plot: FlowPlot; index: number }[] {
  return panes.flatMap(({ plot }, index) => {
    const isFirst = panes.findIndex((pane) => pane.plot?.picture === plot?.picture) === index;
    return isFlowPlot(plot) && isFirst ? [{ plot, index }] : [];
  });
}

/** Whether the nodes are particles of the fluid. */
export function isLagrangian({ picture }: FlowPlot): boolean {
  return picture.scenario.method.kind === "lagrangian";
}
