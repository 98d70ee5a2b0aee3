import type { EdgePattern } from "../../linalg/sparse.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { nextSlot } from "./delaunay.ts";

/** Each edge of a mesh once, in the order of its lower vertex. */
export interface Edges extends EdgePattern {
  /** The edge from each corner of each cell to the next corner. */
  readonly ofSlot: Int32Array;
}

/** `twins` has, for each slot, that of the same edge in the neighboring cell, or −1. */
export function numberEdges({ cellVertices, vertexCount }: Mesh, twins: Int32Array): Edges {
  const start = new Int32Array(vertexCount + 1);
  for (let slot = 0; slot < cellVertices.length; slot++) {
    if (twins[slot] > slot) continue;
    start[Math.min(cellVertices[slot], cellVertices[nextSlot(slot)]) + 1]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) start[vertex + 1] += start[vertex];

  const count = start[vertexCount];
  const low = new Int32Array(count);
  const high = new Int32Array(count);
  const ofSlot = new Int32Array(cellVertices.length);
  const next = start.slice();
  for (let slot = 0; slot < cellVertices.length; slot++) {
    if (twins[slot] > slot) continue;
    const from = cellVertices[slot];
    const to = cellVertices[nextSlot(slot)];
    const edge = next[Math.min(from, to)]++;
    low[edge] = Math.min(from, to);
    high[edge] = Math.max(from, to);
    ofSlot[slot] = edge;
    if (twins[slot] >= 0) ofSlot[twins[slot]] = edge;
  }
  return { count, low, high, start, ofSlot };
}
