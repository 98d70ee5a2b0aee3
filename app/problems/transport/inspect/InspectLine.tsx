import { locatorOf } from "../../../../src/fem/locator.ts";
import { FIGURE_ROLE } from "../../../controls/figure-role.ts";
import { editView } from "../../../store/document.ts";
import { useIsShown } from "../../../store/presented.ts";
import { useTheme } from "../../../store/theme.ts";
import { stepsOf } from "../../../views/line/line-points.ts";
import { LinePlot } from "../../../views/line/LinePlot.tsx";
import { LineView } from "../../../views/line/LineView.tsx";
import type { CellLayer } from "../../../views/plane/MapPane.tsx";
import type { Pane, Plot } from "../../../views/plot.ts";
import { rangeOf, withSomeExtent } from "../../../views/plot-ranges.ts";
import { ElementCharts } from "./ElementCharts.tsx";

const ELEMENT_CHARTS = ["chart:upwinding", "chart:testFunction", "chart:green"] as const;

interface InspectLineProps {
  readonly pane: Pane;
  readonly plot: Plot;
  readonly node: number;
  readonly cellLayer?: CellLayer;
}

/** Inspect in 1D: the solution, a quantity of each cell, and the charts of one element. */
export function InspectLine({ pane, plot, node, cellLayer }: InspectLineProps) {
  const { series } = useTheme();
  const isShown = useIsShown();
  const { space, box } = plot;
  const here = space.coordinates[0][node];
  const picking = {
    marked: isShown("chart:matrixRow") || isShown("chart:testFunction") ? here : undefined,
    onPick: (x: number) => editView({ stencilAt: [x, 0] }),
    onStep(direction: 1 | -1) {
      const beyond = rangeOf(space.coordinates[0].filter((x) => direction * (x - here) > 0));
      if (beyond.min <= beyond.max)
        editView({ stencilAt: [direction > 0 ? beyond.min : beyond.max, 0] });
    },
  };
  const levels = cellLayer && rangeOf(cellLayer.values.filter(Number.isFinite));
  const hasRoomForBoth = !ELEMENT_CHARTS.some(isShown);
  return (
    <div className="inspect-line" {...FIGURE_ROLE}>
      {(!cellLayer || hasRoomForBoth) && (
        <div className="pane-body">
          <LineView panes={[pane]} {...picking} />
        </div>
      )}
      {cellLayer && levels && (
        <div className="pane-body cell-steps">
          <LinePlot
            label={`${cellLayer.symbol} in each cell`}
            symbol={cellLayer.symbol}
            interval={box.x}
            heights={withSomeExtent({
              min: Math.min(0, levels.min),
              max: Math.max(0, 1.1 * levels.max),
            })}
            graphs={[
              {
                color: series[pane.series],
                points: stepsOf(space, cellLayer.values),
                valueAt: (x) => cellLayer.values[locatorOf(space).locate([x])?.cell ?? 0],
              },
            ]}
            {...picking}
          />
        </div>
      )}
      <ElementCharts plot={plot} node={node} />
    </div>
  );
}
