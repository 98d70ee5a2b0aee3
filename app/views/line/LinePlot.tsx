import { type KeyboardEvent, type MouseEvent, useState } from "react";
import { clamp, type Extremes } from "../../../src/core/vectors.ts";
import type { Point, Range } from "../../../src/mesh/domain.ts";
import { remPixels, type Size, useSize } from "../../controls/use-size.ts";
import { Axes, type AxesBox, axisScale, labelMargin } from "../Axes.tsx";
import { cssColor, TINT_ABOVE, TINT_BELOW } from "../color-scale.ts";
import { HoverTip } from "../HoverTip.tsx";
import { Marks } from "../marks/Marks.tsx";
import { placingOnGraph } from "../marks/placing.ts";
import { placeProbe, usePlacesProbes } from "../marks/probes.ts";
import type { Patch } from "../patches.ts";
import { FrameClip } from "../plane/FrameClip.tsx";
import { PatchStretches } from "./PatchStretches.tsx";
import { pathThrough, pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";

/** Nodes closer than this many pixels are not marked. */
const MIN_NODE_SPACING = 9;

export interface Graph {
  readonly color: string;
  readonly points: readonly Point[];
  readonly nodes?: readonly Point[];
  readonly isDashed?: boolean;
  readonly valueAt: (x: number) => number;
}

interface LinePlotProps {
  readonly label: string;
  readonly symbol: string;
  readonly xTitle?: string;
  readonly graphs: readonly Graph[];
  readonly patches?: readonly Patch[];
  readonly interval: Range;
  readonly heights: Extremes;
  /** Physical bounds, beyond which the ground is tinted. */
  readonly lower?: number;
  readonly upper?: number;
  /** A position that is marked, and what happens when another is clicked or reached by arrow key. */
  readonly marked?: number;
  readonly onPick?: (x: number) => void;
  readonly onStep?: (direction: 1 | -1) => void;
  /** The plot of the first solid graph, if that takes probes and shows its fluxes. */
  readonly probed?: Plot;
}

/** Usual labels get equal room, so that the plot holds still while its range changes. */
function lineFrame({ width, height }: Size, { min, max }: Extremes): AxesBox {
  const rem = remPixels();
  const left = Math.max(labelMargin([min, max], rem), (width < 30 * rem ? 2.6 : 3.4) * rem);
  const top = 1.6 * rem;
  const right = Math.max(left + 1, width - 1.4 * rem);
  return { left, top, right, bottom: Math.max(top + 1, height - 1.6 * rem) };
}

/** Graphs over an interval, on one pair of axes. */
export function LinePlot({
  label,
  symbol,
  xTitle,
  graphs,
  patches,
  interval,
  heights,
  lower,
  upper,
  marked,
  onPick,
  onStep,
  probed,
}: LinePlotProps) {
  const [element, size] = useSize();
  const [pointer, setPointer] = useState<ScreenPoint>();
  const frame = lineFrame(size, heights);
  const { left, right, top, bottom } = frame;
  const margin = 0.06 * (heights.max - heights.min);
  const x = axisScale(interval[0], left, (right - left) / (interval[1] - interval[0]));
  const y = axisScale(
    heights.min - margin,
    bottom,
    (top - bottom) / (heights.max - heights.min + 2 * margin),
  );
  // Far outside the frame, browsers misdraw a path.
  const toScreen = ([atX, atY]: Point): ScreenPoint => ({
    left: x.toPixel(atX),
    top: clamp(y.toPixel(atY), -1e5, 1e5),
  });

  const hoveredX =
    pointer && pointer.left >= left && pointer.left <= right ? x.toValue(pointer.left) : undefined;
  const missBy = (graph: Graph): number =>
    Math.abs(y.toPixel(graph.valueAt(hoveredX ?? 0)) - (pointer?.top ?? 0));
  const hovered =
    hoveredX === undefined ? undefined : graphs.toSorted((a, b) => missBy(a) - missBy(b))[0];
  const step = ({ key }: KeyboardEvent): void => {
    if (key === "ArrowLeft" || key === "ArrowRight") onStep?.(key === "ArrowLeft" ? -1 : 1);
  };

  const placesProbe = usePlacesProbes();
  const click = (event: MouseEvent): void => {
    const at = x.toValue(pointerPosition(event).left);
    const { pointerType = "mouse" } = event.nativeEvent as Partial<PointerEvent>;
    const isOnProbe = (event.target as Element).closest(".probe") !== null;
    if (onPick) onPick(at);
    else if (probed && !isOnProbe && placesProbe(pointerType))
      placeProbe(probed, [at, 0], event.timeStamp);
  };

  return (
    <div
      ref={element}
      className="plane line-plot"
      role="group"
      aria-label={label}
      tabIndex={onStep && 0}
      onKeyDown={step}
      onPointerMove={(event) => setPointer(pointerPosition(event))}
      onPointerDown={(event) => setPointer(pointerPosition(event))}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && setPointer(undefined)}
      onClick={click}
    >
      {size.width > 0 && (
        <svg>
          {upper !== undefined && (
            <rect
              className="beyond"
              x={left}
              width={right - left}
              y={top}
              height={Math.max(0, y.toPixel(upper) - top)}
              fill={cssColor(TINT_ABOVE)}
            />
          )}
          {lower !== undefined && (
            <rect
              className="beyond"
              x={left}
              width={right - left}
              y={y.toPixel(lower)}
              height={Math.max(0, bottom - y.toPixel(lower))}
              fill={cssColor(TINT_BELOW)}
            />
          )}
          <Axes frame={frame} x={x} y={y} xTitle={xTitle} yTitle={symbol} hasGrid />
          <FrameClip frame={frame} bleed={5}>
            {patches && <PatchStretches patches={patches} x={x} frame={frame} />}
            {marked !== undefined && (
              <path className="marked-node" d={`M${x.toPixel(marked)},${top}V${bottom}`} />
            )}
            {graphs.map(({ color, points, nodes = [], isDashed }, index) => (
              <g key={index} className={isDashed ? "graph is-dashed" : "graph"} color={color}>
                <path
                  d={pathThrough(
                    points.filter(([, value]) => Number.isFinite(value)).map(toScreen),
                  )}
                />
                {nodes.length * MIN_NODE_SPACING < right - left && (
                  <path
                    className="nodes"
                    d={nodes.map((node) => `${pathThrough([toScreen(node)])}h0`).join("")}
                  />
                )}
              </g>
            ))}
            {hovered && hoveredX !== undefined && (
              <circle
                className="hover-dot"
                r={6}
                cx={x.toPixel(hoveredX)}
                cy={toScreen([0, hovered.valueAt(hoveredX) || 0]).top}
                stroke={hovered.color}
              />
            )}
          </FrameClip>
          {probed && (
            <Marks plot={probed} placing={placingOnGraph(probed, size.width, frame, x, y)} />
          )}
        </svg>
      )}
      {pointer && hovered && hoveredX !== undefined && (
        <HoverTip
          {...pointer}
          paneWidth={size.width}
          symbol={symbol}
          value={hovered.valueAt(hoveredX)}
          at={[hoveredX]}
          placesProbe={!onPick && probed !== undefined && placesProbe("mouse")}
        />
      )}
    </div>
  );
}
