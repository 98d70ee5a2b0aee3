import { X } from "lucide-react";
import { type Point, regionNamesOf } from "../../../src/mesh/domain.ts";
import { probePoint } from "../../../src/scenario/scenario.ts";
import { IconButton, LinkButton } from "../../controls/choices.tsx";
import { uiOf } from "../../views/ui-of.ts";
import { deleteSelection } from "../actions.ts";
import { closePicked, useEditor } from "../editor-store.ts";
import { shapeBox, shapesOf } from "../edits/geometry.ts";
import { sourcesOf } from "../edits/point-sources.ts";
import type { LayerProps } from "../layers/Outline.tsx";
import { RoleChoice } from "../panels/RoleChoice.tsx";
import { SourceFields } from "../panels/SourceFields.tsx";
import { Popover } from "./Popover.tsx";

function Header({ title }: { readonly title: string }) {
  return (
    <header className="row">
      <h3 className="grow clipped">{title}</h3>
      <IconButton icon={X} label="Close" shortcut="Escape" onClick={closePicked} />
    </header>
  );
}

function RegionPopover({ plane, scenario, index, at }: LayerProps & { index: number; at: Point }) {
  const { regions } = uiOf(scenario).editor;
  const name = regionNamesOf(scenario.domain).at(index);
  if (!regions || name === undefined) return null;
  const shapes = shapesOf(scenario.domain);
  const shape = shapes.find((each) => each.name === name);
  // It stands beside a drawn region, on the side that has more room.
  const toRight = plane.toScreen(at).left < plane.size.width / 2;
  const x = shape ? shapeBox(shape).x[toRight ? 1 : 0] : at[0];
  return (
    <Popover
      label={`Region ${name}`}
      anchor={plane.toScreen([x, at[1]])}
      outward={[toRight ? 1 : -1, 0]}
      bounds={plane.size}
    >
      <Header title={`Region “${name}”`} />
      <regions.Fields scenario={scenario} name={name} />
      {shape && <RoleChoice shape={shape} index={shapes.indexOf(shape)} />}
    </Popover>
  );
}

function SourcePopover({ plane, scenario, index }: LayerProps & { index: number }) {
  const source = sourcesOf(scenario).at(index);
  if (!source) return null;
  return (
    <Popover
      label={`Point source ${index + 1}`}
      anchor={plane.toScreen(probePoint(source.at))}
      outward={[-1, 0]}
      bounds={plane.size}
    >
      <Header title="Point source" />
      <SourceFields index={index} />
      <footer className="row">
        <LinkButton onClick={deleteSelection}>Delete it</LinkButton>
      </footer>
    </Popover>
  );
}

/** The popover of the region or the point source that was clicked. It steps aside during a drag. */
export function PickedPopover(layer: LayerProps) {
  const picked = useEditor((state) => state.picked);
  const isDragging = useEditor((state) => state.isDragging);
  if (!picked || isDragging) return null;
  const { index } = picked;
  if (picked.kind === "region")
    return <RegionPopover key={index} {...layer} index={index} at={picked.at} />;
  return picked.isOpen && <SourcePopover key={index} {...layer} index={index} />;
}
