import { useId } from "react";
import type { Point } from "../../../src/mesh/domain.ts";
import { pathThrough, type Plane } from "../../views/plane/plane.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { useEditor } from "../editor-store.ts";
import { roundPoint } from "../edits/rounding.ts";
import { isOpenEnded, shapeFrom } from "../input/drafting.ts";
import { gridStep } from "../input/snap.ts";
import { dotsPath, shapePath, translate } from "./paths.ts";

interface PlaneProps {
  readonly plane: Plane;
}

/** The points that a drawing tool or a drag snaps to. */
export function SnapGrid({ plane }: PlaneProps) {
  const id = useId();
  const isShown = useEditor(
    ({ isSnapping, tool, isDragging }) => isSnapping && (tool !== "select" || isDragging),
  );
  if (!isShown) return null;
  const step = gridStep(plane);
  const pitch = step * plane.pixelsPerUnit;
  const origin = plane.toScreen(roundPoint(plane.window.center, step));
  return (
    <g className="inert">
      <pattern
        id={id}
        x={origin.left - pitch / 2}
        y={origin.top - pitch / 2}
        width={pitch}
        height={pitch}
        patternUnits="userSpaceOnUse"
      >
        <circle className="snap-dot" cx={pitch / 2} cy={pitch / 2} r={0.9} />
      </pattern>
      <rect width="100%" height="100%" fill={`url(#${id})`} />
    </g>
  );
}

function Readout({ plane, at, text }: PlaneProps & { readonly at: Point; readonly text: string }) {
  const screen = plane.toScreen(at);
  const isAtRight = screen.left > plane.frame.right - 110;
  return (
    <text
      className="readout"
      transform={translate(screen)}
      x={isAtRight ? -14 : 14}
      y={-14}
      textAnchor={isAtRight ? "end" : "start"}
    >
      {text}
    </text>
  );
}

/** The shape being drawn, and the cursor with its coordinates. */
export function Draft({ plane }: PlaneProps) {
  const { tool, draft, cursor, hasCrosshair, role, isDragging, selection, picked } = useEditor();
  const points = cursor ? [...draft, cursor] : draft;
  const shape = isOpenEnded(tool) ? undefined : shapeFrom(tool, points);
  const path = shape ? shapePath(plane, shape) : pathThrough(points.map(plane.toScreen));
  const isStroke = tool === "freehand" && isDragging;
  const isShaping = tool !== "source" && tool !== "wind";
  const isPlacing = tool === "select" ? hasCrosshair && !selection : !isStroke;
  const isMovingPoint = isDragging && (selection?.kind === "vertex" || picked?.kind === "source");
  const { left, top } = plane.toScreen(cursor ?? plane.window.center);
  const readout =
    shape?.kind === "circle"
      ? `r = ${figureNumber(shape.radius)}`
      : `(${cursor?.map((part) => figureNumber(part, 10)).join(", ")})`;
  return (
    <g className="draft inert" data-role={isShaping ? role : undefined} aria-hidden>
      {draft.length > 0 && <path className="draft-shape" d={path} />}
      {!isStroke && <path className="draft-points" d={dotsPath(plane, draft, 4)} />}
      {draft.length >= 3 && !isStroke && (
        <path className="draft-start" d={dotsPath(plane, [draft[0]], 9)} />
      )}
      {cursor && isPlacing && hasCrosshair && (
        <path
          className="crosshair"
          d={`M${left},0V${plane.size.height}M0,${top}H${plane.size.width}`}
        />
      )}
      {cursor && isPlacing && <path className="draft-cursor" d={dotsPath(plane, [cursor], 4)} />}
      {cursor && (isPlacing || isMovingPoint) && (
        <Readout plane={plane} at={cursor} text={readout} />
      )}
    </g>
  );
}
