import { type PointerEvent, type RefObject, useEffect, useRef } from "react";
import { pixelsBetween, pointerPosition, type ScreenPoint } from "./plane.ts";

export const ZOOM_PER_KEY = 1.25;
export const PIXELS_PER_KEY = 40;
/** A press that moves less than this is a click. */
const CLICK_SLACK = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 30;

/** Zooms by `factor`, and carries what lies under `from` to `to`. */
export type Move = (from: ScreenPoint, to: ScreenPoint, factor: number) => void;

/** One finger moves from `from` to `to` while the other rests. */
function pinch(from: ScreenPoint, to: ScreenPoint, other: ScreenPoint, move: Move): void {
  const midway = (at: ScreenPoint): ScreenPoint => ({
    left: (at.left + other.left) / 2,
    top: (at.top + other.top) / 2,
  });
  const spread = (at: ScreenPoint): number => Math.max(1, pixelsBetween(at, other));
  move(midway(from), midway(to), spread(to) / spread(from));
}

function useWheelZoom(element: RefObject<HTMLElement | null>, move: Move): void {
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

interface Gestures {
  /** For the wheel and a pinch. */
  readonly move: Move;
  /** For one pointer alone. */
  readonly drag: (from: ScreenPoint, to: ScreenPoint, event: PointerEvent) => void;
  readonly click: (at: ScreenPoint, event: PointerEvent) => void;
}

/** Tells clicks, drags and pinches apart. A child keeps a press by stopping its propagation. */
export function useGestures(
  element: RefObject<HTMLElement | null>,
  { move, drag, click }: Gestures,
) {
  const pointers = useRef(new Map<number, ScreenPoint>());
  const isDragging = useRef(false);
  useWheelZoom(element, move);
  return {
    onPointerDown(event: PointerEvent): void {
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, pointerPosition(event));
      isDragging.current = pointers.current.size > 1;
    },
    /** A pointer that `isBusy` with something else is only followed, in case a pinch begins. */
    onPointerMove(event: PointerEvent, isBusy = false): void {
      const from = pointers.current.get(event.pointerId);
      const to = pointerPosition(event);
      if (from && isBusy) return void pointers.current.set(event.pointerId, to);
      if (!from || (!isDragging.current && pixelsBetween(from, to) < CLICK_SLACK)) return;
      isDragging.current = true;
      pointers.current.set(event.pointerId, to);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (other) pinch(from, to, other, move);
      else drag(from, to, event);
    },
    onPointerUp(event: PointerEvent): void {
      const wasPressed = pointers.current.delete(event.pointerId);
      if (wasPressed && !isDragging.current) click(pointerPosition(event), event);
    },
    onPointerCancel(event: PointerEvent): void {
      pointers.current.delete(event.pointerId);
    },
  };
}
