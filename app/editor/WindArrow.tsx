import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import type { Point } from "../../src/mesh/domain.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { endGesture } from "../store/document.ts";
import { pointerPosition, type ScreenPoint } from "../views/plane/plane.ts";
import { ARROW_STEPS } from "../views/plane/use-pan-zoom.ts";
import { figureNumber, roundStep } from "../charts/ticks.ts";
import { uiOf } from "../views/ui-of.ts";
import { applyEditInPlace, DragEdit } from "./commit.ts";
import { useEditor } from "./editor-store.ts";
import { roundPoint } from "./edits/rounding.ts";

import { translate } from "./layers/paths.ts";

/** The wind is rounded to about this share of the speed that the arrow is scaled for. */
const GRAIN = 1 / 10;
/** An arrow at rest is rescaled if its length is outside these shares of the dial's radius. */
const [SHORTEST, USUAL, LONGEST] = [0.4, 0.8, 1];
const HEAD_PIXELS = 11;

interface WindArrowProps {
  readonly wind: Point;
  readonly center: ScreenPoint;
  readonly radius: number;
  readonly dimension: 1 | 2;
}

export function arrowOf(scenario: Scenario): Point | undefined {
  return uiOf(scenario).editor.arrow?.of(scenario);
}

function withArrow(scenario: Scenario, to: Point): Scenario {
  return uiOf(scenario).editor.arrow?.set(scenario, to) ?? scenario;
}

/** The speed at the dial's rim. It follows the wind by jumps, so that 1e10 is as easy to drag as 1. */
function useRimSpeed(speed: number): number {
  const [rimSpeed, setRimSpeed] = useState((speed || 1) / USUAL);
  const isDragging = useEditor((state) => state.isDragging);
  const share = speed / rimSpeed;
  const isOutOfScale = speed > 0 && speed < 1e300 && (share < SHORTEST || share > LONGEST);
  if (isOutOfScale && !isDragging) setRimSpeed(speed / USUAL);
  return rimSpeed;
}

/** A dial with the wind's vector, whose tip is dragged or moved by the arrow keys. */
export function WindArrow({ wind, center, radius, dimension }: WindArrowProps) {
  const speed = Math.hypot(...wind);
  const rimSpeed = useRimSpeed(speed);
  const grain = roundStep(GRAIN * USUAL * rimSpeed);
  const drag = useRef<DragEdit>(undefined);
  const end = (how: "finish" | "cancel"): void => {
    drag.current?.[how]();
    drag.current = undefined;
  };
  useEffect(() => () => drag.current?.finish(), []);

  const aim = (event: PointerEvent): void => {
    const { left, top } = pointerPosition(event);
    const scale = rimSpeed / radius;
    const aimed = roundPoint([scale * (left - center.left), scale * (center.top - top)], grain);
    drag.current?.apply((scenario) => withArrow(scenario, aimed));
  };
  const press = (event: KeyboardEvent): void => {
    const step = ARROW_STEPS.get(event.key);
    if (!step && !drag.current) return;
    event.stopPropagation();
    event.preventDefault();
    if (event.key === "Escape") end("cancel");
    if (!step || drag.current) return;
    const moved = roundPoint([wind[0] + grain * step.left, wind[1] - grain * step.top], grain);
    applyEditInPlace((scenario) => withArrow(scenario, moved), "wind keys");
  };

  const length = (radius * speed) / rimSpeed;
  const degrees = (-Math.atan2(wind[1], wind[0]) * 180) / Math.PI;
  const text =
    dimension === 1
      ? figureNumber(wind[0], 3)
      : `(${wind.map((part) => figureNumber(part, 3)).join(", ")})`;
  const halfHeight = dimension === 1 ? 18 : radius;
  return (
    <g
      className="wind-arrow"
      transform={translate(center)}
      role="button"
      tabIndex={0}
      aria-label={`Wind ${text}. Drag it, or press the arrow keys.`}
      onPointerDown={(event) => {
        event.stopPropagation();
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current ??= new DragEdit();
      }}
      onPointerMove={aim}
      onPointerUp={() => end("finish")}
      onPointerCancel={() => end("cancel")}
      onKeyDown={press}
      onBlur={endGesture}
    >
      <title>Drag the arrow to change the wind</title>
      <rect
        className="dial"
        x={-radius}
        y={-halfHeight}
        width={2 * radius}
        height={2 * halfHeight}
        rx={halfHeight}
      />
      <g transform={`rotate(${degrees})`}>
        {length > HEAD_PIXELS && <line x2={length - HEAD_PIXELS + 1} />}
        {speed > 0 && <path d={`M${length},0l${-HEAD_PIXELS - 2},-7v14z`} />}
      </g>
      <circle r={3.5} />
      <text
        x={dimension === 1 ? 0 : radius}
        y={-halfHeight - 7}
        textAnchor={dimension === 1 ? "middle" : "end"}
      >
        wind {text}
      </text>
    </g>
  );
}
