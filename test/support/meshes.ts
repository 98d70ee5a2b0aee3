import { extrude } from "../../src/mesh/extrude.ts";
import { evenPositions, gridMesh, intervalMesh } from "../../src/mesh/grid.ts";
import { UNIT_INTERVAL, UNIT_SQUARE } from "./solving.ts";

/** The unit square, whose sides are `plate.0` (bottom) to `plate.3` (left), less a round hole. */
export const PLATE_WITH_HOLE = {
  kind: "shapes",
  shapes: [box("plate", [0, 1], [0, 1]), cutCircle("hole", [0.5, 0.5], 0.2)],
};

/** A rectangle whose sides 0 to 3 are its bottom, right, top and left. */
export function box(name, [left, right], [bottom, top]) {
  const points = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { name, kind: "polygon", points };
}

export function cutCircle(name, center, radius) {
  return { name, kind: "circle", center, radius, subtract: true };
}

/** The unit interval, square or cube as a mesh of simplices. */
export function unitBox(dimension, cells) {
  const positions = evenPositions([0, 1], cells);
  if (dimension === 1) return intervalMesh(positions);
  const square = gridMesh(UNIT_SQUARE, cells, cells, "triangle-sw-ne");
  return dimension === 2 ? square : extrude(square, positions);
}

export function line(cells) {
  return { domain: UNIT_INTERVAL, mesh: { kind: "grid", cells: [cells] } };
}

export function grid(cells, shape = "quad") {
  return { domain: UNIT_SQUARE, mesh: { kind: "grid", cells: [cells, cells], shape } };
}

export function unstructured(size, shape = "triangle", domain = UNIT_SQUARE) {
  return { domain, mesh: { kind: "unstructured", size, shape } };
}

export const PLANE_MESHES = [
  ["a grid of quadrilaterals", grid(8)],
  ["a grid of SW-NE triangles", grid(7, "triangle-sw-ne")],
  ["a grid of NW-SE triangles", grid(8, "triangle-nw-se")],
  ["unstructured triangles", unstructured("0.1 + 0.1x")],
  ["unstructured quadrilaterals", unstructured("0.1 + 0.1x", "quad")],
];

export const LINE_MESHES = [
  ["an even line", line(11)],
  ["a graded line", unstructured("0.12 - 0.08x", "triangle", UNIT_INTERVAL)],
];
