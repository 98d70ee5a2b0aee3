import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { Picture } from "../../../store/results.ts";
import type { FlowMoment, Pane, Plot } from "../../../views/plot.ts";

/** Low waves are drawn about this share of the domain's height, and a map leaves room for them. */
export const WAVE_HEIGHT = 0.1;
export const CREST_MARGIN = 1.6 * WAVE_HEIGHT;

export interface FlowPlot extends Plot {
  readonly picture: Picture & { readonly scenario: FlowScenario };
  readonly flow: FlowMoment;
}

export function isFlowPlot(plot: Plot | undefined): plot is FlowPlot {
  return plot?.flow !== undefined;
}

export type FlowPane = Pane & { readonly plot: FlowPlot };

/** One pane for each run, however many of its fields are shown. */
export function runsOf(panes: readonly Pane[]): FlowPane[] {
  return panes.flatMap(({ plot, ...pane }, index) => {
    const isFirst = panes.findIndex((other) => other.plot?.picture === plot?.picture) === index;
    return isFlowPlot(plot) && isFirst ? [{ ...pane, plot }] : [];
  });
}

/** Whether the nodes are particles of the fluid. */
export function isLagrangian({ picture }: FlowPlot): boolean {
  return picture.scenario.method.kind === "lagrangian";
}
