import { type RefObject, useMemo } from "react";
import type { Box } from "../../../src/mesh/domain.ts";
import { remPixels, useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import type { AxesBox } from "../Axes.tsx";
import { MAP_INSET } from "../pane-layout.ts";
import { createPlane, fittedWindow, frameWithin, insetWindow, type Plane } from "./plane.ts";

/** Panning keeps the span, up to the digits that the view holds. */
const ROUNDING_SLACK = 1.01;

/** The view's window of the plane, or else one that fits the box, for the element with this ref. */
export function usePlane(box: Box, padding: number): [RefObject<HTMLDivElement | null>, Plane] {
  const [element, size] = useSize();
  const window = useView("window");
  const plane = useMemo(() => {
    const frame = frameWithin(size);
    return createPlane(size, frame, window ?? fittedWindow(frame, box, padding));
  }, [size, window, box, padding]);
  return [element, plane];
}

/**
 * The same for a map that fills its pane up to these margins. A snug pane is cut to the domain's
 * shape, so a window that was set in a larger pane may only enlarge it.
 */
export function useMapPlane(
  box: Box,
  margins: AxesBox,
  isSnug: boolean,
): [RefObject<HTMLDivElement | null>, Plane] {
  const [element, size] = useSize();
  const window = useView("window");
  const { left, right, top, bottom } = margins;
  const [[x0, x1], [y0, y1]] = [box.x, box.y];
  const plane = useMemo(() => {
    const frame = {
      left,
      top,
      right: Math.max(left + 1, size.width - right),
      bottom: Math.max(top + 1, size.height - bottom),
    };
    const fitted = insetWindow(frame, { x: [x0, x1], y: [y0, y1] }, MAP_INSET * remPixels());
    const isKept = window && (!isSnug || window.span <= ROUNDING_SLACK * fitted.span);
    return createPlane(size, frame, isKept ? window : fitted);
  }, [size, window, isSnug, left, right, top, bottom, x0, x1, y0, y1]);
  return [element, plane];
}
