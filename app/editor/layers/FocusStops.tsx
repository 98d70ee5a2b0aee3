import { useEffect, useRef } from "react";
import { formatPoint } from "../../../src/core/format.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { ruleText } from "../conditions/condition-text.ts";
import { select, type Selection, useEditor } from "../editor-store.ts";
import { shapesOf, sideNamed } from "../edits/geometry.ts";
import { stretchAt } from "../edits/stretches.ts";
import { pointOfSelection, selectables } from "../input/keyboard.ts";
import { isSurface } from "../strokes.ts";
import type { LayerProps } from "./Outline.tsx";
import { translate } from "./paths.ts";

function describe(scenario: Scenario, selection: Selection): string {
  const { domain } = scenario;
  if (selection.kind === "side") {
    const side = sideNamed(domain, selection.side);
    const rule = side && stretchAt(scenario, side, selection.at).rule;
    if (side?.isInner && rule === undefined) return `Side ${selection.side}: free`;
    return `Side ${selection.side}: ${side && isSurface(scenario, side) ? "free surface" : ruleText(scenario, rule)}`;
  }
  const name = shapesOf(domain).at(selection.shape)?.name;
  if (selection.kind === "shape") return `Shape ${name}`;
  const [x, y] = pointOfSelection(domain, selection) ?? [0, 0];
  return `Vertex ${selection.vertex} of ${name} at ${formatPoint(x, y)}`;
}

function FocusStop({ kind, plane, scenario }: LayerProps & { readonly kind: Selection["kind"] }) {
  const element = useRef<SVGCircleElement>(null);
  const selected = useEditor(({ selection }) => (selection?.kind === kind ? selection : undefined));
  const hasPopover = useEditor(({ picked }) => picked !== undefined);
  // The focus follows the selection within the drawing, and returns there from a closed popover.
  useEffect(() => {
    if (!selected || hasPopover || (selected.kind === "side" && selected.isOpen)) return;
    const focused = document.activeElement;
    const isOurs = focused === document.body || focused?.classList.contains("focus-stop");
    if (isOurs) element.current?.focus({ preventScroll: true });
  }, [selected, hasPopover]);

  const shown = selected ?? selectables(kind).at(0);
  const point = shown && pointOfSelection(scenario.domain, shown);
  if (!shown || !point) return null;
  return (
    <circle
      ref={element}
      className="focus-stop inert"
      r={12}
      transform={translate(plane.toScreen(point))}
      role="button"
      tabIndex={0}
      aria-label={describe(scenario, shown)}
      aria-keyshortcuts="N Shift+N"
      onFocus={() => select(shown)}
    />
  );
}

/**
 * Three stops for the Tab key, however large the drawing: a side, a vertex and a shape. Each stands
 * for the selected one of its kind, and N moves it on to the next.
 */
export function FocusStops(props: LayerProps) {
  const isSelecting = useEditor(({ tool }) => tool === "select");
  if (!isSelecting) return null;
  return (["side", "vertex", "shape"] as const).map((kind) => (
    <FocusStop key={kind} kind={kind} {...props} />
  ));
}
