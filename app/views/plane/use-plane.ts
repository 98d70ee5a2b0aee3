import { type RefObject, useMemo } from "react";
import type { Box } from "../../../src/mesh/domain.ts";
import { useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import { createPlane, fittedWindow, frameWithin, type Plane } from "./plane.ts";

/** The view's window of the plane, or else one that fits the box, for the element with this ref. */
export function usePlane(box: Box, room = 1.04): [RefObject<HTMLDivElement | null>, Plane] {
  const [element, size] = useSize();
  const window = useView("window");
  const plane = useMemo(() => {
    const frame = frameWithin(size);
    return createPlane(size, frame, window ?? fittedWindow(frame, box, room));
  }, [size, window, box, room]);
  return [element, plane];
}
