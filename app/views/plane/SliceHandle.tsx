import { type KeyboardEvent, type PointerEvent, useState } from "react";
import { type Box, boxSize, type Point } from "../../../src/mesh/domain.ts";
import type { SliceLine } from "../../../src/scenario/view.ts";
import { editView, useView } from "../../store/document.ts";
import { movedSlice, type SlicePart, sliceLineIn } from "../slice-line.ts";
import { pathThrough, type Plane, pointerPosition } from "./plane.ts";
import { ARROW_STEPS } from "./use-pan-zoom.ts";

/** An arrow key moves by this share of the domain. */
const KEY_STEP = 1 / 40;

const ENDS = [
  { part: "from", letter: "A" },
  { part: "to", letter: "B" },
] as const;

interface SliceHandleProps {
  readonly plane: Plane;
  readonly box: Box;
  readonly hasKnobs: boolean;
}

/** The slice's line. Either end can be dragged, and so can the whole. */
export function SliceHandle({ plane, box, hasKnobs }: SliceHandleProps) {
  const line = sliceLineIn(box, useView("slice"));
  const [grabbed, setGrabbed] = useState<{ line: SliceLine; at: Point }>();

  const gripFor = (part: SlicePart) => ({
    className: "grip",
    onPointerDown(event: PointerEvent) {
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      setGrabbed({ line, at: plane.toWorld(pointerPosition(event)) });
    },
    onPointerMove(event: PointerEvent) {
      if (!grabbed) return;
      const { line: start, at } = grabbed;
      const [x, y] = plane.toWorld(pointerPosition(event));
      editView({ slice: movedSlice(start, part, [x - at[0], y - at[1]], box) });
    },
    onLostPointerCapture() {
      setGrabbed(undefined);
    },
    onKeyDown(event: KeyboardEvent) {
      const step = ARROW_STEPS.get(event.key);
      if (!step) return;
      event.stopPropagation();
      event.preventDefault();
      const stride = KEY_STEP * boxSize(box);
      editView({ slice: movedSlice(line, part, [stride * step.left, -stride * step.top], box) });
    },
  });

  const path = pathThrough([plane.toScreen(line.from), plane.toScreen(line.to)]);
  return (
    <g className="slice">
      <path className="slice-halo" d={path} />
      <path className="slice-line" d={path} />
      <path d={path} strokeWidth={14} {...gripFor("whole")} />
      {hasKnobs &&
        ENDS.map(({ part, letter }) => {
          const { left, top } = plane.toScreen(line[part]);
          return (
            <g key={part} className="handle" transform={`translate(${left} ${top})`}>
              <circle
                r={18}
                tabIndex={0}
                role="button"
                aria-label={`Slice end ${letter}`}
                {...gripFor(part)}
              />
              <circle className="knob" r={7.5} />
              <text dy="0.35em" textAnchor="middle" aria-hidden>
                {letter}
              </text>
            </g>
          );
        })}
    </g>
  );
}
