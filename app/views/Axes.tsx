import type { Range } from "../../src/mesh/domain.ts";
import { remPixels } from "../controls/use-size.ts";
import { legibleTicks, textWidth, ticksBetween } from "../charts/ticks.ts";

/** A rectangle of the screen, in pixels. */
export interface AxesBox {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A linear map between values and pixels along one axis. */
export interface AxisScale {
  readonly toPixel: (value: number) => number;
  readonly toValue: (pixel: number) => number;
}

export function axisScale(value: number, pixel: number, pixelsPerUnit: number): AxisScale {
  return {
    toPixel: (at) => pixel + (at - value) * pixelsPerUnit,
    toValue: (at) => value + (at - pixel) / pixelsPerUnit,
  };
}

interface AxesProps {
  readonly frame: AxesBox;
  /** An axis without a scale is not drawn. */
  readonly x?: AxisScale;
  readonly y?: AxisScale;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly hasGrid?: boolean;
  /** Set if x is a distance from 0, which has no sign on either side. */
  readonly isRadial?: boolean;
  /** How far the axes stand off the frame. */
  readonly gap?: number;
  /** Labels that would reach past the pane's sides are left out. */
  readonly paneWidth?: number;
}

const TICK_LENGTH = 5;
/** In rem, as in the style sheet. */
const LABEL_SIZE = 0.8;

/** The pixels that a vertical axis over this range needs on its left. */
export function labelMargin(range: Range, rem: number): number {
  const widths = ticksBetween(...range, 5).map(({ label }) => textWidth(label, LABEL_SIZE * rem));
  return Math.max(0, ...widths) + 0.6 * rem;
}

interface PlacedTick {
  readonly at: number;
  readonly label: string;
}

/** The ticks between two pixels, about `spacing` pixels apart. */
function ticksAlong(
  axis: AxisScale,
  [from, to]: Range,
  spacing: number,
  spacingFor: (label: string) => number,
): PlacedTick[] {
  const length = Math.abs(to - from);
  const ticks = legibleTicks(
    [axis.toValue(from), axis.toValue(to)],
    length,
    length / spacing,
    spacingFor,
  );
  return ticks.map(({ value, label }) => ({ at: axis.toPixel(value), label }));
}

/** Axes along the bottom and the left of a frame, inside an `svg`. */
export function Axes(props: AxesProps) {
  const { frame, x, y, xTitle = "x", yTitle = "y", hasGrid, gap = 0, paneWidth = Infinity } = props;
  const { left, right, top, bottom } = frame;
  const rem = remPixels();
  const widthOf = (label: string): number => textWidth(label, LABEL_SIZE * rem);
  const xTicks = x
    ? ticksAlong(x, [left, right], 5.5 * rem, (label) => widthOf(label) + 0.5 * rem)
    : [];
  const yTicks = y ? ticksAlong(y, [bottom, top], 4.5 * rem, () => 1.1 * rem) : [];
  const isInPane = ({ at, label }: PlacedTick): boolean =>
    widthOf(label) / 2 <= Math.min(at, paneWidth - at);
  const xAxis = bottom + gap;
  const yAxis = left - gap;
  const marks = [
    x ? `M${left},${xAxis}H${right}` : "",
    y ? `M${yAxis},${bottom}V${top}` : "",
    ...xTicks.map(({ at }) => `M${at},${xAxis}v${TICK_LENGTH}`),
    ...yTicks.map(({ at }) => `M${yAxis},${at}h${-TICK_LENGTH}`),
  ];
  const grid = [
    ...xTicks.map(({ at }) => `M${at},${bottom}V${top}`),
    ...yTicks.map(({ at }) => `M${left},${at}H${right}`),
  ];
  return (
    <g className="axes" aria-hidden>
      {hasGrid && <path className="grid-lines" d={grid.join("")} />}
      <path d={marks.join("")} />
      {xTicks.filter(isInPane).map(({ at, label }) => (
        <text key={label} x={at} y={xAxis + 1.2 * rem} textAnchor="middle">
          {props.isRadial ? label.replace(/^−/, "") : label}
        </text>
      ))}
      {yTicks.map(({ at, label }) => (
        <text key={label} x={yAxis - 0.5 * rem} y={at} dy="0.35em" textAnchor="end">
          {label}
        </text>
      ))}
      {x && xTitle && (
        <text className="axis-title" x={right + 0.5 * rem} y={xAxis} dy="0.3em">
          {xTitle}
        </text>
      )}
      {y && yTitle && (
        <text className="axis-title" x={yAxis} y={top - 0.7 * rem} textAnchor="middle">
          {yTitle}
        </text>
      )}
    </g>
  );
}
