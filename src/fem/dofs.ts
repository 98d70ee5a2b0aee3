import { DisjointSets } from "../core/disjoint-sets.ts";
import type { Coordinates } from "../mesh/mesh.ts";
import type { Space } from "./space.ts";

/** An unknown function. It is discontinuous if its space is, as `discontinuousSpace` makes it. */
export interface Field {
  readonly space: Space;
  /** 1 unless it is a vector. */
  readonly components?: number;
  /** Pairs of nodes that share their unknowns, such as periodic ends. */
  readonly ties?: readonly (readonly [number, number])[];
}

/** The unknowns of one component of one field. */
export interface Block {
  readonly ofNode: Int32Array;
  /** Where they start among a cell's unknowns. */
  readonly firstInCell: number;
}

/** The unknowns of some fields on one mesh. They are numbered block after block, as are a cell's. */
export interface Dofs {
  readonly count: number;
  /** `fields[field][component]` */
  readonly fields: readonly (readonly Block[])[];
  /** That of the first block, which for a scalar problem is the only one. */
  readonly ofNode: Int32Array;
  readonly perCell: number;
  readonly ofCell: Int32Array;
  /** Where each unknown sits: at the first of its nodes. */
  readonly coordinates: Coordinates;
}

export function numberDofs(...fields: Field[]): Dofs {
  let count = 0;
  let perCell = 0;
  const blocks = fields.map((field) => {
    const tied = tieNodes(field);
    return Array.from({ length: field.components ?? 1 }, (): Block => {
      const ofNode = count === 0 ? tied.labelOf : tied.labelOf.map((label) => count + label);
      const block = { ofNode, firstInCell: perCell };
      count += tied.count;
      perCell += field.space.nodesPerCell;
      return block;
    });
  });
  const { ofNode } = blocks[0][0];
  const { nodeCount, nodesPerCell, cellNodes, coordinates, mesh } = fields[0].space;
  // If the unknowns are just the nodes, the space's own lists serve.
  if (count === nodeCount && perCell === nodesPerCell) {
    return { count, fields: blocks, ofNode, perCell, ofCell: cellNodes, coordinates };
  }
  const ofCell = new Int32Array(mesh.cellCount * perCell);
  const places = coordinates.map(() => new Float64Array(count));
  const dofs = { count, fields: blocks, ofNode, perCell, ofCell, coordinates: places };
  fields.forEach(({ space }, field) =>
    blocks[field].forEach((block) => listBlock(dofs, block, space)),
  );
  return dofs;
}

function tieNodes({ space, ties = [] }: Field): { count: number; labelOf: Int32Array } {
  if (ties.length === 0) return { count: space.nodeCount, labelOf: numbersBelow(space.nodeCount) };
  const tied = new DisjointSets(space.nodeCount);
  for (const [a, b] of ties) tied.join(a, b);
  return tied.labels();
}

function numbersBelow(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** Fills in one block's part of `ofCell` and `coordinates`. */
function listBlock(dofs: Dofs, { ofNode, firstInCell }: Block, space: Space): void {
  const { nodesPerCell, cellNodes } = space;
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    const first = cell * dofs.perCell + firstInCell;
    for (let i = 0; i < nodesPerCell; i++) {
      dofs.ofCell[first + i] = ofNode[cellNodes[cell * nodesPerCell + i]];
    }
  }
  space.coordinates.forEach((along, axis) => {
    for (let node = space.nodeCount - 1; node >= 0; node--) {
      dofs.coordinates[axis][ofNode[node]] = along[node];
    }
  });
}

/** A new array with one block's value at each node, from the value of each unknown. */
export function nodalValues({ ofNode }: Pick<Block, "ofNode">, values: Float64Array): Float64Array {
  const nodal = new Float64Array(ofNode.length);
  for (let node = 0; node < nodal.length; node++) nodal[node] = values[ofNode[node]];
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
