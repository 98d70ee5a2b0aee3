import { textWidth } from "../../charts/ticks.ts";
import type { Size } from "../../controls/use-size.ts";
import type { ScreenPoint } from "../plane/plane.ts";

/** A text with its middle at (left, top). */
export interface Label extends ScreenPoint, Size {
  readonly text: string;
  readonly isTitle?: boolean;
}

/** Labels keep this many pixels apart. */
const CLEARANCE = 2;

export function shifted(point: ScreenPoint, direction: ScreenPoint, pixels: number): ScreenPoint {
  return { left: point.left + pixels * direction.left, top: point.top + pixels * direction.top };
}

/** How far a label extends along a unit vector. */
export function extentAlong({ width, height }: Size, direction: ScreenPoint): number {
  return width * Math.abs(direction.left) + height * Math.abs(direction.top);
}

/** A label that stands just clear of `point`, on the side to which `outward` points. */
export function labelBeside(
  point: ScreenPoint,
  outward: ScreenPoint,
  text: string,
  fontSize: number,
): Label {
  const size = { width: textWidth(text, fontSize), height: fontSize };
  return { text, ...size, ...shifted(point, outward, extentAlong(size, outward) / 2) };
}

export function areWithin(pixels: number, a: Label, b: Label): boolean {
  return (
    Math.abs(a.left - b.left) < (a.width + b.width) / 2 + pixels &&
    Math.abs(a.top - b.top) < (a.height + b.height) / 2 + pixels
  );
}

/** The label moved into the pane, unless that would take it more than its height from its place. */
function nudgedInto(pane: Size, label: Label): Label | undefined {
  const within = (middle: number, extent: number, available: number): number =>
    Math.max(extent / 2 + 1, Math.min(available - extent / 2 - 1, middle));
  const left = within(label.left, label.width, pane.width);
  const top = within(label.top, label.height, pane.height);
  const isNear = Math.hypot(left - label.left, top - label.top) <= label.height;
  return isNear ? { ...label, left, top } : undefined;
}

/** Those labels that fit in the pane and are clear of all that come before them. */
export function legibleLabels(labels: readonly Label[], pane: Size): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const placed = nudgedInto(pane, label);
    if (placed && !kept.some((other) => areWithin(CLEARANCE, placed, other))) kept.push(placed);
  }
  return kept;
}
