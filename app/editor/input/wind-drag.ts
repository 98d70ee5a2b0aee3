import { isAdded, type Point } from "../../../src/mesh/domain.ts";
import { currentScenario, DragEdit } from "../commit.ts";
import { select, useEditor } from "../editor-store.ts";
import { shapesOf } from "../edits/geometry.ts";
import { addWindStroke, windStrokesOf } from "../edits/wind-strokes.ts";
import type { Drag } from "./drags.ts";
import type { Hit } from "./hit-test.ts";

/** Handles, holes, regions and whatever is selected are dragged as ever. */
function isFreeForWind(hit: Hit | undefined): boolean {
  const { selection } = useEditor.getState();
  if (hit?.kind === "side") return selection === undefined && !hit.side.isInner;
  if (hit?.kind !== "shape") return hit === undefined;
  const isSelected = selection?.kind === "shape" && selection.shape === hit.shape;
  return !isSelected && isAdded(shapesOf(currentScenario().domain)[hit.shape]);
}

/** If the wind is a drawn one, the drag that adds a stroke to it. The wind follows all the while. */
export function windDrag(hit: Hit | undefined, from: Point): Drag | undefined {
  if (!windStrokesOf(currentScenario()) || !isFreeForWind(hit)) return undefined;
  select(undefined);
  const edits = new DragEdit();
  const path = [from];
  return {
    move(plane, to) {
      path.push(to);
      edits.apply((scenario) => addWindStroke(scenario, path, 1 / plane.pixelsPerUnit));
    },
    finish: () => edits.finish(),
    cancel: () => edits.cancel(),
  };
}
