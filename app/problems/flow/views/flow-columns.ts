import { NUMBER_LABELS, type NumberName } from "../../../../src/catalog/part-names.ts";
import { formatCount } from "../../../../src/core/format.ts";
import { TIME_COLUMN } from "../../../findings/ComparisonTable.tsx";
import { rangeOf } from "../../../views/plot-ranges.ts";
import type { ComparisonColumn } from "../../../views/problem-ui.ts";
import { type FlowPlot, isFlowPlot, isLagrangian } from "./flow-plot.ts";
import { driftText, readingAt, readingText, sheddingOf, topSpeedOf } from "./readings.ts";

function numberColumn(
  name: NumberName,
  help: string,
  valueOf: (plot: FlowPlot) => number | undefined,
  digits = 4,
): ComparisonColumn {
  return {
    name,
    heading: name === "error" ? "Velocity error" : NUMBER_LABELS[name],
    help,
    text: (plot) => readingText(isFlowPlot(plot) ? valueOf(plot) : undefined, digits),
    applies: (plot) => isFlowPlot(plot) && valueOf(plot) !== undefined,
  };
}

function pressureRange({ flow }: FlowPlot): number {
  const { min, max } = rangeOf(flow.fields.pressure);
  return max - min;
}

export const FLOW_COLUMNS: readonly ComparisonColumn[] = [
  numberColumn("topSpeed", "At the nodes", topSpeedOf, 3),
  numberColumn("pressureRange", "From the lowest node to the highest", pressureRange, 3),
  numberColumn("drag", "2F/ρU²L, along the stream", (plot) => readingAt(plot, "drag")),
  numberColumn("lift", "2F/ρU²L, across the stream", (plot) => readingAt(plot, "lift")),
  numberColumn("strouhal", "f L/U", ({ picture }) => sheddingOf(picture)?.strouhal, 3),
  numberColumn("error", "In the L² norm", ({ picture }) => picture.summary?.error?.l2, 3),
  numberColumn(
    "pressureError",
    "In the L² norm, up to a constant",
    ({ picture }) => picture.summary?.error?.pressure,
    3,
  ),
  {
    name: "volumeDrift",
    heading: "Volume drift",
    help: "The water that moving and remeshing have gained or lost",
    text: (plot) => (isFlowPlot(plot) ? driftText(plot) : "–"),
    applies: (plot) => isFlowPlot(plot) && isLagrangian(plot),
  },
  {
    heading: "Steps",
    help: "Marked if the flow blew up or did not settle",
    text: ({ picture }) => formatCount(picture.summary?.solver.iterations ?? 0),
    isBad: ({ picture }) => picture.summary?.solver.converged === false,
  },
  TIME_COLUMN,
];
