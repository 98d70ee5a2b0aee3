import { DisjointSets } from "../core/disjoint-sets.ts";
import { groupBy } from "../core/group-by.ts";
import type { Point } from "./domain.ts";
import type { Mesh } from "./mesh.ts";

/** The vertices at which a boundary edge of a plane mesh starts and ends. */
export function edgeEnds({ boundary: { vertices } }: Mesh, edge: number): [number, number] {
  return [vertices[2 * edge], vertices[2 * edge + 1]];
}

/** The outward normal of a boundary edge, times its length. */
export function edgeNormal(mesh: Mesh, edge: number): Point {
  const [x, y] = mesh.coordinates;
  const [from, to] = edgeEnds(mesh, edge);
  return [y[to] - y[from], x[from] - x[to]];
}

/** The boundary edges on the sides whose number passes a test. */
export function edgesOnSides({ boundary }: Mesh, isWanted: (side: number) => boolean): number[] {
  return [...boundary.side.keys()].filter((edge) => isWanted(boundary.side[edge]));
}

/** Boundary edges, in groups of those that touch. */
export function joinedEdges(mesh: Mesh, edges: readonly number[]): number[][] {
  const joined = new DisjointSets(mesh.vertexCount);
  for (const edge of edges) joined.join(...edgeEnds(mesh, edge));
  const groups = groupBy(edges, (edge) => joined.find(mesh.boundary.vertices[2 * edge]));
  return [...groups.values()];
}
