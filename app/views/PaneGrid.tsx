import { type ReactNode, useEffectEvent, useLayoutEffect, useState } from "react";
import { isDeepEqual } from "../../src/core/deep-equal.ts";
import type { Extremes } from "../../src/core/vectors.ts";
import { figureNumber } from "../charts/ticks.ts";
import { remPixels, useSize } from "../controls/use-size.ts";
import { useDocument, useView } from "../store/document.ts";
import type { Run } from "../store/results.ts";
import { useIsAllStale, useLooksStale } from "../store/staleness.ts";
import { useTheme } from "../store/theme.ts";
import { type Bar, barsOf, ColorBar } from "./ColorBar.tsx";
import {
  type FigureLayout,
  layOutFigure,
  type PanePlace,
  type PictureShape,
  withWholeRoom,
} from "./pane-layout.ts";
import { PaneRoleContext, useShowsSlice } from "./pane-role.ts";
import { rangeOf } from "./plot-ranges.ts";
import { overlaidPanes, type Pane, type Plot } from "./plot.ts";
import { uiOf } from "./ui-of.ts";

interface PaneGridProps {
  readonly panes: readonly Pane[];
  readonly shapeOf: (plot: Plot) => PictureShape;
  /** Without them, one for each scale of the panes. */
  readonly bars?: readonly Bar[];
  /** Hears that panes have moved, which they may do without changing their size. */
  readonly onMove?: () => void;
  /** Fills a pane, below its heading. */
  readonly children: (plot: Plot, label: string) => ReactNode;
}

type Tenant = Pick<Pane, "label" | "run" | "plot"> & { readonly color?: string };

const BLANK_SHAPE: PictureShape = { kind: "solid", aspect: 1, tallestAspect: 1 };

/** A lone pane is named by its method, which says nothing if the ghost's is the same. */
function isOfSameMethod([{ plot, ghost }, ...others]: readonly Pane[]): boolean {
  const methods = [plot, ghost?.plot].map((shown) => shown?.picture.scenario.method);
  return others.length === 0 && isDeepEqual(methods[0], methods[1]);
}

/**
 * Whether the window was set before these panes appeared, as by a link. They then take all the room,
 * to show as much of it as they can. Panes that are enlarged by hand keep their size.
 */
function useOpensEnlarged(hasWindow: boolean): boolean {
  const opening = useDocument((state) => state.opening);
  const [lastFitted, setLastFitted] = useState<number>();
  if (!hasWindow && lastFitted !== opening) setLastFitted(opening);
  return hasWindow && lastFitted !== opening;
}

/** The panes under their names, after the ghost if there is one, and their color bars. */
export function PaneGrid({ panes, shapeOf, bars: givenBars, onMove, children }: PaneGridProps) {
  const [grid, size] = useSize();
  const theme = useTheme();
  const isMoved = useView("window") !== undefined;
  const isLoose = useOpensEnlarged(isMoved);
  const { ghost } = panes[0];
  const ghosts = ghost && !ghost.isHidden ? [ghost] : [];
  // A color names a method, or else one of several fields in the slice.
  const isOfMethods = panes.length === 1 || panes[0].run !== panes[1].run;
  const sliced = useShowsSlice() ? overlaidPanes(panes).map(({ plot }) => plot) : [];
  const hasSwatch = ({ plot }: Pane): boolean =>
    isOfMethods || (sliced.length > 1 && sliced.some((other) => other === plot));
  const present = panes.map((pane) => ({
    ...pane,
    label: ghosts.length > 0 && isOfSameMethod(panes) ? "Now" : pane.label,
    color: hasSwatch(pane) ? theme.series[pane.series] : undefined,
  }));
  const tenants: Tenant[] = [...present, ...ghosts];
  const plots = panes.flatMap(({ plot }) => plot ?? []);
  const bars = givenBars ?? barsOf(plots);
  const shape = plots.length > 0 ? shapeOf(plots[0]) : BLANK_SHAPE;
  const paneCount = tenants.length;
  const headingLength =
    paneCount > 1 ? Math.max(1, ...tenants.map(({ label }) => label.length)) : 0;
  const contents = {
    paneCount,
    barCount: bars.length,
    shape,
    headingLength,
    isLoose: isLoose && shape.kind === "map",
  };
  const snug = layOutFigure(size, contents, remPixels());
  const layout =
    paneCount === 1 && shape.kind === "map" ? withWholeRoom(snug, size, isMoved) : snug;

  const hearMove = useEffectEvent(() => onMove?.());
  const places = JSON.stringify(layout.panes);
  useLayoutEffect(() => hearMove(), [places]);

  return (
    <div ref={grid} className="pane-grid" data-small={layout.isSmall}>
      {size.width > 0 &&
        tenants.map((tenant, index) => {
          // The ghost is drawn first, but is read last.
          const seat = layout.panes[(index + ghosts.length) % paneCount];
          const { plot, label, run } = tenant;
          return (
            <div
              key={index < panes.length ? index : "ghost"}
              className={index < panes.length ? "pane" : "pane is-ghost"}
              style={seat.place}
            >
              {paneCount > 1 && (
                <PaneHeading
                  tenant={tenant}
                  seat={seat}
                  isSurface={shape.kind === "solid"}
                  {...layout.heading}
                />
              )}
              <PaneRoleContext
                value={{ ...seat, isLeading: index === 0, isSnug: paneCount > 1 && !isLoose }}
              >
                <PaneBody run={run}>{plot && children(plot, label)}</PaneBody>
              </PaneRoleContext>
            </div>
          );
        })}
      <div
        className="color-bars"
        data-level={layout.bars.isLevel}
        style={{
          ...layout.bars.place,
          gridTemplateColumns: `repeat(${layout.bars.columns}, minmax(0, 1fr))`,
        }}
      >
        {bars.map((bar) => (
          <ColorBar key={bar.title} {...bar} isLevel={layout.bars.isLevel} />
        ))}
      </div>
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

/** Whether a surface leaves its axis, and the color bar does not say so. */
function isBeyond({ min, max }: Extremes, { heights, picture }: Plot): boolean {
  const barSaysSo = uiOf(picture.scenario).results.barShowsClipping;
  return !barSaysSo && (min < heights.min || max > heights.max);
}

type PaneHeadingProps = FigureLayout["heading"] & {
  readonly tenant: Tenant;
  readonly seat: PanePlace;
  readonly isSurface: boolean;
};

function PaneHeading(props: PaneHeadingProps) {
  const {
    tenant,
    seat: { margins },
    height,
    lines,
    hasRange,
    isSurface,
  } = props;
  const { label, run, plot, color } = tenant;
  const range = plot && rangeOf(plot.values);
  const isCutOff = isSurface && plot && range && isBeyond(range, plot);
  const extent = range && describeRange(range);
  const looksStale = useLooksStale(run);
  const notes = {
    solving: run.progress || !plot || looksStale ? "solving…" : extent,
    solved: isCutOff ? `${extent}, cut off` : extent,
    refused: "not solved",
    stopped: "stopped",
  };
  const isUrgent = !plot || run.status === "refused" || run.status === "stopped";
  return (
    <div
      className="pane-heading"
      style={{ height, paddingLeft: margins.left, paddingRight: margins.right }}
    >
      {color && <span className="swatch" style={{ background: color }} />}
      <strong style={{ WebkitLineClamp: lines }} title={label}>
        {label}
      </strong>
      <span className={hasRange || isUrgent ? "hint" : "visually-hidden"}>{notes[run.status]}</span>
    </div>
  );
}
