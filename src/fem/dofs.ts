import { DisjointSets } from "../core/disjoint-sets.ts";
import type { Coordinates } from "../mesh/mesh.ts";
import type { Space } from "./space.ts";

/** The unknowns of a space. Nodes that are tied together, such as periodic ends, share one. */
export interface Dofs {
  readonly count: number;
  readonly ofNode: Int32Array;
  readonly perCell: number;
  readonly ofCell: Int32Array;
  /** Where each unknown sits: at the first of its nodes. */
  readonly coordinates: Coordinates;
}

export function numberDofs(space: Space, ties: readonly (readonly [number, number])[] = []): Dofs {
  const perCell = space.nodesPerCell;
  if (ties.length === 0) {
    const { nodeCount: count, cellNodes: ofCell } = space;
    const [x, y] = space.coordinates;
    return { count, ofNode: numbersBelow(count), perCell, ofCell, coordinates: [x, y] };
  }
  const tied = new DisjointSets(space.nodeCount);
  for (const [a, b] of ties) tied.join(a, b);
  const { count, labelOf: ofNode } = tied.labels();
  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (let node = space.nodeCount - 1; node >= 0; node--) {
    x[ofNode[node]] = space.coordinates[0][node];
    y[ofNode[node]] = space.coordinates[1][node];
  }
  return {
    count,
    ofNode,
    perCell,
    ofCell: space.cellNodes.map((node) => ofNode[node]),
    coordinates: [x, y],
  };
}

function numbersBelow(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** A new array with the value at each node, from the value of each unknown. */
export function nodalValues(dofs: Dofs, values: Float64Array): Float64Array {
  const nodal = new Float64Array(dofs.ofNode.length);
  for (let node = 0; node < nodal.length; node++) nodal[node] = values[dofs.ofNode[node]];
  return nodal;
}

/** Labels the pieces of the mesh that no cell joins. */
export function connectedParts(dofs: Dofs): { count: number; labelOf: Int32Array } {
  const parts = new DisjointSets(dofs.count);
  for (let first = 0; first < dofs.ofCell.length; first += dofs.perCell) {
    for (let i = 1; i < dofs.perCell; i++) parts.join(dofs.ofCell[first], dofs.ofCell[first + i]);
  }
  return parts.labels();
}
