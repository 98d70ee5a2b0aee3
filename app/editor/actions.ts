import {
  Circle,
  CircleDot,
  Lasso,
  type LucideIcon,
  Magnet,
  Maximize,
  MousePointer2,
  Pentagon,
  Square,
  Trash2,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { withSetUps } from "../../src/catalog/set-aside.ts";
import { editView, openDocument, useDocument } from "../store/document.ts";
import type { Plane } from "../views/plane/plane.ts";
import { zoomByStep } from "../views/plane/use-pan-zoom.ts";
import { applyEdit, applyEditInPlace, applyShapeEdit } from "./commit.ts";
import {
  chooseLayer,
  chooseTool,
  type EditorState,
  select,
  type Tool,
  useEditor,
} from "./editor-store.ts";
import { convertDomain, type DrawnKind, newDrawing } from "./edits/convert.ts";
import { normalizeScenario, normalizedView } from "./edits/normalize.ts";
import { changeRole, deleteShape } from "./edits/shapes.ts";
import { deleteVertex } from "./edits/vertices.ts";
import { uiOf } from "../views/ui-of.ts";
import { deleteSource } from "./edits/point-sources.ts";
import { type Role, ROLE_LABELS } from "./edits/roles.ts";

export interface Viewport {
  readonly plane: Plane;
  readonly fit: () => void;
}

export interface Action {
  readonly label: string;
  /** Its button has one of these two. */
  readonly icon?: LucideIcon;
  readonly caption?: string;
  /** Values of `KeyboardEvent.key`. The first is named in the tooltip. */
  readonly keys: readonly string[];
  readonly run: (viewport: Viewport) => void;
  /** Set for a button that stays pressed. */
  readonly isOn?: (state: EditorState) => boolean;
  readonly isEnabled?: (state: EditorState) => boolean;
  /** Set if it only serves to change the geometry. */
  readonly isForShapes?: boolean;
  /** What the kind of problem must let the editor draw. */
  readonly needs?: "regions" | "pointSources";
  /** A pinch does the same, so a small screen can do without the button. */
  readonly isSpare?: boolean;
}

export function startNewDrawing(): void {
  // It is a document of its own, so that the drawing before it stays among the recent work.
  const before = useDocument.getState();
  const scenario = normalizeScenario(before.scenario, newDrawing(withSetUps(before.scenario, [])));
  const view = { ...before.view, ...normalizedView(before, scenario) };
  openDocument({
    scenario,
    view: { ...view, mode: "draw", window: undefined, caption: "", lesson: undefined },
  });
  chooseLayer("domain");
  chooseTool("polygon");
  useEditor.setState({ role: "domain" });
}

/** Goes to the drawing, to place a stroke of the wind point by point. */
export function startPlacingWind(): void {
  editView({ mode: "draw" });
  chooseTool("wind");
}

/** Goes to the drawing, with the rectangle tool set to make a region. */
export function startDrawingRegion(): void {
  editView({ mode: "draw" });
  chooseTool("rectangle");
  useEditor.setState({ role: "region" });
}

export function giveRole(shape: number, role: Role): void {
  applyShapeEdit((before) => changeRole(before, shape, role));
}

export function convertTo(kind: DrawnKind): void {
  chooseTool("select");
  applyEdit((scenario) => convertDomain(scenario, kind));
  if (kind === "shapes") editView({ mode: "draw" });
}

/** Whether the kind of problem has the action at all. */
export function isOffered({ needs }: Action, scenario: Scenario): boolean {
  return !needs || uiOf(scenario).editor[needs] !== undefined;
}

/** Why an action is off on this domain, if it is. */
export function whyOff(action: Action, scenario: Scenario): string | undefined {
  const { domain } = scenario;
  if (!isOffered(action, scenario)) return "This kind of problem has no use for that.";
  if (!action.isForShapes || domain.kind !== "imported") return undefined;
  return "An imported mesh has a fixed outline. Turn it into a drawing to change it.";
}

function canDelete({ draft, selection, picked }: EditorState): boolean {
  return (
    draft.length > 0 ||
    picked?.kind === "source" ||
    (selection !== undefined && selection.kind !== "side")
  );
}

/** Deletes the last point placed, or else the selected point source, vertex or shape. */
export function deleteSelection(): void {
  const { draft, selection, picked } = useEditor.getState();
  if (draft.length > 0) {
    useEditor.setState({ draft: draft.slice(0, -1) });
  } else if (picked?.kind === "source") {
    applyEditInPlace((scenario) => deleteSource(scenario, picked.index));
  } else if (selection?.kind === "shape") {
    if (applyEditInPlace((scenario) => deleteShape(scenario, selection.shape))) select(undefined);
  } else if (selection?.kind === "vertex") {
    const wasDeleted = applyEditInPlace((scenario) => deleteVertex(scenario, selection));
    if (wasDeleted) select({ ...selection, vertex: Math.max(0, selection.vertex - 1) });
  }
}

function toolAction(tool: Tool, label: string, icon: LucideIcon, key: string): Action {
  return {
    label,
    icon,
    keys: [key],
    run: () => chooseTool(tool),
    isOn: (state) => state.tool === tool,
    isForShapes: tool !== "select" && tool !== "source",
  };
}

function roleAction(role: Role, label: string, key: string): Action {
  return {
    label,
    caption: ROLE_LABELS[role],
    keys: [key],
    run: () => useEditor.setState({ role }),
    isOn: (state) => state.role === role,
    isForShapes: true,
  };
}

/** The toolbar's groups of buttons. The keys are read from here too. */
export const ACTION_GROUPS: readonly (readonly Action[])[] = [
  [
    toolAction("select", "Select", MousePointer2, "V"),
    toolAction("polygon", "Polygon", Pentagon, "P"),
    toolAction("rectangle", "Rectangle", Square, "R"),
    toolAction("circle", "Circle", Circle, "C"),
    toolAction("freehand", "Freehand", Lasso, "F"),
  ],
  [
    roleAction("domain", "Add to the domain", "A"),
    roleAction("hole", "Cut a hole", "X"),
    { ...roleAction("region", "Mark a region", "G"), needs: "regions" },
  ],
  [
    { ...toolAction("source", "Point source", CircleDot, "O"), needs: "pointSources" },
    {
      label: "Snap",
      icon: Magnet,
      keys: ["S"],
      run: () => useEditor.setState(({ isSnapping }) => ({ isSnapping: !isSnapping })),
      isOn: ({ isSnapping }) => isSnapping,
    },
    {
      label: "Zoom out",
      icon: ZoomOut,
      keys: ["-"],
      run: ({ plane }) => zoomByStep(plane, "out"),
      isSpare: true,
    },
    {
      label: "Zoom in",
      icon: ZoomIn,
      keys: ["+", "="],
      run: ({ plane }) => zoomByStep(plane, "in"),
      isSpare: true,
    },
    { label: "Fit", icon: Maximize, keys: ["0"], run: ({ fit }) => fit() },
    {
      label: "Delete",
      icon: Trash2,
      keys: ["Delete", "Backspace"],
      run: deleteSelection,
      isEnabled: canDelete,
    },
  ],
];

export function actionForKey(key: string): Action | undefined {
  const matches = (candidate: string): boolean => candidate.toLowerCase() === key.toLowerCase();
  return ACTION_GROUPS.flat().find(({ keys }) => keys.some(matches));
}
