import { roundToDigits } from "../../../src/core/format.ts";
import { boxAround, boxSize, cornersOf, type Point, type Shape } from "../../../src/mesh/domain.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { useDocument } from "../../store/document.ts";
import { showNotice } from "../../store/session.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { applyEditInPlace, currentScenario } from "../commit.ts";
import { chooseTool, openShape, select, type Tool, useEditor } from "../editor-store.ts";
import { polygonFromStroke } from "../edits/freehand.ts";
import { isBlank, shapesOf } from "../edits/geometry.ts";
import { roundTo } from "../edits/rounding.ts";
import { addShape } from "../edits/shapes.ts";
import { anchorsOf, snapPoint, snapStep } from "./snap.ts";
import { addSource, sourcesOf } from "../edits/point-sources.ts";
import { withRole } from "../edits/roles.ts";
import { addWindStroke } from "../edits/wind-strokes.ts";

/** A stroke that is placed point by point is kept to this share of its size. */
const STROKE_PRECISION = 1e-4;

const TOO_LITTLE: Readonly<Record<Tool, string>> = {
  select: "",
  source: "",
  wind: "A stroke needs two points. Place another, or press Escape.",
  polygon: "A polygon needs three corners. Place another, or press Escape.",
  rectangle: "That rectangle has no area. Drag from one corner to the opposite one.",
  circle: "That circle has no radius. Drag from its center outward.",
  freehand: "That stroke encloses nothing. Drag all the way round the shape.",
};

/** Whether the tool takes any number of points, and not just two. */
export function isOpenEnded(tool: Tool): boolean {
  return tool === "polygon" || tool === "freehand" || tool === "wind";
}

/** The fewest points with which an open-ended tool can finish. */
export function fewestPoints(tool: Tool): number {
  return tool === "wind" ? 2 : 3;
}

/** A round radius, for a rim that passes near the point. */
export function snapRadius(plane: Plane, center: Point, point: Point): number {
  const step = snapStep(plane) / 2;
  return Math.max(step, roundTo(distance(center, point), step));
}

/** Water snaps to the corners of its tank too. */
export function tankAnchors(): Point[] {
  const isWater = useEditor.getState().layer === "water";
  return isWater ? anchorsOf(useDocument.getState().scenario.domain) : [];
}

/** Where a pointer at this point would place the draft's next point. */
export function draftPoint(plane: Plane, point: Point, reachInPixels: number): Point {
  const { tool, draft } = useEditor.getState();
  if (tool === "circle" && draft.length > 0) {
    const [center] = draft;
    return [center[0] + snapRadius(plane, center, point), center[1]];
  }
  const closes =
    draft.length >= 3 && distance(draft[0], point) * plane.pixelsPerUnit <= reachInPixels;
  if (closes) return draft[0];
  return snapPoint(plane, point, [
    ...anchorsOf(currentScenario().domain),
    ...tankAnchors(),
    ...draft,
  ]);
}

/** The shape that a tool makes of these points, if they are enough for one. */
export function shapeFrom(tool: Tool, points: readonly Point[]): Shape | undefined {
  if (points.length < 2) return undefined;
  if (tool === "circle") {
    const radius = roundToDigits(distance(points[0], points[1]), 6);
    return radius > 0 ? { name: "disk", kind: "circle", center: points[0], radius } : undefined;
  }
  if (tool === "rectangle") {
    const box = boxAround(points);
    const hasArea = box.x[0] < box.x[1] && box.y[0] < box.y[1];
    return hasArea ? { name: "box", kind: "polygon", points: cornersOf(box) } : undefined;
  }
  const corners = tool === "freehand" ? polygonFromStroke(points) : points;
  if (corners.length < 3) return undefined;
  const polygonName = isBlank(currentScenario().domain) ? "room" : "polygon";
  return { name: tool === "freehand" ? "blob" : polygonName, kind: "polygon", points: corners };
}

function finishWindStroke(points: readonly Point[]): void {
  if (points.length < fewestPoints("wind")) return showNotice(TOO_LITTLE.wind);
  const precision = STROKE_PRECISION * boxSize(boxAround(points));
  if (applyEditInPlace((scenario) => addWindStroke(scenario, points, precision)))
    chooseTool("select");
}

/** Adds the drafted shape or stroke to the scenario, and goes back to selecting. */
export function finishDraft(points = useEditor.getState().draft): void {
  const { tool, role, layer } = useEditor.getState();
  if (tool === "wind") return finishWindStroke(points);
  const shape = shapeFrom(tool, points);
  if (!shape) {
    showNotice(TOO_LITTLE[tool]);
    if (tool !== "polygon") useEditor.setState({ draft: [] });
    return;
  }
  const named = layer === "water" ? { ...shape, name: "water" } : shape;
  const wasAdded = applyEditInPlace((scenario) => addShape(scenario, withRole(named, role)));
  if (!wasAdded) return;
  chooseTool("select");
  // A region does nothing until it is given something of its own.
  const { domain } = currentScenario();
  const shapes = shapesOf(domain);
  if (shapes.at(-1)?.region && role === "region") openShape(domain, shapes.length - 1, points[0]);
}

function dropSource(point: Point): void {
  if (!applyEditInPlace((scenario) => addSource(scenario, point))) return;
  chooseTool("select");
  select(undefined, {
    kind: "source",
    index: sourcesOf(currentScenario()).length - 1,
    isOpen: true,
  });
}

/** A polygon or a stroke is ended by its first point, or by its last one placed twice. */
export function placePoint(point: Point): void {
  const { tool, draft } = useEditor.getState();
  const repeats = [draft.at(0), draft.at(-1)].some((end) => end && distance(end, point) === 0);
  showNotice(undefined);
  if (tool === "source") {
    dropSource(point);
  } else if (repeats) {
    // A stroke that returns to its start is a loop, and needs that last piece.
    const isLoop = tool === "wind" && distance(draft[0], point) === 0;
    if (draft.length >= fewestPoints(tool)) finishDraft(isLoop ? [...draft, point] : draft);
  } else if (draft.length === 1 && !isOpenEnded(tool)) {
    finishDraft([...draft, point]);
  } else {
    useEditor.setState({ draft: [...draft, point] });
  }
}
