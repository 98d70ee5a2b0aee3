import type { ComponentProps } from "react";
import { type Extremes, extremes } from "../../../src/core/vectors.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { Legend } from "../../charts/Legend.tsx";
import { remPixels, useSize } from "../../controls/use-size.ts";
import { exactSolutionOf } from "../measures.ts";
import { useTheme } from "../../store/theme.ts";
import { overlaidPanes, type Pane, type Plot } from "../plot.ts";
import { rangeOf, union } from "../plot-ranges.ts";
import { ghostColor } from "../series.ts";
import { graphOf } from "./line-points.ts";
import { type Graph, LinePlot } from "./LinePlot.tsx";
import { abscissaOf } from "../revolution.ts";

const EXACT_POINTS = 1200;
const MAX_MARKED_NODES = 400;
/** Plots that would be lower than this many rem stand side by side, if the figure is wide. */
const MIN_STACKED_HEIGHT = 8;

function solutionGraph({ space, values }: Plot, color: string): Graph {
  return {
    color,
    points: graphOf(space, values),
    nodes:
      space.nodeCount > MAX_MARKED_NODES
        ? []
        : Array.from(values, (value, node): Point => [space.coordinates[0][node], value]),
    valueAt: (x) => locatorOf(space).sample(values, [x]),
  };
}

function exactGraph(plot: Plot, color: string): Graph | undefined {
  const exact = plot.symbol === "u" ? exactSolutionOf(plot) : undefined;
  if (!exact) return undefined;
  const [from, to] = plot.box.x;
  const points = Array.from({ length: EXACT_POINTS + 1 }, (_, i): Point => {
    const x = from + ((to - from) * i) / EXACT_POINTS;
    return [x, exact(x, 0)];
  });
  return { color, points, isDashed: true, valueAt: (x) => exact(x, 0) };
}

/** The plots' common heights, with room for the bulge of a curve between nodes that are in view. */
function heightsFor(plots: readonly Plot[], graphs: readonly Graph[]): Extremes {
  const { heights } = plots[0];
  const bulges = plots.flatMap(({ space, values }, i) => {
    const { min, max } = rangeOf(values);
    const isInView = heights.min <= min && max <= heights.max;
    return space.degree > 1 && isInView ? extremes(graphs[i].points.map(([, u]) => u)) : [];
  });
  return union([heights, ...bulges]);
}

type Picking = Pick<ComponentProps<typeof LinePlot>, "marked" | "onPick" | "onStep">;

interface LineViewProps extends Picking {
  readonly panes: readonly Pane[];
}

/** The picture in 1D: one pair of axes for each quantity, with all its methods overlaid. */
export function LineView(props: LineViewProps) {
  const symbols = new Set(props.panes.flatMap(({ plot }) => plot?.symbol ?? []));
  const [element, { width, height }] = useSize();
  const isInRow = height < symbols.size * MIN_STACKED_HEIGHT * remPixels() && width > 1.6 * height;
  return (
    <div ref={element} className={isInRow ? "line-views in-row" : "line-views"}>
      {[...symbols].map((symbol) => (
        <Overlay key={symbol} symbol={symbol} {...props} />
      ))}
    </div>
  );
}

function Overlay({ panes, symbol, ...picking }: LineViewProps & { readonly symbol: string }) {
  const theme = useTheme();
  const shown = overlaidPanes(panes, symbol);
  if (shown.length === 0) return null;
  const { plot: first } = shown[0];
  const graphs = shown.map(({ plot, series }) => solutionGraph(plot, theme.series[series]));
  const ghosts = shown.flatMap(({ ghost }) => ghost ?? []);
  const earlier = ghosts.map(({ plot }) => solutionGraph(plot, ghostColor(theme)));
  const drawsGhost = ghosts.some(({ isHidden }) => !isHidden);
  // A run that stopped early lags behind the others; the exact solution goes with the latest.
  const latest = shown.reduce((best, pane) => (pane.plot.time > best.plot.time ? pane : best));
  const exact = exactGraph(latest.plot, theme.ink);
  const { scale } = first;
  const entries = [
    ...(drawsGhost ? [{ name: ghosts[0].label, color: ghostColor(theme) }] : []),
    ...shown.map(({ label }, i) => ({ name: label, color: graphs[i].color })),
    ...(exact ? [{ name: "Exact", color: theme.ink, style: "dashed" }] : []),
  ];
  return (
    <div className="line-view">
      <Legend entries={entries} />
      <div className="pane-body">
        <LinePlot
          label={`Graph of ${shown.map(({ label }) => label).join(" and ")}`}
          symbol={first.symbol}
          xTitle={abscissaOf(first.space.mesh)}
          graphs={[...(drawsGhost ? earlier : []), ...graphs, ...(exact ? [exact] : [])]}
          patches={first.patches}
          interval={first.box.x}
          heights={heightsFor(
            [...shown, ...ghosts].map(({ plot }) => plot),
            [...graphs, ...earlier],
          )}
          lower={scale.tintsBelow ? scale.min : undefined}
          upper={scale.tintsAbove ? scale.max : undefined}
          probed={picking.onPick ? undefined : first}
          {...picking}
        />
      </div>
    </div>
  );
}
