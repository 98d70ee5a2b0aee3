import { type RefObject, useEffect } from "react";
import { pixelsBetween, pointerPosition, type ScreenPoint } from "./plane.ts";

export const ZOOM_PER_KEY = 1.25;
export const PIXELS_PER_KEY = 40;
/** A press that moves less than this is a click. */
export const CLICK_SLACK = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 30;

/** Zooms by `factor`, and carries what lies under `from` to `to`. */
export type Move = (from: ScreenPoint, to: ScreenPoint, factor: number) => void;

/** One finger moves from `from` to `to` while the other rests. */
export function pinch(from: ScreenPoint, to: ScreenPoint, other: ScreenPoint, move: Move): void {
  const midway = (at: ScreenPoint): ScreenPoint => ({
    left: (at.left + other.left) / 2,
    top: (at.top + other.top) / 2,
  });
  const spread = (at: ScreenPoint): number => Math.max(1, pixelsBetween(at, other));
  move(midway(from), midway(to), spread(to) / spread(from));
}

export function useWheelZoom(element: RefObject<HTMLElement | null>, move: Move): void {
  useEffect(() => {
    const target = element.current;
    const zoom = (event: WheelEvent): void => {
      event.preventDefault();
      const at = pointerPosition(event);
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
      move(at, at, Math.exp(-ZOOM_PER_WHEEL_PIXEL * unit * event.deltaY));
    };
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    target?.addEventListener("wheel", zoom, { passive: false });
    return () => target?.removeEventListener("wheel", zoom);
  }, [element, move]);
}
