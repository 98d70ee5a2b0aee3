import { methodLabel } from "../../../../src/catalog/method-label.ts";
import type { Curve } from "../../../charts/Chart.tsx";
import type { Theme } from "../../../store/theme.ts";
import { ghostCurves } from "../../../views/ghost-curves.ts";
import { type FlowPane, type FlowPlot, isFlowPlot } from "./flow-plot.ts";
import type { Published } from "./published.ts";

export interface RunsProps {
  readonly runs: readonly FlowPane[];
}

/** One curve for each run that has one, in the color of its method, over the ghost's. */
export function runCurves(
  runs: RunsProps["runs"],
  theme: Theme,
  pointsOf: (plot: FlowPlot) => Pick<Curve, "x" | "y"> | undefined,
): Curve[] {
  const curves = runs.flatMap(({ plot, series }) => {
    const points = pointsOf(plot);
    const name = runs.length === 1 ? "Computed" : methodLabel(plot.picture.scenario.method);
    return points ? [{ ...points, name, color: theme.series[series] }] : [];
  });
  const earlier = ghostCurves(runs, theme, ({ plot }) =>
    isFlowPlot(plot) ? pointsOf(plot) : undefined,
  );
  return [...earlier, ...curves];
}

/** Figures that were measured or tabulated are points, and theory is a dashed line. */
export function publishedCurve(
  entry: Published<"curve" | "profile">,
  theme: Theme,
  index = 0,
): Curve {
  const isTheory = entry.kind === "curve" && !entry.isMeasured;
  return {
    name: entry.kind === "curve" ? `${entry.label} · ${entry.credit}` : entry.credit,
    x: entry.points.map(([x]) => x),
    y: entry.points.map(([, y]) => y),
    color: index === 0 ? theme.ink : theme.series[4],
    style: isTheory ? "dashed" : "points",
  };
}
