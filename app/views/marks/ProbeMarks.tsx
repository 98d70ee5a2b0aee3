import { type KeyboardEvent, type PointerEvent, use, useRef } from "react";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import { probePoint } from "../../../src/scenario/scenario.ts";
import { endOwnGesture, useDocument } from "../../store/document.ts";
import { useIsShown } from "../../store/presented.ts";
import { fieldNumber } from "../measures.ts";
import { PaneRoleContext } from "../pane-role.ts";
import { pixelsBetween, pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import { ARROW_STEPS } from "../plane/use-pan-zoom.ts";
import type { Plot } from "../plot.ts";
import type { Placing } from "./placing.ts";
import {
  editProbes,
  liesInside,
  MAX_SHOWN_PROBES,
  probeAt,
  probeValues,
  removeProbe,
  usePlacesProbes,
} from "./probes.ts";

/** An arrow key moves by this share of the domain. */
const KEY_STEP = 1 / 100;
/** A press that moves fewer pixels than this leaves the probe where it is. */
const DRAG_SLACK = 3;
/** A value that would end closer to the pane's edge than this stands on the probe's left. */
const LABEL_ROOM = 90;

interface ProbeMarksProps {
  readonly plot: Plot;
  readonly placing: Placing;
}

interface ProbeProps extends ProbeMarksProps {
  readonly index: number;
  readonly probe: readonly number[];
}

/** What takes the pointer and the keys for one probe. */
function ProbeGrip({ plot, placing, index, probe }: ProbeProps) {
  const grip = useRef<{ pressed: ScreenPoint; knob: ScreenPoint; hasMoved: boolean }>(undefined);
  const gesture = `move probe ${index}`;

  /** At the edge of the domain a probe stays behind. */
  function moveTo(point: Point | undefined): void {
    const moved = point && probeAt(plot, point, probe.at(2));
    if (moved && liesInside(plot.picture, moved))
      editProbes((probes) => probes.with(index, moved), gesture);
  }

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    const knob = placing.toScreen(probePoint(probe));
    grip.current = { pressed: pointerPosition(event), knob, hasMoved: false };
  }

  function drag(event: PointerEvent): void {
    if (!grip.current) return;
    const { pressed, knob } = grip.current;
    const at = pointerPosition(event);
    grip.current.hasMoved ||= pixelsBetween(pressed, at) >= DRAG_SLACK;
    if (!grip.current.hasMoved) return;
    const target = {
      left: knob.left + at.left - pressed.left,
      top: knob.top + at.top - pressed.top,
    };
    moveTo(placing.toDomain(target));
  }

  function pressKey(event: KeyboardEvent): void {
    const step = ARROW_STEPS.get(event.key);
    const [x, y] = probePoint(probe);
    const stride = KEY_STEP * boxSize(plot.box);
    if (step) moveTo([x + stride * step.left, y - stride * step.top]);
    else if (event.key === "Delete" || event.key === "Backspace") {
      event.currentTarget.closest<HTMLElement>(".plane")?.focus();
      removeProbe(index);
    } else return;
    event.stopPropagation();
    event.preventDefault();
  }

  function release(): void {
    grip.current = undefined;
    endOwnGesture(gesture);
  }

  return (
    <>
      <circle
        className="grip"
        r={16}
        tabIndex={0}
        role="button"
        aria-label={`Probe ${index + 1}. Arrow keys move it, and Delete removes it.`}
        onPointerDown={grab}
        onPointerMove={drag}
        onLostPointerCapture={release}
        onBlur={() => endOwnGesture(gesture)}
        onKeyDown={pressKey}
      />
      <g
        className="grip probe-remover"
        transform="translate(0 -22)"
        aria-hidden
        onPointerDown={(event) => {
          event.stopPropagation();
          // The probe keeps the focus, without which a finger could not reach this.
          event.preventDefault();
        }}
        onClick={() => removeProbe(index)}
      >
        <title>Remove this probe</title>
        <circle r={8} />
        <path d="M-3,-3l6,6m0,-6l-6,6" />
      </g>
    </>
  );
}

/** The probes with their numbers and values, inside an `svg`. */
export function ProbeMarks({ plot, placing }: ProbeMarksProps) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  const { isLeading } = use(PaneRoleContext);
  const isMovable = usePlacesProbes()("mouse");
  const isShown = useIsShown();
  if (probes.length === 0) return null;
  if (!isMovable && !isShown("number:probes") && !isShown("chart:probes")) return null;
  const values = probeValues(plot, probes);
  return probes.map((probe, index) => {
    const { left, top } = placing.toScreen(probePoint(probe));
    const isLabelLeft = left > placing.width - LABEL_ROOM;
    if (!(left >= 0 && left <= placing.width)) return null;
    return (
      <g key={index} className="probe" transform={`translate(${left} ${top})`}>
        {isMovable && isLeading && <ProbeGrip {...{ plot, placing, index, probe }} />}
        <path className="probe-knob" d="M0,-10L10,0L0,10L-10,0Z" />
        <text className="probe-number" aria-hidden>
          {index + 1}
        </text>
        {Number.isFinite(values[index]) && (
          <text
            className="mark-label"
            x={isLabelLeft ? -14 : 14}
            textAnchor={isLabelLeft ? "end" : "start"}
            aria-hidden
          >
            {fieldNumber(values[index], plot.values, 3)}
          </text>
        )}
      </g>
    );
  });
}
