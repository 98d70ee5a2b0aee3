import { elementOf, type Space } from "../fem/space.ts";
import { type CellShape, CORNER_COUNT } from "../mesh/mesh.ts";

/** VTK's numbers for its linear and its quadratic cells, whose nodes are in the same order as ours. */
const CELL_TYPES: Readonly<Record<CellShape, { linear: number; quadratic: number }>> = {
  interval: { linear: 3, quadratic: 21 },
  triangle: { linear: 5, quadratic: 22 },
  quad: { linear: 9, quadratic: 28 },
};

export interface VtkCells {
  readonly type: number;
  readonly nodesPerCell: number;
  readonly nodes: Int32Array;
}

/**
 * VTK's cells of higher degree take their nodes to be evenly spaced, which Gauss-Lobatto nodes are
 * not. So a spectral element is written as the linear cells between its nodes.
 */
export function vtkCellsOf(space: Space): VtkCells {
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
