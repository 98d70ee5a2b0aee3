import type { ReactNode } from "react";
import type { Extremes } from "../../src/core/vectors.ts";
import { figureNumber } from "../charts/ticks.ts";
import { useSize } from "../controls/use-size.ts";
import type { Run } from "../store/results.ts";
import { useIsAllStale, useLooksStale } from "../store/staleness.ts";
import { rangeOf } from "./plot-ranges.ts";
import type { Pane } from "./plot.ts";
import { uiOf } from "./ui-of.ts";

interface PaneGridProps {
  readonly panes: readonly Pane[];
  /** The width over the height that suits one pane's picture. */
  readonly aspect?: number;
  /** Fills a pane, below its heading. */
  readonly children: (pane: Pane, index: number) => ReactNode;
}

/** The number of columns that makes the pictures largest. */
function bestColumns(count: number, width: number, height: number, aspect: number): number {
  const pictureWidth = (columns: number): number =>
    Math.min(width / columns, (aspect * height) / Math.ceil(count / columns));
  const candidates = [count, ...(count > 4 ? [3] : []), 2, 1].filter((columns) => columns <= count);
  return candidates.reduce((best, columns) =>
    pictureWidth(columns) > 1.15 * pictureWidth(best) ? columns : best,
  );
}

/** Lays the panes out side by side, each under its method's name. */
export function PaneGrid({ panes, aspect = 1, children }: PaneGridProps) {
  const [grid, { width, height }] = useSize();
  const columns = bestColumns(panes.length, width, height, aspect);
  return (
    <div
      ref={grid}
      className="pane-grid"
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {panes.map((pane, index) => (
        <figure key={index} className="pane">
          {panes.length > 1 && <PaneHeading pane={pane} index={index} />}
          <PaneBody run={pane.run}>{children(pane, index)}</PaneBody>
        </figure>
      ))}
    </div>
  );
}

/** A method that lags behind the others is veiled by itself. */
function PaneBody({ run, children }: { readonly run: Run; readonly children: ReactNode }) {
  const isAllStale = useIsAllStale();
  const isVeiled = useLooksStale(run) && !isAllStale;
  return (
    <div className="pane-body" data-veiled={isVeiled}>
      {children}
    </div>
  );
}

/** An end that is mere rounding beside the other reads as 0. */
function describeRange({ min, max }: Extremes): string {
  const rounding = 1e-12 * (max - min);
  const [from, to] = [min, max].map((end) => figureNumber(Math.abs(end) < rounding ? 0 : end, 3));
  return min === max ? `${from} everywhere` : `${from} to ${to}`;
}

function PaneHeading({
  pane: { label, run, plot },
  index,
}: {
  readonly pane: Pane;
  readonly index: number;
}) {
  const range = plot && rangeOf(plot.values);
  const barSaysSo = plot && uiOf(plot.picture.scenario).results.barShowsClipping;
  const isCutOff =
    plot && !barSaysSo && range && (range.min < plot.heights.min || range.max > plot.heights.max);
  const extent = range && describeRange(range);
  const looksStale = useLooksStale(run);
  const notes = {
    solving: run.progress || !plot || looksStale ? "solving…" : extent,
    solved: isCutOff ? `${extent}, cut off` : extent,
    refused: "not solved",
    stopped: "stopped",
  };
  return (
    <figcaption className="pane-heading">
      <span className="swatch" style={{ background: `var(--series-${index + 1})` }} />
      <strong>{label}</strong>
      <span className="hint">{notes[run.status]}</span>
    </figcaption>
  );
}
