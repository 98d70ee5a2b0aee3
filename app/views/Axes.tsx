import { remPixels } from "../controls/use-size.ts";
import { ticksBetween } from "../charts/ticks.ts";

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
  readonly x: AxisScale;
  readonly y: AxisScale;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly hasGrid?: boolean;
  /** How far the axes stand off the frame. */
  readonly gap?: number;
}

const TICK_LENGTH = 5;

/** Axes along the bottom and the left of a frame, inside an `svg`. */
export function Axes({ frame, x, y, xTitle = "x", yTitle = "y", hasGrid, gap = 0 }: AxesProps) {
  const { left, right, top, bottom } = frame;
  const rem = remPixels();
  const xTicks = ticksBetween(x.toValue(left), x.toValue(right), (right - left) / (5.5 * rem));
  const yTicks = ticksBetween(y.toValue(bottom), y.toValue(top), (bottom - top) / (4.5 * rem));
  const xAxis = bottom + gap;
  const yAxis = left - gap;
  const marks = [
    `M${left},${xAxis}H${right}M${yAxis},${bottom}V${top}`,
    ...xTicks.map(({ value }) => `M${x.toPixel(value)},${xAxis}v${TICK_LENGTH}`),
    ...yTicks.map(({ value }) => `M${yAxis},${y.toPixel(value)}h${-TICK_LENGTH}`),
  ];
  const grid = [
    ...xTicks.map(({ value }) => `M${x.toPixel(value)},${bottom}V${top}`),
    ...yTicks.map(({ value }) => `M${left},${y.toPixel(value)}H${right}`),
  ];
  return (
    <g className="axes" aria-hidden>
      {hasGrid && <path className="grid-lines" d={grid.join("")} />}
      <path d={marks.join("")} />
      {xTicks.map(({ value, label }) => (
        <text key={value} x={x.toPixel(value)} y={xAxis + 1.2 * rem} textAnchor="middle">
          {label}
        </text>
      ))}
      {yTicks.map(({ value, label }) => (
        <text key={value} x={yAxis - 0.5 * rem} y={y.toPixel(value)} dy="0.35em" textAnchor="end">
          {label}
        </text>
      ))}
      <text className="axis-title" x={right + 0.5 * rem} y={xAxis} dy="0.3em">
        {xTitle}
      </text>
      <text className="axis-title" x={yAxis} y={top - 0.7 * rem} textAnchor="middle">
        {yTitle}
      </text>
    </g>
  );
}
