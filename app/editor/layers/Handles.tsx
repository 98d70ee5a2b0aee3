import { memo } from "react";
import type { Point, Polygon, Shape } from "../../../src/mesh/domain.ts";
import { sideLength } from "../../../src/mesh/outline/side-geometry.ts";
import { pointOnSide, shapeSides } from "../../../src/mesh/sides.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { useEditor } from "../editor-store.ts";
import { shapesOf, sideNamed } from "../edits/geometry.ts";
import { midpointsOf } from "../input/hit-test.ts";
import type { LayerProps } from "./Outline.tsx";
import { dotsPath } from "./paths.ts";

const VERTEX_RADIUS = 4.5;

/** Dots shrink as they crowd, and vanish before they would hide the outline's color. */
function vertexRadius(plane: Plane, polygon: Polygon): number {
  const sides = shapeSides(polygon);
  const perimeter = sides.reduce((sum, side) => sum + sideLength(side), 0);
  const spacing = (perimeter * plane.pixelsPerUnit) / sides.length;
  return spacing < 10 ? 0 : Math.min(VERTEX_RADIUS, 1.5 + spacing / 25);
}

function circleHandles(shape: Shape | undefined): Point[] {
  if (shape?.kind !== "circle") return [];
  return [[shape.center[0] + shape.radius, shape.center[1]]];
}

/** What can be dragged: vertices, the selected shape's midpoints or rim, and the ends of a part. */
export const Handles = memo(function Handles({ plane, scenario: { domain } }: LayerProps) {
  const selection = useEditor((state) => state.selection);
  const shapes = shapesOf(domain);
  const vertices = shapes.map((shape) =>
    shape.kind === "polygon" ? dotsPath(plane, shape.points, vertexRadius(plane, shape)) : "",
  );
  const selected = selection && selection.kind !== "side" ? shapes.at(selection.shape) : undefined;
  const polygon = selected?.kind === "polygon" ? selected : undefined;
  const midpoints = polygon ? midpointsOf(polygon, plane).map(({ point }) => point) : [];

  const active = circleHandles(selected);
  if (selection?.kind === "vertex") {
    active.push(...(polygon?.points.slice(selection.vertex, selection.vertex + 1) ?? []));
  }
  if (selection?.kind === "side" && selection.scope === "part") {
    const side = sideNamed(domain, selection.side);
    if (side) active.push(...selection.part.map((end) => pointOnSide(side, end)));
  }
  return (
    <g className="inert">
      <path className="vertices" d={vertices.join("")} />
      <path className="midpoints" d={dotsPath(plane, midpoints, 4)} />
      <path className="active-handles" d={dotsPath(plane, active, 7)} />
    </g>
  );
});
