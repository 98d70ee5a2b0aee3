import type { Scenario } from "../../src/scenario/scenario.ts";
import { LinkButton } from "../controls/choices.tsx";
import { uiOf } from "../views/ui-of.ts";
import { convertTo, giveRole } from "./actions.ts";
import { useDrawnScenario } from "./drawn-layer.ts";
import { type EditorState, type Selection, useEditor } from "./editor-store.ts";
import { isBlank, shapesOf } from "./edits/geometry.ts";
import { fewestPoints, finishDraft, isOpenEnded } from "./input/drafting.ts";
import { shownSurfaces } from "./surfaces.ts";

function selectionHint(selection: Selection, { domain }: Scenario): string {
  if (selection.kind === "vertex")
    return "Drag the vertex, or a midpoint to add one. Delete removes it.";
  if (selection.kind === "side") {
    if (!selection.isOpen) return "Enter sets this side’s condition, and N goes to the next side.";
    if (selection.scope === "part") return "Drag the two handles to the ends of the part.";
    return "Choose a condition, or drag along the side to pick a part.";
  }
  return shapesOf(domain).at(selection.shape)?.kind === "circle"
    ? "Drag the circle to move it, or its rim to resize it."
    : "Drag the shape to move it, or a midpoint to add a vertex.";
}

function hintFor(state: EditorState, scenario: Scenario): string {
  const { tool, draft, selection, picked, hasCrosshair, role, layer } = state;
  const { editor } = uiOf(scenario);
  if (tool === "select") {
    if (picked?.kind === "source") return "Drag the point source to move it. Delete removes it.";
    if (selection) return selectionHint(selection, scenario);
    if (isBlank(scenario.domain)) return "Pick a drawing tool above.";
    if (hasCrosshair) return "Arrow keys move the crosshair, and Enter clicks.";
    if (scenario.domain.kind === "imported" && editor.regions && shownSurfaces(scenario.domain))
      return "Click a side for its condition, or a surface for its coefficients.";
    if (scenario.domain.kind === "imported")
      return "Click a side to set its condition. The outline is fixed by the mesh.";
    if (layer === "water") return "Drag the water or its corners, or draw more with a tool.";
    return editor.hint(scenario);
  }
  if (tool === "wind" && draft.length >= 2) return "Place the last point again to end the stroke.";
  if (hasCrosshair) return "Arrow keys move the crosshair, and Enter places a point.";
  if (tool === "wind") return "Click points along the wind, or use the arrow keys and Enter.";
  if (tool === "source") return "Click where the source is to be.";
  if (tool === "polygon" && draft.length >= 3) return "Click the first corner to close.";
  if (tool === "polygon" && draft.length > 0) return "Click the next corner.";
  const how = {
    polygon: "Click corner after corner",
    rectangle: "Drag from corner to corner",
    circle: "Drag out from the center",
    freehand: "Drag all the way round",
  }[tool];
  if (isBlank(scenario.domain)) return `${how}.`;
  if (role === "hole") return `${how} to cut a piece out.`;
  if (role === "region") return `${how} to mark a heater or another material.`;
  if (layer === "water") return `${how} to add water.`;
  return `${how}. Inside the domain it makes ${editor.hole}.`;
}

/** What to do next, in one line. */
export function HintLine() {
  const scenario = useDrawnScenario();
  const hint = useEditor((state) => hintFor(state, scenario));
  const placed = useEditor(({ draft, isDragging }) => (isDragging ? 0 : draft.length));
  const hasSelection = useEditor(({ selection }) => selection !== undefined);
  const canFinish = useEditor(({ tool }) => isOpenEnded(tool) && placed >= fewestPoints(tool));
  const hole = useEditor(({ selection }) =>
    selection?.kind === "shape" && shapesOf(scenario.domain).at(selection.shape)?.subtract
      ? selection.shape
      : undefined,
  );
  return (
    <p className="editor-hint hint">
      <span>{hint}</span>
      {scenario.domain.kind === "imported" && !hasSelection && (
        <LinkButton onClick={() => convertTo("shapes")}>Turn it into a drawing</LinkButton>
      )}
      {hole !== undefined && uiOf(scenario).editor.regions && (
        <LinkButton onClick={() => giveRole(hole, "region")}>Make it a region</LinkButton>
      )}
      {canFinish && <LinkButton onClick={() => finishDraft()}>Finish</LinkButton>}
      {placed > 0 && (
        <LinkButton onClick={() => useEditor.setState({ draft: [] })}>Cancel</LinkButton>
      )}
    </p>
  );
}
