import { DisjointSets } from "../core/disjoint-sets.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** Fluid passes through a boundary edge, or through several in a row. */
export interface Opening {
  readonly flux: number;
  /** Measured across the stream. */
  readonly width: number;
}

/** Boundary edges, in groups of those that touch. */
export function joinedEdges({ vertexCount, boundary }: Mesh, edges: readonly number[]): number[][] {
  const { vertices } = boundary;
  const joined = new DisjointSets(vertexCount);
  for (const edge of edges) joined.join(vertices[2 * edge], vertices[2 * edge + 1]);
  const groups = new Map<number, number[]>();
  for (const edge of edges) {
    const root = joined.find(vertices[2 * edge]);
    const group = groups.get(root) ?? [];
    group.push(edge);
    groups.set(root, group);
  }
  return [...groups.values()];
}

/** Joins the edges that touch into one opening, and gives the one that carries the most. */
export function mainOpening(plane: Mesh, edges: ReadonlyMap<number, Opening>): Opening | undefined {
  const openings = joinedEdges(plane, [...edges.keys()]).map((group) => {
    const total = (key: keyof Opening): number =>
      group.reduce((sum, edge) => sum + (edges.get(edge)?.[key] ?? 0), 0);
    return { flux: total("flux"), width: total("width") };
  });
  return openings.sort((a, b) => b.flux - a.flux).at(0);
}
