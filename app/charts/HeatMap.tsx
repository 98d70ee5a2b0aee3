import type { ColorBar, Data, LayoutAxis } from "plotly.js";
import type { ReactNode } from "react";
import { extremes } from "../../src/core/vectors.ts";
import { lazyModule } from "../controls/lazy-module.ts";
import { useTheme } from "../store/theme.ts";
import { figureNumber, ticksBetween } from "./ticks.ts";
import { asPlainText, PlotArea, themedLayout } from "./PlotArea.tsx";

const usePlotly = lazyModule(() => import("./plotly-heatmap.ts"));

const MAX_TICKS = 9;

interface HeatAxis {
  readonly title: string;
  /** Each gets a band of the same width. */
  readonly values: readonly number[];
}

export interface HeatCell {
  /** NaN leaves the cell empty. */
  readonly value: number;
  /** Set to cross the cell out. */
  readonly fault?: string;
}

interface HeatMapProps {
  readonly title: string;
  readonly x: HeatAxis;
  readonly y: HeatAxis;
  /** A row for each value of y. */
  readonly rows: readonly (readonly HeatCell[])[];
  /** The colors span these values, so that several maps can share them. */
  readonly scale: {
    readonly title: string;
    readonly isLog?: boolean;
    readonly values: readonly number[];
  };
  readonly caption?: ReactNode;
  readonly onPick: (row: number, column: number) => void;
}

function bandAxis({ title, values }: HeatAxis): Partial<LayoutAxis> {
  const stride = Math.ceil(values.length / MAX_TICKS);
  const bands = [...values.keys()].filter((band) => band % stride === 0);
  return {
    title: { text: asPlainText(title), standoff: 6 },
    tickvals: bands,
    ticktext: bands.map((band) => figureNumber(values[band], 3)),
    range: [-0.5, values.length - 0.5],
    showgrid: false,
    zeroline: false,
    automargin: true,
    fixedrange: true,
  };
}

/** Ticks for a bar whose colors follow the logarithm: powers of ten, or round values if it is short. */
function logTicks(min: number, max: number): Partial<ColorBar> {
  const powers = ticksBetween(min, max, 5).filter(({ value }) => Number.isInteger(value));
  const values =
    powers.length > 1
      ? powers.map(({ value }) => 10 ** value)
      : ticksBetween(10 ** min, 10 ** max, 5).map(({ value }) => value);
  return {
    tickvals: values.map(Math.log10),
    ticktext: values.map((value) => figureNumber(value, 3)),
  };
}

function tracesOf({ rows, scale }: HeatMapProps, crossColor: string): Data[] {
  const position = (value: number): number => (scale.isLog ? Math.log10(value) : value);
  const { min, max } = extremes(scale.values.map(position).filter(Number.isFinite));
  const faults = rows.flatMap((cells, y) =>
    cells.flatMap(({ fault }, x) => (fault ? [{ x, y, fault }] : [])),
  );
  const map = {
    type: "heatmap",
    z: rows.map((cells) =>
      cells.map(({ value }) => (Number.isFinite(position(value)) ? position(value) : null)),
    ),
    customdata: rows.map((cells) => cells.map(({ value }) => figureNumber(value, 3))),
    hovertemplate: "%{customdata}<extra></extra>",
    colorscale: "Viridis",
    ...(min < max && { zmin: min, zmax: max }),
    xgap: 1,
    ygap: 1,
    colorbar: {
      title: { text: asPlainText(scale.title), side: "right" },
      thickness: 14,
      outlinewidth: 0,
      ...(scale.isLog && logTicks(min, max)),
    },
  } satisfies Data;
  const crosses = {
    type: "scatter",
    mode: "markers",
    x: faults.map(({ x }) => x),
    y: faults.map(({ y }) => y),
    text: faults.map(({ fault }) => asPlainText(fault)),
    hovertemplate: "%{text}<extra></extra>",
    marker: { symbol: "x", size: 11, color: crossColor },
  } satisfies Data;
  return [map, crosses];
}

/** A titled map of one number over two variables, in the page's theme. */
export function HeatMap(props: HeatMapProps) {
  const { title, x, y, caption, onPick } = props;
  const plotly = usePlotly();
  const theme = useTheme();
  const figure = () => ({
    traces: tracesOf(props, theme.muted),
    layout: { ...themedLayout(theme, true), xaxis: bandAxis(x), yaxis: bandAxis(y) },
  });
  return (
    <section className="stack tight chart-section" aria-label={title}>
      <h2>{title}</h2>
      <PlotArea
        plotly={plotly}
        figure={figure}
        onPick={(cell) => onPick(Number(cell.y), Number(cell.x))}
      />
      {caption && <div className="hint">{caption}</div>}
    </section>
  );
}
