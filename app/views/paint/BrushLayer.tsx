import { type PointerEvent, useState } from "react";
import { endGesture } from "../../store/document.ts";
import { type Plane, pointerPosition, type ScreenPoint } from "../plane/plane.ts";
import type { Brush, Medium } from "./medium.ts";

const GESTURE = "brush";

interface BrushLayerProps {
  readonly plane: Plane;
  readonly brush: Brush;
  readonly medium: Medium;
}

/** Takes the pointer over a map, and paints with it. */
export function BrushLayer({ plane, brush, medium }: BrushLayerProps) {
  const [pointer, setPointer] = useState<ScreenPoint>();
  const [paintingId, setPaintingId] = useState<number>();
  const press = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    endGesture();
    if (medium.start(brush, plane.toWorld(pointerPosition(event)), GESTURE))
      setPaintingId(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    setPointer(pointerPosition(event));
    if (event.pointerId === paintingId)
      medium.extend(brush, plane.toWorld(pointerPosition(event)), GESTURE);
  };
  const lift = (): void => {
    setPaintingId(undefined);
    medium.finish?.();
  };
  return (
    <>
      <rect
        className="brush-area"
        {...plane.size}
        onPointerDown={press}
        onPointerMove={move}
        onLostPointerCapture={lift}
        onPointerLeave={() => setPointer(undefined)}
      />
      {pointer && (
        <circle
          className="brush-ring"
          cx={pointer.left}
          cy={pointer.top}
          r={brush.radius * plane.pixelsPerUnit}
        />
      )}
    </>
  );
}
