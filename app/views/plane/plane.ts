import type { Box, Point } from "../../../src/mesh/domain.ts";
import type { PlaneWindow } from "../../../src/scenario/view.ts";
import { remPixels, type Size } from "../../controls/use-size.ts";
import { type AxisScale, axisScale, type AxesBox } from "../Axes.tsx";

/** Pixels within a pane. Points of the domain are pairs, so the two cannot be mixed up. */
export interface ScreenPoint {
  readonly left: number;
  readonly top: number;
}

/** A window of the plane, fitted to a pane with equal scales in x and y. */
export interface Plane {
  readonly size: Size;
  /** The part of the pane inside the axes. */
  readonly frame: AxesBox;
  readonly window: PlaneWindow;
  readonly pixelsPerUnit: number;
  readonly x: AxisScale;
  readonly y: AxisScale;
  toScreen(point: Point): ScreenPoint;
  toWorld(point: ScreenPoint): Point;
}

/** Room for the axes' labels, in rem. */
const WIDE_MARGINS = { left: 3.4, right: 1.6, top: 1.7, bottom: 2.2 };
/** A pane narrower than 18 rem has few ticks, with short labels. */
const NARROW_MARGINS = { left: 2.6, right: 1.2, top: 1.5, bottom: 2.1 };

export function frameWithin({ width, height }: Size): AxesBox {
  const rem = remPixels();
  const margins = width < 18 * rem ? NARROW_MARGINS : WIDE_MARGINS;
  const left = margins.left * rem;
  const top = margins.top * rem;
  return {
    left,
    top,
    right: Math.max(left + 1, width - margins.right * rem),
    bottom: Math.max(top + 1, height - margins.bottom * rem),
  };
}

/** The window that shows the whole box, enlarged by the factor `padding`. */
export function fittedWindow(frame: AxesBox, { x, y }: Box, padding: number): PlaneWindow {
  const width = frame.right - frame.left;
  const height = frame.bottom - frame.top;
  const unitsPerPixel = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  return {
    center: [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2],
    span: padding * unitsPerPixel * Math.min(width, height),
  };
}

/** The window that shows the whole box, this many pixels inside the frame. */
export function insetWindow(frame: AxesBox, box: Box, inset: number): PlaneWindow {
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  const right = Math.max(1, width - 2 * inset);
  const bottom = Math.max(1, height - 2 * inset);
  const padding = Math.min(width, height) / Math.min(right, bottom);
  return fittedWindow({ left: 0, top: 0, right, bottom }, box, padding);
}

export function createPlane(size: Size, frame: AxesBox, window: PlaneWindow): Plane {
  const pixelsPerUnit = Math.min(frame.right - frame.left, frame.bottom - frame.top) / window.span;
  const x = axisScale(window.center[0], (frame.left + frame.right) / 2, pixelsPerUnit);
  const y = axisScale(window.center[1], (frame.top + frame.bottom) / 2, -pixelsPerUnit);
  return {
    size,
    frame,
    window,
    pixelsPerUnit,
    x,
    y,
    toScreen: (point) => ({ left: x.toPixel(point[0]), top: y.toPixel(point[1]) }),
    toWorld: ({ left, top }) => [x.toValue(left), y.toValue(top)],
  };
}

/** The same window, in which each point is drawn at its mirror image in the y-axis. */
export function mirroredPlane(plane: Plane): Plane {
  const x = axisScale(0, plane.x.toPixel(0), -plane.pixelsPerUnit);
  return {
    ...plane,
    x,
    toScreen: (point) => plane.toScreen([-point[0], point[1]]),
    toWorld: ({ left, top }) => [x.toValue(left), plane.y.toValue(top)],
  };
}

/** The window after a zoom by `factor` that carries the point under `from` to `to`. */
export function movedWindow(
  plane: Plane,
  from: ScreenPoint,
  to: ScreenPoint,
  factor = 1,
): PlaneWindow {
  const { center, span } = plane.window;
  const grabbed = plane.toWorld(from);
  const target = plane.toWorld(to);
  // Beyond these, pixels could no longer be told apart in floating point.
  const least = Math.max(1e-20, 1e-10 * Math.hypot(...center));
  const shrink = Math.min(1e20, Math.max(least, span / factor)) / span;
  return {
    center: [
      grabbed[0] - shrink * (target[0] - center[0]),
      grabbed[1] - shrink * (target[1] - center[1]),
    ],
    span: span * shrink,
  };
}

/** Where a pointer event lies within the pane that holds its target. */
export function pointerPosition(
  event: Pick<MouseEvent, "clientX" | "clientY" | "target">,
): ScreenPoint {
  const corner = (event.target as Element).closest(".plane")?.getBoundingClientRect();
  return { left: event.clientX - (corner?.left ?? 0), top: event.clientY - (corner?.top ?? 0) };
}

/** An SVG path through the points. */
export function pathThrough(points: readonly ScreenPoint[]): string {
  return points
    .map(({ left, top }, i) => `${i === 0 ? "M" : "L"}${left.toFixed(1)},${top.toFixed(1)}`)
    .join("");
}

export function pixelsBetween(a: ScreenPoint, b: ScreenPoint): number {
  return Math.hypot(a.left - b.left, a.top - b.top);
}
