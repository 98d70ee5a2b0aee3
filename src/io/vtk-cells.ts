import { elementOf, type Space } from "../fem/space.ts";
import { extrude } from "../mesh/extrude.ts";
import { type CellShape, CORNER_COUNT } from "../mesh/mesh.ts";
import type { NodalFields } from "./nodal-fields.ts";

/** VTK's numbers for its linear and its quadratic cells, whose nodes are in the same order as ours. */
const CELL_TYPES: Readonly<Record<CellShape, { linear: number; quadratic: number }>> = {
  interval: { linear: 3, quadratic: 21 },
  triangle: { linear: 5, quadratic: 22 },
  quad: { linear: 9, quadratic: 28 },
  tetrahedron: { linear: 10, quadratic: 24 },
};

const VERTEX = 1;

/** Cells of one type. */
interface Block {
  readonly type: number;
  readonly nodesPerCell: number;
  readonly nodes: Int32Array;
}

export interface VtkCells {
  readonly connectivity: Int32Array;
  /** Where each cell's nodes end in `connectivity`. */
  readonly offsets: Int32Array;
  readonly types: Uint8Array;
  /** The element that each cell is, or is part of. A lone node has −1. */
  readonly elements: Int32Array;
}

/** The elements, then a cell for each node of no element, or ParaView would not draw flying drops. */
export function vtkCellsOf({ space, levels }: NodalFields): VtkCells {
  const { type, nodesPerCell, nodes } = levels ? tetrahedraOf(space, levels) : blockOf(space);
  const count = nodes.length / nodesPerCell;
  const cellsPerElement = levels ? 1 : count / space.mesh.cellCount;
  const lone = loneNodes(space);
  const connectivity = new Int32Array(nodes.length + lone.length);
  connectivity.set(nodes);
  connectivity.set(lone, nodes.length);
  const cells = new Int32Array(count + lone.length);
  return {
    connectivity,
    offsets: cells.map((_, cell) =>
      cell < count ? (cell + 1) * nodesPerCell : nodes.length + cell - count + 1,
    ),
    types: new Uint8Array(cells.length).fill(type).fill(VERTEX, count),
    elements: cells.map((_, cell) => (cell < count ? Math.floor(cell / cellsPerElement) : -1)),
  };
}

function loneNodes({ nodeCount, cellNodes }: Space): number[] {
  const isUsed = new Uint8Array(nodeCount);
  for (const node of cellNodes) isUsed[node] = 1;
  return [...isUsed.keys()].filter((node) => !isUsed[node]);
}

/** The solver takes the corners in any order, but VTK wants each volume to come out positive. */
function tetrahedraOf({ mesh }: Space, levels: Float64Array): Block {
  const { coordinates, cellVertices: nodes } = extrude(mesh, levels);
  const edge = (from: number, to: number): number[] =>
    coordinates.map((along) => along[to] - along[from]);
  for (let first = 0; first < nodes.length; first += 4) {
    const [a, b, c] = [1, 2, 3].map((corner) => edge(nodes[first], nodes[first + corner]));
    const volume =
      a[0] * (b[1] * c[2] - b[2] * c[1]) +
      a[1] * (b[2] * c[0] - b[0] * c[2]) +
      a[2] * (b[0] * c[1] - b[1] * c[0]);
    if (volume < 0) nodes.subarray(first, first + 2).reverse();
  }
  return { type: CELL_TYPES.tetrahedron.linear, nodesPerCell: 4, nodes };
}

/**
 * VTK's cells of higher degree take their nodes to be evenly spaced, which Gauss-Lobatto nodes are
 * not. So a spectral element is written as the linear cells between its nodes.
 */
function blockOf(space: Space): Block {
  const { degree, nodesPerCell, cellNodes, mesh } = space;
  const { linear, quadratic } = CELL_TYPES[mesh.cellShape];
  if (degree <= 2)
    return { type: degree === 1 ? linear : quadratic, nodesPerCell, nodes: cellNodes };

  const corners = cornersOfSubcells(space);
  const nodes = new Int32Array(mesh.cellCount * corners.length);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    corners.forEach((local, i) => {
      nodes[cell * corners.length + i] = cellNodes[cell * nodesPerCell + local];
    });
  }
  return { type: linear, nodesPerCell: CORNER_COUNT[mesh.cellShape], nodes };
}

/** The corners of each linear cell within an element, by the element's own node numbers. */
function cornersOfSubcells(space: Space): number[] {
  const { degree, mesh } = space;
  const { nodes } = elementOf(space);
  const rowByRow = [...nodes.keys()].sort(
    (a, b) => nodes[a][1] - nodes[b][1] || nodes[a][0] - nodes[b][0],
  );
  const at = (column: number, row: number): number => rowByRow[row * (degree + 1) + column];
  const steps = Array.from({ length: degree }, (_, i) => i);
  if (mesh.dimension === 1) return steps.flatMap((i) => [at(i, 0), at(i + 1, 0)]);
  return steps.flatMap((j) =>
    steps.flatMap((i) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]),
  );
}
