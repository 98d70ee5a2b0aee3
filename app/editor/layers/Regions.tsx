import { memo } from "react";
import { boxAround, type Domain, type Point, regionNamesOf } from "../../../src/mesh/domain.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import { pointOnSide, shapeSides } from "../../../src/mesh/sides.ts";
import { remPixels } from "../../controls/use-size.ts";
import { shownPicture, useResults } from "../../store/results.ts";
import { pathThrough, type Plane, type ScreenPoint } from "../../views/plane/plane.ts";
import { type Loop, regionLoops } from "../../views/region-loops.ts";
import { uiOf } from "../../views/ui-of.ts";
import { useEditor } from "../editor-store.ts";
import { middleOf, shapesOf } from "../edits/geometry.ts";
import { surfacesIn } from "../surfaces.ts";
import type { LayerProps } from "./Outline.tsx";
import { translate } from "./paths.ts";

const CIRCLE_PIECES = 96;
const MAX_LABELS = 24;
const TINTS = [6, 3, 4, 5, 7, 2];
/** A label is tried at these shares of its region's height, and takes the first that has room. */
const LABEL_HEIGHTS = [0.5, 0.3, 0.7, 0.15, 0.9];
/** A taller region tries them from the last, and leaves its middle to what lies within it. */
const TALL_REM = 10;

function loopsOf(domain: Domain, name: string, mesh: Mesh | undefined): readonly Loop[] {
  const shape = shapesOf(domain).find((each) => each.name === name);
  if (!shape) return (mesh && regionLoops(mesh).get(name)) ?? [];
  if (shape.kind === "polygon") return [shape.points];
  const [rim] = shapeSides(shape);
  return [Array.from({ length: CIRCLE_PIECES }, (_, i) => pointOnSide(rim, i / CIRCLE_PIECES))];
}

/** The middle and the width of the longest stretch of a level line that the loops enclose. */
function widestStretch(loops: readonly Loop[], y: number): { middle: Point; width: number } {
  const crossings = loops
    .flatMap((loop) =>
      loop.flatMap(([fromX, fromY], i) => {
        const [toX, toY] = loop[(i + 1) % loop.length];
        return fromY > y === toY > y ? [] : fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX);
      }),
    )
    .sort((a, b) => a - b);
  let widest = { middle: [0, y] as Point, width: 0 };
  for (let i = 1; i < crossings.length; i += 2) {
    const [from, to] = [crossings[i - 1], crossings[i]];
    if (to - from > widest.width) widest = { middle: [(from + to) / 2, y], width: to - from };
  }
  return widest;
}

/** Within the region if the words fit there, and otherwise under it. */
function labelPlace(plane: Plane, loops: readonly Loop[], lines: readonly string[]): ScreenPoint {
  const rem = remPixels();
  const width = 0.43 * rem * Math.max(...lines.map(({ length }) => length));
  const { x, y } = boxAround(loops.flat());
  const height = y[1] - y[0];
  const isTall = height * plane.pixelsPerUnit > TALL_REM * rem;
  const roomy = (isTall ? LABEL_HEIGHTS.toReversed() : LABEL_HEIGHTS)
    .map((share) => widestStretch(loops, y[0] + share * height))
    .find((stretch) => stretch.width * plane.pixelsPerUnit > width);
  if (roomy && height * plane.pixelsPerUnit > rem * lines.length)
    return plane.toScreen(roomy.middle);
  const { left, top } = plane.toScreen([middleOf(x), y[0]]);
  return { left, top: top + (rem * (lines.length + 0.6)) / 2 };
}

function useRegions({ scenario }: LayerProps) {
  const { domain } = scenario;
  const mesh = useResults(({ runs }) => surfacesIn(shownPicture(runs[0]), domain)?.mesh);
  return regionNamesOf(domain)
    .map((name, index) => ({
      name,
      index,
      loops: loopsOf(domain, name, mesh),
      color: `var(--series-${TINTS[index % TINTS.length]})`,
    }))
    .filter(({ loops }) => loops.length > 0);
}

/** Each region in a tint of its own. */
export const RegionTints = memo(function RegionTints(layer: LayerProps) {
  const open = useEditor(({ picked }) => (picked?.kind === "region" ? picked.index : undefined));
  return useRegions(layer).map(({ name, index, loops, color }) => (
    <path
      key={name}
      className="region inert"
      data-open={index === open || undefined}
      style={{ color }}
      d={loops.map((loop) => `${pathThrough(loop.map(layer.plane.toScreen))}Z`).join("")}
    />
  ));
});

/** Each region's name, over what it has of its own. */
export const RegionLabels = memo(function RegionLabels(layer: LayerProps) {
  const { plane, scenario } = layer;
  const { regions } = uiOf(scenario).editor;
  return useRegions(layer)
    .slice(0, MAX_LABELS)
    .map(({ name, loops, color }) => {
      const lines = [name, regions?.text(scenario, name) ?? ""].filter(Boolean);
      return (
        <text
          key={name}
          className="side-label region-label inert"
          style={{ color }}
          transform={translate(labelPlace(plane, loops, lines))}
          aria-hidden
        >
          {lines.map((line, i) => (
            <tspan key={i} x={0} y={remPixels() * (i - (lines.length - 1) / 2)}>
              {line}
            </tspan>
          ))}
        </text>
      );
    });
});
