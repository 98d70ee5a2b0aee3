import { equalGroups, type Groups, invertGroups } from "../../fem/assembly-map.ts";
import { LEFT_OUT, select, type Selection } from "../../linalg/selection.ts";
import type { SpectralSystem } from "../system.ts";

/**
 * The interface: the free nodes on the elements' borders, each stored once. A *slot* is a border
 * point of one element, numbered element · slotsPerElement + its place on the border.
 */
export interface Skeleton {
  readonly nodes: Selection;
  readonly count: number;
  readonly slotsPerElement: number;
  /** Each slot's interface unknown, or `count` if its node is fixed. */
  readonly unknownOfSlot: Int32Array;
  readonly slotsOfUnknown: Groups;
  /** For each slot, how many elements have its node. */
  readonly sharers: Uint8Array;
}

export function createSkeleton({ grid, isDirichlet }: SpectralSystem): Skeleton {
  const { dofs, lattice } = grid;
  const slotsPerElement = lattice.border.length;
  const nodeOfSlot = new Int32Array(grid.count * slotsPerElement);
  const sharersOfNode = new Uint8Array(dofs.count);
  for (let element = 0, slot = 0; element < grid.count; element++) {
    for (let place = 0; place < slotsPerElement; place++, slot++) {
      nodeOfSlot[slot] = dofs.ofCell[element * lattice.size + place];
      sharersOfNode[nodeOfSlot[slot]]++;
    }
  }
  const nodes = select(dofs.count, (node) => sharersOfNode[node] > 0 && !isDirichlet[node]);
  const count = nodes.members.length;
  const unknownOfSlot = new Int32Array(nodeOfSlot.length);
  const sharers = new Uint8Array(nodeOfSlot.length);
  for (let slot = 0; slot < nodeOfSlot.length; slot++) {
    const place = nodes.placeOf[nodeOfSlot[slot]];
    unknownOfSlot[slot] = place === LEFT_OUT ? count : place;
    sharers[slot] = sharersOfNode[nodeOfSlot[slot]];
  }
  const slotsOfUnknown = invertGroups(equalGroups(unknownOfSlot, 1), count + 1);
  return { nodes, count, slotsPerElement, unknownOfSlot, slotsOfUnknown, sharers };
}
