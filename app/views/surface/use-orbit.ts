import type { KeyboardEvent, MouseEvent, PointerEvent, RefObject } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import { clamp } from "../../../src/core/vectors.ts";
import type { Orbit } from "../../../src/scenario/view.ts";
import { editView, useDocument } from "../../store/document.ts";
import { takeBackClick } from "../marks/probes.ts";
import { PIXELS_PER_KEY, useGestures, ZOOM_PER_KEY } from "../plane/gestures.ts";
import { pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import { ARROW_STEPS } from "../plane/use-pan-zoom.ts";
import type { Projection } from "./projection.ts";

const DEGREES_PER_PIXEL = 0.4;
const DEGREES_PER_KEY = 5;
const MIN_ZOOM = 0.4;
const MAX_ZOOM = 40;

function roundToDecimals(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

/** Several events may arrive between two renders, so each starts from the orbit in the store. */
function editOrbit(change: (orbit: Orbit) => Partial<Orbit>): void {
  const { orbit } = useDocument.getState().view;
  editView({ orbit: { ...orbit, ...change(orbit) } });
}

/** Turns the plot as if its near side were pulled right and down by these angles. */
function turn(rightward: number, downward: number): void {
  editOrbit(({ azimuth, elevation }) => {
    const turned = azimuth - rightward;
    return {
      azimuth: roundToDecimals(turned - 360 * Math.round(turned / 360), 1),
      elevation: roundToDecimals(clamp(elevation + downward, 0, 90), 1),
    };
  });
}

/** Zooms by `factor`, and carries what lies under `from` to `to`. */
function move({ home, size }: Projection, from: ScreenPoint, to: ScreenPoint, factor = 1): void {
  editOrbit((orbit) => {
    const zoom = roundToDigits(clamp(orbit.zoom * factor, MIN_ZOOM, MAX_ZOOM), 4);
    const carried = (pan: number, start: number, end: number): number =>
      roundToDecimals(end / size.height + (pan - start / size.height) * (zoom / orbit.zoom), 4);
    return {
      zoom,
      pan: [
        carried(orbit.pan[0], from.left - home.left, to.left - home.left),
        carried(orbit.pan[1], home.top - from.top, home.top - to.top),
      ],
    };
  });
}

function fit(): void {
  editOrbit(() => ({ zoom: 1, pan: [0, 0] }));
}

function pressKey(projection: Projection, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { home } = projection;
  const step = ARROW_STEPS.get(event.key);
  if (step && event.shiftKey) {
    const left = home.left + PIXELS_PER_KEY * step.left;
    move(projection, home, { left, top: home.top + PIXELS_PER_KEY * step.top });
  } else if (step) turn(DEGREES_PER_KEY * step.left, DEGREES_PER_KEY * step.top);
  else if (event.key === "+" || event.key === "=") move(projection, home, home, ZOOM_PER_KEY);
  else if (event.key === "-") move(projection, home, home, 1 / ZOOM_PER_KEY);
  else if (event.key === "0") fit();
  else return;
  event.preventDefault();
}

/**
 * Dragging and the arrow keys turn the plot; with Shift, another button or two fingers they pan.
 * The wheel, a pinch, + and − zoom. A double click and 0 fit. `onPoint` hears where the mouse
 * rests or a finger taps, and hears `undefined` when that place is left.
 */
export function useOrbit(
  element: RefObject<HTMLElement | null>,
  projection: Projection,
  onPoint: (at: ScreenPoint | undefined) => void,
  onClick?: (at: ScreenPoint, event: PointerEvent) => void,
) {
  const gestures = useGestures(element, {
    move: (from, to, factor) => move(projection, from, to, factor),
    drag(from, to, { shiftKey, buttons }) {
      if (shiftKey || buttons > 1) move(projection, from, to);
      else turn(DEGREES_PER_PIXEL * (to.left - from.left), DEGREES_PER_PIXEL * (to.top - from.top));
    },
    click(at, event) {
      onPoint(at);
      if (event.button === 0) onClick?.(at, event);
    },
  });
  return {
    ...gestures,
    onPointerMove(event: PointerEvent): void {
      onPoint(event.buttons ? undefined : pointerPosition(event));
      gestures.onPointerMove(event);
    },
    onPointerLeave(event: PointerEvent): void {
      if (event.pointerType !== "touch") onPoint(undefined);
    },
    onBlur: (): void => onPoint(undefined),
    onDoubleClick({ timeStamp }: MouseEvent): void {
      takeBackClick(timeStamp);
      fit();
    },
    onContextMenu: (event: { preventDefault(): void }): void => event.preventDefault(),
    onKeyDown: (event: KeyboardEvent): void => pressKey(projection, event),
  };
}
