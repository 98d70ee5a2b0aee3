import { type KeyboardEvent, type PointerEvent, type RefObject, useRef } from "react";
import { editView, useDocument } from "../../store/document.ts";
import {
  CLICK_SLACK,
  type Move,
  pinch,
  PIXELS_PER_KEY,
  useWheelZoom,
  ZOOM_PER_KEY,
} from "./gestures.ts";
import {
  createPlane,
  movedWindow,
  pixelsBetween,
  type Plane,
  pointerPosition,
  type ScreenPoint,
} from "./plane.ts";

export const ARROW_STEPS: ReadonlyMap<string, ScreenPoint> = new Map([
  ["ArrowLeft", { left: -1, top: 0 }],
  ["ArrowRight", { left: 1, top: 0 }],
  ["ArrowUp", { left: 0, top: -1 }],
  ["ArrowDown", { left: 0, top: 1 }],
]);

/** Several events may arrive between two renders, so each starts from the window in the store. */
export function moveWindow(plane: Plane, from: ScreenPoint, to: ScreenPoint, factor = 1): void {
  const latest = createPlane(
    plane.size,
    plane.frame,
    useDocument.getState().view.window ?? plane.window,
  );
  editView({ window: movedWindow(latest, from, to, factor) });
}

export function zoomByStep(plane: Plane, direction: "in" | "out"): void {
  const middle = plane.toScreen(plane.window.center);
  moveWindow(plane, middle, middle, direction === "in" ? ZOOM_PER_KEY : 1 / ZOOM_PER_KEY);
}

/**
 * Dragging pans; the wheel and a pinch zoom; so do the arrow keys, + and −, and 0 fits. A child
 * keeps a press or a key for itself by stopping its propagation.
 */
export function usePanZoom(
  element: RefObject<HTMLElement | null>,
  plane: Plane,
  onClick?: (at: ScreenPoint) => void,
) {
  const pointers = useRef(new Map<number, ScreenPoint>());
  const isDragging = useRef(false);

  const move: Move = (from, to, factor) => moveWindow(plane, from, to, factor);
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
      else move(from, to, 1);
    },
    onPointerUp(event: PointerEvent): void {
      const wasPressed = pointers.current.delete(event.pointerId);
      if (wasPressed && !isDragging.current && event.button === 0)
        onClick?.(pointerPosition(event));
    },
    onPointerCancel(event: PointerEvent): void {
      pointers.current.delete(event.pointerId);
    },
    onKeyDown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const middle = plane.toScreen(plane.window.center);
      const step = ARROW_STEPS.get(event.key);
      if (step) {
        const ahead = {
          left: middle.left + PIXELS_PER_KEY * step.left,
          top: middle.top + PIXELS_PER_KEY * step.top,
        };
        moveWindow(plane, ahead, middle);
      } else if (event.key === "+" || event.key === "=") zoomByStep(plane, "in");
      else if (event.key === "-") zoomByStep(plane, "out");
      else if (event.key === "0") editView({ window: undefined });
      else return;
      event.preventDefault();
    },
  };
}
