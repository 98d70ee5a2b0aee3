import { elementOf, type Space } from "../../../src/fem/space.ts";
import type { Point } from "../../../src/mesh/domain.ts";

const PIECES_PER_NODE = 8;
/** Beyond this many points, only the extremes of each short stretch are drawn. */
const MAX_POINTS = 4000;

/** Points along a finite element function in 1D, from left to right. */
export function graphOf(space: Space, nodal: Float64Array): Point[] {
  const { mesh, cellNodes, nodesPerCell } = space;
  const [x] = space.coordinates;
  if (mesh.cellCount > MAX_POINTS) return envelopeOf(space, nodal);
  const pieces =
    space.degree === 1
      ? 1
      : Math.max(
          space.degree,
          Math.min(PIECES_PER_NODE * space.degree, Math.ceil(MAX_POINTS / mesh.cellCount)),
        );
  const shapes = Array.from({ length: pieces + 1 }, (_, i) =>
    elementOf(space).shapesAt(i / pieces, 0),
  );
  const points: Point[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const nodes = cellNodes.subarray(cell * nodesPerCell, (cell + 1) * nodesPerCell);
    for (const row of shapes.slice(cell === 0 ? 0 : 1)) {
      const combine = (values: Float64Array): number =>
        row.reduce((sum, { value }, i) => sum + value * values[nodes[i]], 0);
      points.push([combine(x), combine(nodal)]);
    }
  }
  return points;
}

function envelopeOf(
  {
    mesh: {
      coordinates: [x],
      vertexCount,
    },
  }: Space,
  nodal: Float64Array,
): Point[] {
  const stretch = Math.ceil((2 * vertexCount) / MAX_POINTS);
  const points: Point[] = [];
  for (let first = 0; first < vertexCount; first += stretch) {
    let lowest = first;
    let highest = first;
    for (let vertex = first; vertex < Math.min(vertexCount, first + stretch); vertex++) {
      if (nodal[vertex] < nodal[lowest]) lowest = vertex;
      if (nodal[vertex] > nodal[highest]) highest = vertex;
    }
    for (const vertex of [Math.min(lowest, highest), Math.max(lowest, highest)])
      points.push([x[vertex], nodal[vertex]]);
  }
  return points;
}

/** One level for each cell, as a staircase. */
export function stepsOf(
  {
    mesh: {
      coordinates: [x],
      cellCount,
    },
  }: Space,
  perCell: Float64Array,
): Point[] {
  const stride = Math.ceil(cellCount / MAX_POINTS);
  const points: Point[] = [];
  for (let cell = 0; cell < cellCount; cell += stride) {
    points.push([x[cell], perCell[cell]], [x[Math.min(cellCount, cell + stride)], perCell[cell]]);
  }
  return points;
}
