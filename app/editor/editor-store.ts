import { create } from "zustand";
import { type Domain, type Point, type Range, regionNamesOf } from "../../src/mesh/domain.ts";
import { useDocument } from "../store/document.ts";
import type { Target } from "../views/problem-ui.ts";
import { shapesOf, sideNamed } from "./edits/geometry.ts";
import { WHOLE } from "./edits/ranges.ts";
import { type Layer, seenOn } from "./edits/water-layer.ts";
import type { Role } from "./edits/roles.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { uiOf } from "../views/ui-of.ts";
import { sourcesOf } from "./edits/point-sources.ts";

export type Tool = "select" | "polygon" | "rectangle" | "circle" | "freehand" | "source" | "wind";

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

/** A region, by its place in `regionNamesOf(domain)` and where it was clicked, or a point source. */
export type Picked =
  | { readonly kind: "region"; readonly index: number; readonly at: Point }
  | { readonly kind: "source"; readonly index: number; readonly isOpen: boolean };

/** What the drawing and the panels share. It is neither saved nor undone. */
export interface EditorState {
  readonly layer: Layer;
  readonly tool: Tool;
  /** What the next shape will be. */
  readonly role: Role;
  readonly isSnapping: boolean;
  readonly selection?: Selection;
  /** A drawn region is the selection too. */
  readonly picked?: Picked;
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
  role: "domain",
  isSnapping: true,
  draft: [],
  hasCrosshair: false,
  isDragging: false,
}));

export function select(selection: Selection | undefined, picked?: Picked): void {
  useEditor.setState({ selection, picked });
}

/** Selects a shape. A region also opens its popover, beside this point. */
export function openShape(domain: Domain, shape: number, at: Point): void {
  const index = regionNamesOf(domain).indexOf(shapesOf(domain)[shape].name);
  select({ kind: "shape", shape }, index < 0 ? undefined : { kind: "region", index, at });
}

/** Closes a popover, and leaves what it was about selected. */
export function closePicked(): void {
  useEditor.setState(({ picked }) => ({
    picked: picked?.kind === "source" ? { ...picked, isOpen: false } : undefined,
  }));
}

const NOTHING_IN_HAND = {
  draft: [],
  selection: undefined,
  picked: undefined,
  highlighted: undefined,
};

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, ...NOTHING_IN_HAND });
}

export function chooseLayer(layer: Layer): void {
  useEditor.setState({ layer, ...NOTHING_IN_HAND });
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

/** Once one is added or taken away, a place in the list may stand for another. */
function countOf(kind: Picked["kind"], scenario: Scenario): number {
  return (kind === "source" ? sourcesOf(scenario) : regionNamesOf(scenario.domain)).length;
}

// An undo, or another document, can take away what is selected.
useDocument.subscribe(({ scenario, opening }, before) => {
  const { selection, picked, layer, tool, role } = useEditor.getState();
  const isOpened = opening !== before.opening;
  const seen = seenOn(layer, scenario);
  const { domain } = seen;
  const hasChanged = domain !== seenOn(layer, before.scenario).domain;
  const { regions, pointSources, windStrokes } = uiOf(scenario).editor;
  if (picked && countOf(picked.kind, scenario) !== countOf(picked.kind, before.scenario))
    select(selection);
  if (role === "region" && !regions) useEditor.setState({ role: "domain" });
  if (tool === "source" && !pointSources) chooseTool("select");
  if (tool === "wind" && !windStrokes?.of(scenario)) chooseTool("select");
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
