import { type KeyboardEvent, memo, type PointerEvent, useRef } from "react";
import { clamp } from "../../../src/core/vectors.ts";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import { editView, useView } from "../../store/document.ts";
import { pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import { ARROW_STEPS } from "../plane/use-pan-zoom.ts";
import type { Plot } from "../plot.ts";
import { movedSlice, sliceLineIn } from "../slice-line.ts";
import { floorOf } from "./model.ts";
import { isHidden, pick } from "./pick.ts";
import type { Projection } from "./projection.ts";
import { raised } from "./surface-placing.ts";

/** An arrow key moves by this share of the domain. */
const KEY_STEP = 1 / 40;

interface SliceEndsProps {
  readonly plot: Plot;
  readonly projection: Projection;
}

function SliceEnd({ plot, projection, part }: SliceEndsProps & { part: "from" | "to" }) {
  const { box } = plot;
  const line = sliceLineIn(box, useView("slice"));
  const point = raised(plot, line[part]);
  const { left, top } = projection.toScreen(point);
  const letter = part === "from" ? "A" : "B";
  /** While dragging: the knob's offset from the pointer, and the level last seen under it. */
  const grip = useRef<{ offset: ScreenPoint; level: number }>(undefined);

  const shiftBy = (shift: Point): void => editView({ slice: movedSlice(line, part, shift, box) });

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    const at = pointerPosition(event);
    grip.current = { offset: { left: left - at.left, top: top - at.top }, level: point[2] };
  }

  /** The end follows the surface under the pointer. Past the surface's rim it keeps its level. */
  function drag(event: PointerEvent): void {
    if (!grip.current) return;
    const { offset, level } = grip.current;
    const pointer = pointerPosition(event);
    const at = { left: pointer.left + offset.left, top: pointer.top + offset.top };
    const target = pick(plot, projection, at) ?? projection.toModel(at, level);
    grip.current = { offset, level: target[2] };
    const [x, y] = floorOf(box).toDomain(target);
    shiftBy([x - line[part][0], y - line[part][1]]);
  }

  function pressKey(event: KeyboardEvent): void {
    const step = ARROW_STEPS.get(event.key);
    if (!step) return;
    event.stopPropagation();
    event.preventDefault();
    const stride = KEY_STEP * boxSize(box);
    shiftBy([stride * step.left, -stride * step.top]);
  }

  const radius = clamp(projection.scale / 40, 6, 8.5);
  return (
    <g
      className={isHidden(plot, projection, point) ? "handle behind" : "handle"}
      transform={`translate(${left} ${top})`}
    >
      <circle
        className="grip"
        r={2 * radius}
        tabIndex={0}
        role="button"
        aria-label={`Slice end ${letter}`}
        onPointerDown={grab}
        onPointerMove={drag}
        onLostPointerCapture={() => (grip.current = undefined)}
        onKeyDown={pressKey}
      />
      <circle className="knob" r={radius} />
      <text dy="0.35em" textAnchor="middle" style={{ fontSize: 1.3 * radius }} aria-hidden>
        {letter}
      </text>
    </g>
  );
}

/** The knobs at the ends of the slice, inside an `svg`. The line between them is in the scene. */
export const SliceEnds = memo(function SliceEnds(props: SliceEndsProps) {
  return (
    <>
      <SliceEnd {...props} part="from" />
      <SliceEnd {...props} part="to" />
    </>
  );
});
