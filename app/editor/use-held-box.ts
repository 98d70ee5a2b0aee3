import { useState } from "react";
import { type Box, boxSize, cornersOf, type Domain } from "../../src/mesh/domain.ts";
import { useEditor } from "./editor-store.ts";
import { boxHolds, drawingBox, isBlank } from "./edits/geometry.ts";

/** The fitted window is this much larger than the domain, to leave a margin for drawing beside it. */
export const WINDOW_FACTOR = 1.4;
/** A domain that is smaller than this share of the held box is fitted anew. */
const MIN_SHARE = 1 / 8;

function widened({ x, y }: Box, factor: number): Box {
  const [dx, dy] = [x, y].map(([from, to]) => ((factor - 1) * (to - from)) / 2);
  return { x: [x[0] - dx, x[1] + dx], y: [y[0] - dy, y[1] + dy] };
}

function stillSuits(held: Box, box: Box): boolean {
  const visible = widened(held, WINDOW_FACTOR);
  const isInSight = cornersOf(box).every((corner) => boxHolds(visible, corner));
  return isInSight && boxSize(box) >= MIN_SHARE * boxSize(held);
}

/**
 * The box that the picture is fitted to, and a function that fits it afresh. It does not follow
 * each edit, or the drawing would slide away under the pointer; only a domain that has outgrown it,
 * or a blank sheet, replaces it, and never during a drag.
 */
export function useHeldBox(domain: Domain): [Box, () => void] {
  const box = drawingBox(domain);
  const [held, setHeld] = useState(box);
  const isDragging = useEditor((state) => state.isDragging);
  const suits = isBlank(domain) ? held === box : stillSuits(held, box);
  if (!isDragging && !suits) setHeld(box);
  return [held, () => setHeld(box)];
}
