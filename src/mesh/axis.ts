import type { Point } from "./domain.ts";
import type { Mesh } from "./mesh.ts";

/** Rounding may put a point of the axis this far beside it, as a share of the lengths around it. */
export const AXIS_SLACK = 1e-9;

/** Whether a straight stretch runs along x = 0. In 1D it is a single point. */
export function runsAlongAxis(from: Point, to: Point): boolean {
  const slack = AXIS_SLACK * Math.abs(to[1] - from[1]);
  return Math.abs(from[0]) <= slack && Math.abs(to[0]) <= slack;
}

/** A facet on the axis of revolution sweeps out no area: it lies inside the body, and bounds nothing. */
export function isOnAxis(mesh: Mesh, facet: number): boolean {
  if (!mesh.isAxisymmetric) return false;
  const { boundary, coordinates, dimension } = mesh;
  const pointAt = (entry: number): Point => {
    const vertex = boundary.vertices[entry];
    return [coordinates[0][vertex], coordinates[1][vertex]];
  };
  return runsAlongAxis(pointAt(facet * dimension), pointAt((facet + 1) * dimension - 1));
}
