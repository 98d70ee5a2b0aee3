import { joinedEdges } from "./boundary-edges.ts";
import type { Mesh } from "./mesh.ts";

export interface BoundaryLoop {
  readonly facets: readonly number[];
  readonly isHole: boolean;
}

/** A plane mesh's boundary edges, grouped into the outlines that they form. */
export function boundaryLoops(mesh: Mesh): BoundaryLoop[] {
  const loops = joinedEdges(mesh, [...mesh.boundary.side.keys()]);
  return loops.map((facets) => ({ facets, isHole: enclosedArea(mesh, facets) < 0 }));
}

/** Positive for an outer outline, negative for a hole. */
function enclosedArea({ coordinates: [x, y], boundary }: Mesh, facets: readonly number[]): number {
  const x0 = x[boundary.vertices[2 * facets[0]]];
  return facets.reduce((sum, facet) => {
    const [from, to] = boundary.vertices.subarray(2 * facet, 2 * facet + 2);
    return sum + ((x[from] + x[to]) / 2 - x0) * (y[to] - y[from]);
  }, 0);
}
