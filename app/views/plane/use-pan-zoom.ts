import type { KeyboardEvent, PointerEvent, RefObject } from "react";
import { editView, useDocument } from "../../store/document.ts";
import { PIXELS_PER_KEY, useGestures, ZOOM_PER_KEY } from "./gestures.ts";
import { createPlane, movedWindow, type Plane, type ScreenPoint } from "./plane.ts";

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
  onClick?: (at: ScreenPoint, event: PointerEvent) => void,
) {
  const gestures = useGestures(element, {
    move: (from, to, factor) => moveWindow(plane, from, to, factor),
    drag: (from, to) => moveWindow(plane, from, to),
    click: (at, event) => event.button === 0 && onClick?.(at, event),
  });
  return {
    ...gestures,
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
