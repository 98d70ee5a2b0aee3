import { methodLabel } from "../../../../src/catalog/method-label.ts";
import type { Curve } from "../../../charts/Chart.tsx";
import type { Theme } from "../../../store/theme.ts";
import type { FlowPlot } from "./flow-plot.ts";
import type { Published } from "./published.ts";

export interface RunsProps {
  readonly runs: readonly { readonly plot: FlowPlot; readonly index: number }[];
}

/** One curve for each run that has one, in the color of its pane. */
export function runCurves(
  runs: RunsProps["runs"],
  theme: Theme,
  pointsOf: (plot: FlowPlot) => Pick<Curve, "x" | "y"> | undefined,
): Curve[] {
  return runs.flatMap(({ plot, index }) => {
    const points = pointsOf(plot);
    const look =
      runs.length === 1
        ? { name: "Computed", color: theme.accent }
        : { name: methodLabel(plot.picture.scenario.method), color: theme.series[index] };
    return points ? [{ ...points, ...look }] : [];
  });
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
