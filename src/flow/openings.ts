import { DisjointSets } from "../core/disjoint-sets.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** Fluid passes through a boundary edge, or through several in a row. */
export interface Opening {
  readonly flux: number;
  /** Measured across the stream. */
  readonly width: number;
}

/** Joins the edges that touch into one opening, and gives the one that carries the most. */
export function mainOpening(
  { vertexCount, boundary: { vertices } }: Mesh,
  edges: ReadonlyMap<number, Opening>,
): Opening | undefined {
  const joined = new DisjointSets(vertexCount);
  for (const edge of edges.keys()) joined.join(vertices[2 * edge], vertices[2 * edge + 1]);
  const openings = new Map<number, Opening>();
  for (const [edge, { flux, width }] of edges) {
    const root = joined.find(vertices[2 * edge]);
    const soFar = openings.get(root) ?? { flux: 0, width: 0 };
    openings.set(root, { flux: soFar.flux + flux, width: soFar.width + width });
  }
  return [...openings.values()].sort((a, b) => b.flux - a.flux).at(0);
}
