import { type PointerEvent, useRef } from "react";
import { clamp } from "../../../src/core/vectors.ts";
import { CUT_AXES } from "../../../src/scenario/view.ts";
import { pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import type { Projection } from "../surface/projection.ts";
import { screenStep } from "./pick.ts";
import { moveCut } from "./use-volume.ts";
import { AXES, type Axis, spanOf, type Vector, type Volume, withCoordinate } from "./volume.ts";

/** An axis that points at the viewer is shorter on the screen than this, and cannot be dragged along. */
const SHORTEST_TRACK = 24;

interface CutHandleProps {
  readonly axis: Axis;
  readonly at: number;
  readonly volume: Volume;
  readonly projection: Projection;
}

/** The slice's corner that runs along the lowest edge of the box on the screen, or the rightmost. */
function knobPlace({ axis, at, volume, projection }: CutHandleProps): ScreenPoint {
  const [first, second] = AXES.filter((other) => other !== axis);
  const base: Vector = [at, at, at];
  const corners = volume.ranges[first].flatMap((a) =>
    volume.ranges[second].map((b) => withCoordinate(withCoordinate(base, first, a), second, b)),
  );
  const outward = ({ left, top }: ScreenPoint): number => (axis === 1 ? left : top);
  return corners
    .map((corner) => projection.toScreen(volume.toModel(corner)))
    .reduce((best, place) => (outward(place) > outward(best) ? place : best));
}

/** A knob, inside an `svg`, that drags a slice along its axis. The sliders are the keyboard's route. */
export function CutHandle(props: CutHandleProps) {
  const { axis, at, volume, projection } = props;
  const grip = useRef<{ pointer: ScreenPoint; at: number }>(undefined);
  const step = screenStep(projection, volume, axis);
  const pixelsPerUnit = Math.hypot(step.left, step.top);
  if (pixelsPerUnit * spanOf(volume.ranges[axis]) < SHORTEST_TRACK) return null;

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { pointer: pointerPosition(event), at };
  }

  function drag(event: PointerEvent): void {
    if (!grip.current) return;
    const [from, to] = [grip.current.pointer, pointerPosition(event)];
    const along = (to.left - from.left) * step.left + (to.top - from.top) * step.top;
    moveCut(volume, axis, grip.current.at + along / pixelsPerUnit ** 2);
  }

  const { left, top } = knobPlace(props);
  const radius = clamp(projection.scale / 40, 7, 9);
  return (
    <g className="handle cut-handle" transform={`translate(${left} ${top})`} aria-hidden>
      <circle
        className="grip"
        data-cut={CUT_AXES[axis]}
        r={2.4 * radius}
        onPointerDown={grab}
        onPointerMove={drag}
        onLostPointerCapture={() => (grip.current = undefined)}
      />
      <circle className="knob" r={radius} />
      <text dy="0.28em" textAnchor="middle" style={{ fontSize: 1.4 * radius }}>
        {CUT_AXES[axis]}
      </text>
    </g>
  );
}
