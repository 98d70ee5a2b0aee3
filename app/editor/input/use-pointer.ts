import { type PointerEvent, type RefObject, type TouchEvent, useEffect, useRef } from "react";
import type { Point } from "../../../src/mesh/domain.ts";
import {
  pixelsBetween,
  type Plane,
  pointerPosition,
  type ScreenPoint,
} from "../../views/plane/plane.ts";
import { usePanZoom } from "../../views/plane/use-pan-zoom.ts";
import { currentScenario } from "../commit.ts";
import { useEditor } from "../editor-store.ts";
import { clickAt } from "./clicks.ts";
import { draftPoint } from "./drafting.ts";
import { type Drag, drawingDrag, selectingDrag } from "./drags.ts";
import { type Hit, hitTest, reachOf } from "./hit-test.ts";
import { windDrag } from "./wind-drag.ts";

/** A press is a click until it has moved this share of its reach. */
const CLICK_SLACK = 0.5;

const CURSORS: Readonly<Record<Hit["kind"], string>> = {
  source: "move",
  "part end": "grab",
  vertex: "move",
  midpoint: "copy",
  side: "pointer",
  shape: "default",
};

/** The first pointer that is down. A second one turns whatever it was doing into a pinch. */
interface Press {
  readonly pointerId: number;
  readonly start: ScreenPoint;
  phase: "undecided" | "dragging" | "panning" | "cancelled";
  drag?: Drag;
}

function hitAt(plane: Plane, point: Point, reach: number): Hit | undefined {
  return hitTest(currentScenario(), useEditor.getState().selection, plane, point, reach);
}

function abandon(press: Press, phase: Press["phase"]): void {
  press.drag?.cancel();
  press.drag = undefined;
  press.phase = phase;
}

function hover(event: PointerEvent<HTMLElement>, plane: Plane): void {
  const point = plane.toWorld(pointerPosition(event));
  const reach = reachOf(event.pointerType);
  const isSelecting = useEditor.getState().tool === "select";
  const hit = isSelecting ? hitAt(plane, point, reach) : undefined;
  event.currentTarget.style.cursor = hit ? CURSORS[hit.kind] : "";
  useEditor.setState({
    hasCrosshair: false,
    cursor: isSelecting ? undefined : draftPoint(plane, point, reach),
    highlighted: hit?.kind === "side" ? hit.side.name : undefined,
  });
}

function beginDrag(press: Press, plane: Plane, reach: number): void {
  const from = plane.toWorld(press.start);
  const isSelecting = useEditor.getState().tool === "select";
  useEditor.setState({ highlighted: undefined, cursor: undefined });
  const hit = isSelecting ? hitAt(plane, from, reach) : undefined;
  press.drag = isSelecting
    ? (windDrag(hit, from) ?? selectingDrag(plane, hit, from))
    : drawingDrag(plane, from);
  press.phase = press.drag ? "dragging" : "panning";
}

/** Escape cancels a drag. Other keys wait, since an undo or another tool would pull the rug. */
function useKeysDuringDrag(press: RefObject<Press | undefined>): void {
  useEffect(() => {
    const intercept = (event: KeyboardEvent): void => {
      if (!press.current?.drag) return;
      event.stopPropagation();
      if (event.key === "Escape") abandon(press.current, "cancelled");
    };
    const cancel = (): void => press.current?.drag?.cancel();
    addEventListener("keydown", intercept, { capture: true });
    return () => {
      removeEventListener("keydown", intercept, { capture: true });
      cancel();
    };
  }, [press]);
}

/** Mouse, pen and touch in the drawing. What the tool has no use for pans and zooms. */
export function usePointer(element: RefObject<HTMLElement | null>, plane: Plane) {
  const panZoom = usePanZoom(element, plane);
  const pressed = useRef<Press>(undefined);
  useKeysDuringDrag(pressed);

  return {
    onPointerDown(event: PointerEvent): void {
      if (event.button === 2) return;
      panZoom.onPointerDown(event);
      useEditor.setState({ hasCrosshair: false });
      if (pressed.current) return abandon(pressed.current, "panning");
      const phase = event.button === 0 && event.isPrimary ? "undecided" : "panning";
      pressed.current = { pointerId: event.pointerId, start: pointerPosition(event), phase };
    },
    onPointerMove(event: PointerEvent<HTMLElement>): void {
      const press = pressed.current;
      if (press?.pointerId !== event.pointerId) {
        if (!press && event.pointerType !== "touch") hover(event, plane);
        return panZoom.onPointerMove(event);
      }
      const at = pointerPosition(event);
      const reach = reachOf(event.pointerType);
      if (press.phase === "undecided") {
        if (pixelsBetween(press.start, at) < CLICK_SLACK * reach) return;
        beginDrag(press, plane, reach);
      }
      press.drag?.move(plane, plane.toWorld(at));
      panZoom.onPointerMove(event, press.phase !== "panning");
    },
    onPointerUp(event: PointerEvent): void {
      panZoom.onPointerUp(event);
      const press = pressed.current;
      if (press?.pointerId !== event.pointerId) return;
      pressed.current = undefined;
      press.drag?.finish();
      if (press.phase === "undecided") {
        clickAt(plane, plane.toWorld(press.start), reachOf(event.pointerType));
      }
      if (event.pointerType === "touch") useEditor.setState({ cursor: undefined });
    },
    onTouchEnd(event: TouchEvent): void {
      // The click that follows a tap could land on the popover that the tap has just opened.
      const isOnButton = (event.target as Element).closest("[role=button]") !== null;
      const { selection, picked } = useEditor.getState();
      const hasPopover = selection?.kind === "side" || picked !== undefined;
      if (hasPopover && !isOnButton && event.cancelable) event.preventDefault();
    },
    onPointerCancel(event: PointerEvent): void {
      panZoom.onPointerCancel(event);
      if (pressed.current?.pointerId !== event.pointerId) return;
      abandon(pressed.current, "cancelled");
      pressed.current = undefined;
    },
    onPointerLeave(): void {
      if (pressed.current || useEditor.getState().hasCrosshair) return;
      useEditor.setState({ cursor: undefined, highlighted: undefined });
    },
  };
}
