import { memo } from "react";
import { domainSides, namesSide } from "../../../src/mesh/sides.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { dashesOf, plainLook } from "../../views/condition-look.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { targetOf, useEditor } from "../editor-store.ts";
import { shapesOf } from "../edits/geometry.ts";
import { seenOn } from "../edits/water-layer.ts";
import { drawnStrokesOf } from "../strokes.ts";
import { shapePath, sidePath } from "./paths.ts";
import { SeamMarks } from "./SeamMarks.tsx";

export interface LayerProps {
  readonly plane: Plane;
  readonly scenario: Scenario;
}

/** The glow under what is pointed at, and under what is selected. */
function Highlights({ plane, scenario }: LayerProps) {
  const { domain } = seenOn(
    useEditor(({ layer }) => layer),
    scenario,
  );
  const highlighted = useEditor((state) => state.highlighted);
  const selection = useEditor((state) => state.selection);
  const sides = domainSides(domain);
  const named = (name: string) => sides.filter((side) => namesSide(name, side));
  const target = selection?.kind === "side" ? targetOf(domain, selection) : undefined;
  const shape = selection?.kind === "shape" ? shapesOf(domain).at(selection.shape) : undefined;
  const pointedAt = highlighted ? named(highlighted).map((side) => sidePath(plane, side)) : [];
  const chosen = target ? named(target.on).map((side) => sidePath(plane, side, target.part)) : [];
  return (
    <>
      <path className="glow faint" d={pointedAt.join("")} />
      <path className="glow" d={chosen.join("")} />
      {shape && <path className="glow filled" d={shapePath(plane, shape)} />}
    </>
  );
}

/** The boundary in the colors of its conditions. Hidden parts of shapes and free inner lines are dashed. */
export const Outline = memo(function Outline({ plane, scenario }: LayerProps) {
  // The axis has a line of its own, which runs on past the domain.
  const strokes = drawnStrokesOf(scenario).filter(({ look }) => look !== "axis");
  const paths = strokes.map(({ side, range }) => sidePath(plane, side, range));
  const plain = plainLook(scenario);
  // Plain sides lie lowest, so that the colored ones have round ends.
  const looks = [...new Set([plain, ...strokes.map(({ look }) => look)])];
  const hidden = [
    ...shapesOf(scenario.domain)
      .filter(({ region }) => !region)
      .map((shape) => shapePath(plane, shape)),
    ...domainSides(scenario.domain)
      .filter(({ kind, isInner }) => kind === "path" && isInner)
      .map((side) => sidePath(plane, side)),
  ];
  return (
    <g className="inert">
      <path className="hidden-sides" d={hidden.join("")} />
      <Highlights plane={plane} scenario={scenario} />
      <path className="outline outline-halo" d={paths.join("")} />
      {looks.map((look) => (
        <path
          key={look}
          className="outline"
          data-look={look}
          d={paths.filter((_, i) => strokes[i].look === look).join("")}
          stroke={`var(--${look})`}
          strokeWidth={look === plain || look === "periodic" ? 3 : 5}
          strokeDasharray={dashesOf(look)}
        />
      ))}
      <SeamMarks plane={plane} domain={scenario.domain} />
    </g>
  );
});
