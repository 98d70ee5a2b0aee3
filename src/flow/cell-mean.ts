import type { Simplices } from "../fem/simplices.ts";
import { AXES } from "../mesh/simplex-mesh.ts";

/** One component of nodal vectors at a cell's centroid. */
export function meanInCell(
  { mesh, corners }: Simplices,
  vectors: Float64Array,
  cell: number,
  axis: number,
): number {
  let sum = 0;
  for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
    sum += vectors[AXES * mesh.cellNodes[slot] + axis];
  }
  return sum / corners;
}
