import type { Data, Layout, LayoutAxis, Shape } from "plotly.js";
import type { ReactNode } from "react";
import { extremes } from "../../src/core/vectors.ts";
import { lazyModule } from "../controls/lazy-module.ts";
import { remPixels, type Size } from "../controls/use-size.ts";
import { type Theme, useTheme } from "../store/theme.ts";
import { figureNumber, textWidth } from "./ticks.ts";
import { Legend } from "./Legend.tsx";
import { asPlainText, PlotArea, themedLayout } from "./PlotArea.tsx";

const usePlotly = lazyModule(() => import("./plotly.ts"));

const USUAL_REM = 16;
/** In rem. */
const MIN_FULL_SIZE = { width: 13, height: 9 };

export interface Curve {
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly color: string;
  readonly style?:
    "line" | "dashed" | "dotted" | "points" | "line and points" | "shaded" | "crosses" | "unseen";
}

export interface ChartAxis {
  readonly title: string;
  readonly isLog?: boolean;
  readonly range?: readonly [number, number];
  readonly includesZero?: boolean;
  /** Set if only whole numbers make sense on it. */
  readonly isWhole?: boolean;
  /** Where to put labels, in place of round numbers. */
  readonly ticks?: readonly number[];
}

interface ChartProps {
  readonly title: string;
  readonly curves: readonly Curve[];
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** Thin lines across the chart, at these values of x and of y. */
  readonly xMarks?: readonly number[];
  readonly yMarks?: readonly number[];
  readonly caption?: ReactNode;
  /** Controls that stand beside the title. */
  readonly actions?: ReactNode;
  /** Set for larger type, and points that are easy to hit. */
  readonly isLarge?: boolean;
  readonly onPick?: (curve: number, point: number) => void;
}

function traceOf({ name, x, y, color, style = "line" }: Curve, isLarge = false): Data {
  const dashes = { dashed: "dash", dotted: "dot" } as const;
  const modes = {
    points: "markers",
    crosses: "markers",
    "line and points": "lines+markers",
  } as const;
  const isCrosses = style === "crosses";
  const isProminent = isCrosses || (style === "points" && x.length === 1);
  const plainSize = isLarge ? 8 : 5;
  // Lines and points grow with the type, as on a projector.
  const weight = remPixels() / USUAL_REM;
  return {
    type: "scatter",
    name: asPlainText(name),
    x: Array.from(x),
    y: Array.from(y),
    mode: isCrosses || style === "points" || style === "line and points" ? modes[style] : "lines",
    line: {
      color,
      width: weight * (style === "line" || isLarge ? 2 : 1.5),
      dash: style === "dashed" || style === "dotted" ? dashes[style] : "solid",
    },
    marker: {
      color,
      size: weight * (isProminent ? 11 : plainSize),
      symbol: isCrosses ? "x" : "circle",
    },
    fill: style === "shaded" ? "tozeroy" : "none",
    fillcolor: `${color}22`,
    ...(style === "unseen"
      ? { opacity: 0, hoverinfo: "skip" }
      : { hovertemplate: "%{x:.4~g}, %{y:.4~g}<extra></extra>" }),
  };
}

/** Over fewer than two decades, the powers of ten alone would leave too few labels. */
function shortLogTicks(lists: readonly ArrayLike<number>[]): number[] | undefined {
  const { min, max } = extremes(
    lists.flatMap((list) => Array.from(list)).filter((value) => value > 0),
  );
  if (!(min <= max && max <= 100 * min)) return undefined;
  const multiples = max > 5 * min ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const lowest = Math.floor(Math.log10(min));
  const ticks = [-1, 0, 1, 2].flatMap((above) =>
    multiples.map((multiple) => multiple * 10 ** (lowest + above)),
  );
  return ticks.filter((tick) => min <= tick && tick <= max).length >= 2 ? ticks : [min, max];
}

function axisOf(
  { title, isLog, range, includesZero, ticks: chosenTicks }: ChartAxis,
  lists: readonly ArrayLike<number>[],
  theme: Theme,
): Partial<LayoutAxis> {
  const ticks = chosenTicks ?? (isLog ? shortLogTicks(range ? [range] : lists) : undefined);
  return {
    title: { text: asPlainText(title), standoff: 4 },
    type: isLog ? "log" : "linear",
    range: range && (isLog ? range.map(Math.log10) : [...range]),
    autorange: !range,
    exponentformat: "power",
    nticks: 6,
    rangemode: includesZero ? "tozero" : "normal",
    ...(isLog && { minorloglabels: "none" }),
    ...(ticks && { tickvals: [...ticks], ticktext: ticks.map((tick) => figureNumber(tick, 3)) }),
    gridcolor: `${theme.line}99`,
    linecolor: theme.line,
    zeroline: false,
    automargin: true,
    fixedrange: true,
  };
}

/** Plotly would put fractions on a short axis of whole numbers. */
function wholeTicks({ isWhole }: ChartAxis, curves: readonly Curve[]): Partial<LayoutAxis> {
  return isWhole && curves.every(({ x }) => x[x.length - 1] <= 6) ? { dtick: 1 } : {};
}

function layoutOf(
  { curves, x, y, xMarks = [], yMarks = [], isLarge }: ChartProps,
  theme: Theme,
): Partial<Layout> {
  const line = { color: theme.muted, width: 1, dash: "dot" } as const;
  const shapes: Partial<Shape>[] = [
    ...xMarks.map(
      (at) => ({ type: "line", line, x0: at, x1: at, yref: "paper", y0: 0, y1: 1 }) as const,
    ),
    ...yMarks.map(
      (at) => ({ type: "line", line, y0: at, y1: at, xref: "paper", x0: 0, x1: 1 }) as const,
    ),
  ];
  return {
    ...themedLayout(theme, isLarge),
    xaxis: {
      ...axisOf(
        x,
        curves.map((curve) => curve.x),
        theme,
      ),
      ...wholeTicks(x, curves),
    },
    yaxis: axisOf(
      y,
      curves.map((curve) => curve.y),
      theme,
    ),
    shapes,
  };
}

/** A small chart has few ticks, which stay level, and no vertical title that it has no room for. */
function fittedTo(
  { width, height }: Size,
  { y }: ChartProps,
  layout: Partial<Layout>,
): Partial<Layout> {
  const rem = remPixels();
  const isNarrow = width < MIN_FULL_SIZE.width * rem;
  const isLow = height < MIN_FULL_SIZE.height * rem;
  const isTitleTooLong = textWidth(y.title, 0.75 * rem) > height;
  return {
    ...layout,
    xaxis: { ...layout.xaxis, ...(isNarrow && { nticks: 4, tickangle: 0 }) },
    yaxis: {
      ...layout.yaxis,
      ...(isLow && { nticks: 3 }),
      ...(isTitleTooLong && { title: undefined }),
    },
  };
}

/** A titled Plotly chart of curves, in the page's theme. */
export function Chart(props: ChartProps) {
  const { title, curves, caption, actions, onPick, isLarge } = props;
  const plotly = usePlotly();
  const theme = useTheme();
  const figure = (size: Size) => ({
    traces: curves.map((curve) => traceOf(curve, isLarge)),
    layout: fittedTo(size, props, layoutOf(props, theme)),
  });
  return (
    <section className="stack tight chart-section" aria-label={title}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        {actions}
      </div>
      <PlotArea
        plotly={plotly}
        figure={figure}
        onPick={onPick && (({ curveNumber, pointIndex }) => onPick(curveNumber, pointIndex))}
      />
      {curves.filter(({ name }) => name).length > 1 && <Legend entries={curves} />}
      {caption && <div className="hint">{caption}</div>}
    </section>
  );
}
