import { clamp } from "../../../src/core/vectors.ts";
import type { Domain, Point } from "../../../src/mesh/domain.ts";
import { pointOnSide } from "../../../src/mesh/sides.ts";
import { endGesture } from "../../store/document.ts";
import { showNotice } from "../../store/session.ts";
import type { Plane, ScreenPoint } from "../../views/plane/plane.ts";
import { ARROW_STEPS, moveWindow } from "../../views/plane/use-pan-zoom.ts";
import { actionForKey, type Viewport, whyOff } from "../actions.ts";
import { applyEditInPlace, currentScenario } from "../commit.ts";
import {
  chooseTool,
  closePicked,
  openShape,
  select,
  type Selection,
  sideSelection,
  useEditor,
} from "../editor-store.ts";
import { middleOf, shapesOf, sideNamed } from "../edits/geometry.ts";
import { roundPoint, shifted } from "../edits/rounding.ts";
import { moveShape } from "../edits/shapes.ts";
import { moveVertex, polygonAt } from "../edits/vertices.ts";
import { innerStrokesOf, strokesOf } from "../strokes.ts";
import { clickAt, selectionAt, splitSide } from "./clicks.ts";
import { finishDraft, isOpenEnded, placePoint } from "./drafting.ts";
import { reachOf } from "./hit-test.ts";
import { snapStep } from "./snap.ts";
import { changeSource, sourcesOf } from "../edits/point-sources.ts";
import { probePoint } from "../../../src/scenario/scenario.ts";

const STEPS_WITH_SHIFT = 5;
/** The picture pans to keep what the keys move this far inside the axes. */
const SIGHT_MARGIN = 16;

/** N and the page keys go through the shapes, vertices or sides; P is the polygon tool. */
const STRIDES: ReadonlyMap<string, number> = new Map([
  ["n", 1],
  ["N", -1],
  ["PageDown", 20],
  ["PageUp", -20],
]);

/** Everything of one kind that can be selected, in order. */
export function selectables(kind: Selection["kind"]): Selection[] {
  const scenario = currentScenario();
  const shapes = shapesOf(scenario.domain);
  if (kind === "shape") return shapes.map((_, shape) => ({ kind, shape }));
  if (kind === "vertex") {
    return shapes.flatMap((polygon, shape) =>
      polygon.kind === "polygon"
        ? polygon.points.map((_, vertex) => ({ kind, shape, vertex }))
        : [],
    );
  }
  if (useEditor.getState().layer === "water") return [];
  return [...strokesOf(scenario), ...innerStrokesOf(scenario)].map(({ side, range }) =>
    sideSelection(side.name, { at: middleOf(range), isOpen: false }),
  );
}

export function pointOfSelection(domain: Domain, selection: Selection): Point | undefined {
  if (selection.kind === "side") {
    const side = sideNamed(domain, selection.side);
    return side && pointOnSide(side, selection.at);
  }
  const shape = shapesOf(domain).at(selection.shape);
  if (shape?.kind !== "polygon") return shape?.center;
  return shape.points.at(selection.kind === "vertex" ? selection.vertex : 0);
}

function keepInSight(plane: Plane, point: Point | undefined): void {
  if (!point) return;
  const { frame } = plane;
  const at = plane.toScreen(point);
  const left = clamp(at.left, frame.left + SIGHT_MARGIN, frame.right - SIGHT_MARGIN);
  const top = clamp(at.top, frame.top + SIGHT_MARGIN, frame.bottom - SIGHT_MARGIN);
  if (left !== at.left || top !== at.top) moveWindow(plane, at, { left, top });
}

/** How far apart two selections of one kind are in their order. */
function gapBetween(a: Selection, b: Selection): number {
  if (a.kind === "side" && b.kind === "side") {
    return a.side === b.side ? Math.abs(a.at - b.at) : Infinity;
  }
  if (a.kind === "side" || b.kind === "side" || a.shape !== b.shape) return Infinity;
  return a.kind === "vertex" && b.kind === "vertex" ? Math.abs(a.vertex - b.vertex) : 0;
}

function stepSelection(plane: Plane, selection: Selection | undefined, stride: number): void {
  const all = selectables(
    selection?.kind ?? (useEditor.getState().layer === "water" ? "vertex" : "side"),
  );
  if (all.length === 0) return;
  const gaps = all.map((other) => (selection ? gapBetween(selection, other) : 0));
  const index = selection ? gaps.indexOf(Math.min(...gaps)) + stride : 0;
  const next = all[((index % all.length) + all.length) % all.length];
  endGesture();
  select(next);
  keepInSight(plane, pointOfSelection(currentScenario().domain, next));
}

/** Arrows move the selected point source, vertex or shape, or else the crosshair. */
function nudge(plane: Plane, direction: ScreenPoint, steps: number): void {
  const { selection, picked, cursor } = useEditor.getState();
  const step = snapStep(plane);
  const shift = roundPoint([steps * step * direction.left, -steps * step * direction.top], step);
  if (picked?.kind === "source") {
    const { index } = picked;
    const at = shifted(probePoint(sourcesOf(currentScenario())[index].at), shift);
    applyEditInPlace((scenario) => changeSource(scenario, index, { at }), `nudge source ${index}`);
    return keepInSight(plane, at);
  }
  if (selection && selection.kind !== "side") {
    applyEditInPlace(
      (scenario) => {
        if (selection.kind === "shape") return moveShape(scenario, selection.shape, shift);
        const from = polygonAt(scenario, selection.shape).points[selection.vertex];
        return moveVertex(scenario, selection, shifted(from, shift));
      },
      `nudge ${JSON.stringify(selection)}`,
    );
    return keepInSight(plane, pointOfSelection(currentScenario().domain, selection));
  }
  const moved = shifted(roundPoint(cursor ?? plane.window.center, step), shift);
  useEditor.setState({ cursor: moved, hasCrosshair: true });
  return keepInSight(plane, moved);
}

function confirm(plane: Plane): void {
  const { tool, draft, cursor, hasCrosshair } = useEditor.getState();
  if (hasCrosshair && cursor) {
    if (tool === "select") clickAt(plane, cursor, reachOf("keyboard"));
    else placePoint(cursor);
  } else if (isOpenEnded(tool) && draft.length > 0) finishDraft();
  else nudge(plane, { left: 0, top: 0 }, 0);
}

/** Enter opens a region, and lets go of anything else. */
function confirmSelection(selection: Selection): void {
  const { domain } = currentScenario();
  const at = pointOfSelection(domain, selection);
  if (selection.kind === "shape" && shapesOf(domain)[selection.shape].region && at)
    openShape(domain, selection.shape, at);
  else select(undefined);
}

/** Each press gives up one thing: the popover, the draft, or the tool and the selection. */
function escape(): void {
  const { selection, picked, draft } = useEditor.getState();
  if (selection?.kind === "side" && selection.isOpen) select({ ...selection, isOpen: false });
  else if (picked?.kind === "region" || picked?.isOpen) closePicked();
  else if (draft.length > 0) useEditor.setState({ draft: [] });
  else chooseTool("select");
}

function pressOnSide(key: string, plane: Plane): boolean {
  const { selection } = useEditor.getState();
  const scenario = currentScenario();
  if (selection?.kind !== "side") return false;
  const side = sideNamed(scenario.domain, selection.side);
  const direction = ARROW_STEPS.get(key);
  if (!side) return false;
  if (key === "Enter" || key === " ") select(selectionAt(scenario, plane, side, selection.at));
  else if (key === "i" || key === "Insert") splitSide(plane, side, selection.at);
  else if (direction) stepSelection(plane, selection, direction.left + direction.top);
  else return false;
  return true;
}

/** The keys that work wherever the focus is in the editor. Returns whether the key was one. */
export function pressShortcut(key: string, viewport: Viewport): boolean {
  const action = actionForKey(key);
  const objection = action && whyOff(action, currentScenario());
  if (key === "Escape") escape();
  else if (objection) showNotice(objection);
  else action?.run(viewport);
  return key === "Escape" || action !== undefined;
}

/** The keys that work while the focus is in the drawing. Returns whether the key was one. */
export function pressInDrawing(key: string, hasShift: boolean, plane: Plane): boolean {
  if (pressOnSide(key, plane)) return true;
  const { tool, selection, picked } = useEditor.getState();
  const direction = ARROW_STEPS.get(key);
  const stride = STRIDES.get(key);
  if (direction) nudge(plane, direction, hasShift ? STEPS_WITH_SHIFT : 1);
  else if (stride && tool === "select") stepSelection(plane, selection, stride);
  else if (key !== "Enter" && key !== " ") return false;
  else if (selection) confirmSelection(selection);
  else if (picked) select(undefined);
  else confirm(plane);
  return true;
}
