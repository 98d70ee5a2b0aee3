import { type ReactNode, Suspense, useMemo } from "react";
import type { FigureChart } from "../../src/scenario/view.ts";
import { remPixels, useSize } from "../controls/use-size.ts";
import { OnlyParts } from "../store/presented.ts";
import { UNSEEN } from "./plot-ranges.ts";
import type { Pane, Plot } from "./plot.ts";
import { drawnUi } from "./ui-of.ts";

/** The picture's share of the width or of the height, as in the style sheet. */
const PICTURE_SHARE = 0.6;
/** In a figure of fewer square rem, the ghost is left to the chart. */
const MIN_AREA_FOR_GHOST_PANE = 900;

interface WithChartProps {
  readonly chart: FigureChart;
  readonly panes: readonly Pane[];
  readonly children: (panes: readonly Pane[]) => ReactNode;
}

function looksAlike({ values, scale }: Plot, other: Plot): boolean {
  const unseen = UNSEEN * (scale.max - scale.min);
  return (
    values.length === other.values.length &&
    values.every((value, node) => Math.abs(value - other.values[node]) < unseen)
  );
}

/** The picture, and one chart beside or under it: whichever leaves the picture larger. */
export function WithChart({ chart, panes, children }: WithChartProps) {
  const [element, { width, height }] = useSize();
  const only = useMemo(() => [`chart:${chart}` as const], [chart]);
  const [first, ...others] = panes;
  const { plot, ghost } = first;
  const Findings = drawnUi(panes)?.results.Findings;
  const isLine = plot?.space.mesh.dimension === 1;
  const aspect =
    plot && !isLine ? (plot.box.x[1] - plot.box.x[0]) / (plot.box.y[1] - plot.box.y[0]) : 1;
  const widthIfBeside = Math.min(PICTURE_SHARE * width, aspect * height);
  const widthIfAbove = Math.min(width, aspect * PICTURE_SHARE * height);
  const isCramped = width * height < MIN_AREA_FOR_GHOST_PANE * remPixels() ** 2;
  const sparesGhost = plot && ghost && !isLine && (isCramped || looksAlike(plot, ghost.plot));
  return (
    <div ref={element} className="with-chart" data-stacked={widthIfAbove > 1.1 * widthIfBeside}>
      <div className="chart-companion">
        {children(sparesGhost ? [{ ...first, ghost: undefined }, ...others] : panes)}
      </div>
      <div className="figure-chart">
        <OnlyParts value={only}>
          <Suspense>{Findings && <Findings panes={panes} />}</Suspense>
        </OnlyParts>
      </div>
    </div>
  );
}
