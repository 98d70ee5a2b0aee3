import { pointOnSide } from "../../../src/mesh/sides.ts";
import { LinkButton } from "../../controls/choices.tsx";
import { openShape, select, useEditor } from "../editor-store.ts";
import { placeOfSide, sideNamed } from "../edits/geometry.ts";
import { splitSide } from "../input/clicks.ts";
import type { LayerProps } from "../layers/Outline.tsx";
import { outwardNormal, strokesOf } from "../strokes.ts";
import { ConditionChooser } from "./ConditionChooser.tsx";
import { Popover } from "./Popover.tsx";

/** The popover of the selected side. It steps aside during a drag. */
export function SidePopover({ plane, scenario }: LayerProps) {
  const selection = useEditor((state) => state.selection);
  const isDragging = useEditor((state) => state.isDragging);
  if (selection?.kind !== "side" || !selection.isOpen || isDragging) return null;
  const side = sideNamed(scenario.domain, selection.side);
  if (!side) return null;
  const stroke = strokesOf(scenario).find((candidate) => candidate.side.name === side.name);
  // Beside a hole, the popover stands on the domain's side, to leave the hole in view.
  const domainOnLeft = side.kind === "circle" || (stroke?.domainOnLeft ?? true);
  const close = (): void => {
    // From the keyboard the side stays selected, so that N goes on from there.
    const isByKeyboard = document.activeElement?.matches(":focus-visible");
    select(isByKeyboard ? { ...selection, isOpen: false } : undefined);
  };
  const { shape } = placeOfSide(scenario.domain, side.name);

  return (
    <Popover
      key={side.name}
      label={`Condition on ${side.name}`}
      anchor={plane.toScreen(pointOnSide(side, selection.at))}
      outward={outwardNormal({ side, domainOnLeft }, selection.at)}
      bounds={plane.size}
    >
      <ConditionChooser side={side} selection={selection} onClose={close} />
      {side.kind !== "path" && (
        <footer className="row">
          {side.kind === "segment" && (
            <LinkButton onClick={() => splitSide(plane, side, selection.at)}>
              Add a vertex here
            </LinkButton>
          )}
          <LinkButton
            onClick={() => openShape(scenario.domain, shape, pointOnSide(side, selection.at))}
          >
            {side.isInner ? "Open the region" : "Select the shape"}
          </LinkButton>
        </footer>
      )}
    </Popover>
  );
}
