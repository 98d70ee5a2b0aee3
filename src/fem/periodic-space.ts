import { cutOpen, entriesOf, joinSeams, type Seam } from "../mesh/periodic.ts";
import type { Space } from "./space.ts";

/** Joins the periodic sides of a space. Each keeps its own nodes, so the mesh stays flat. */
export function periodicSpace(open: Space, seams: readonly Seam[]): Space {
  if (seams.length === 0) return open;
  const { mesh, kept, paired } = joinSeams(open.mesh, seams);
  const nodesOf = (facets: readonly number[]): Int32Array =>
    entriesOf(open.facetNodes, open.nodesPerFacet, facets);
  return { ...open, mesh, facetNodes: nodesOf(kept), seamNodes: nodesOf(paired) };
}

/** The space as it lies in the plane: the facets of its seams follow those of its boundary. */
export function openSpace(space: Space): Space {
  const { mesh, facetNodes, seamNodes } = space;
  if (!seamNodes) return space;
  const allNodes = Int32Array.from([...facetNodes, ...seamNodes]);
  return { ...space, mesh: cutOpen(mesh), facetNodes: allNodes, seamNodes: undefined };
}

/** The pairs of nodes that face each other across a seam. Facing edges run in opposite senses. */
export function seamTies({ seamNodes = new Int32Array(0), nodesPerFacet }: Space) {
  const ties: (readonly [low: number, high: number])[] = [];
  const endCount = Math.min(2, nodesPerFacet);
  for (let low = 0; low < seamNodes.length; low += 2 * nodesPerFacet) {
    for (let i = 0; i < nodesPerFacet; i++) {
      const facing = i < endCount ? endCount - 1 - i : nodesPerFacet + 1 - i;
      ties.push([seamNodes[low + i], seamNodes[low + nodesPerFacet + facing]]);
    }
  }
  return ties;
}
