import { create } from "zustand";
import type { Domain, Point, Range } from "../../src/mesh/domain.ts";
import { useDocument } from "../store/document.ts";
import type { Target } from "../views/problem-ui.ts";
import { shapesOf, sideNamed } from "./edits/geometry.ts";
import { WHOLE } from "./edits/ranges.ts";
import { type Layer, seenOn } from "./edits/water-layer.ts";

export type Tool = "select" | "polygon" | "rectangle" | "circle" | "freehand";

export interface SideSelection {
  readonly kind: "side";
  readonly side: string;
  /** The fraction of the side at which it was clicked. */
  readonly at: number;
  /** What a condition will be set on. */
  readonly scope: "side" | "shape" | "part";
  readonly part: Range;
  /** Whether the popover with the conditions is shown. */
  readonly isOpen: boolean;
}

/** Shapes and vertices are indices into `shapesOf(domain)` and into a polygon's points. */
export type Selection =
  | { readonly kind: "shape"; readonly shape: number }
  | { readonly kind: "vertex"; readonly shape: number; readonly vertex: number }
  | SideSelection;

/** What the drawing and the panels share. It is neither saved nor undone. */
export interface EditorState {
  readonly layer: Layer;
  readonly tool: Tool;
  readonly isCutting: boolean;
  readonly isSnapping: boolean;
  readonly selection?: Selection;
  /** The points placed so far for a new shape. */
  readonly draft: readonly Point[];
  /** Where the next point would be placed. */
  readonly cursor?: Point;
  /** Set while the arrow keys, and not a pointer, move the cursor. */
  readonly hasCrosshair: boolean;
  readonly isDragging: boolean;
  /** The side or shape under the pointer, in the drawing or in a panel. */
  readonly highlighted?: string;
}

export const useEditor = create<EditorState>()(() => ({
  layer: "domain",
  tool: "select",
  isCutting: false,
  isSnapping: true,
  draft: [],
  hasCrosshair: false,
  isDragging: false,
}));

export function select(selection: Selection | undefined): void {
  useEditor.setState({ selection });
}

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, draft: [], selection: undefined, highlighted: undefined });
}

export function chooseLayer(layer: Layer): void {
  useEditor.setState({ layer, draft: [], selection: undefined, highlighted: undefined });
}

export function sideSelection(side: string, changes: Partial<SideSelection> = {}): SideSelection {
  const part: Range = [0.25, 0.75];
  return { kind: "side", side, at: 0.5, scope: "side", part, isOpen: true, ...changes };
}

function existsIn(domain: Domain, selection: Selection): boolean {
  if (selection.kind === "side") return sideNamed(domain, selection.side) !== undefined;
  const shape = shapesOf(domain).at(selection.shape);
  if (selection.kind === "shape") return shape !== undefined;
  return shape?.kind === "polygon" && selection.vertex < shape.points.length;
}

// An undo, or another document, can take away what is selected.
useDocument.subscribe(({ scenario, opening }, before) => {
  const { selection, layer } = useEditor.getState();
  const isOpened = opening !== before.opening;
  const seen = seenOn(layer, scenario);
  const { domain } = seen;
  const hasChanged = domain !== seenOn(layer, before.scenario).domain;
  if (layer === "water" && (isOpened || seen === scenario)) chooseLayer("domain");
  if (isOpened || (hasChanged && domain.kind === "imported")) chooseTool("select");
  else if (selection && hasChanged && !existsIn(domain, selection)) select(undefined);
});

/** What a condition chosen for this selection will be set on. */
export function targetOf(domain: Domain, { side, scope, part }: SideSelection): Target {
  if (scope !== "shape") return { on: side, part: scope === "part" ? part : WHOLE };
  const shape = sideNamed(domain, side)?.shape;
  return { on: shape ?? "all", part: WHOLE };
}
