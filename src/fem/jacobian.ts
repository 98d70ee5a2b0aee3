import type { Mesh } from "../mesh/mesh.ts";
import { AXES } from "./nodal-vectors.ts";

/**
 * Inverts the Jacobian J of a cell's map x(ξ), and returns its determinant. Both matrices are
 * 3 × 3, row by row, and only their first `dimension` rows and columns are used. Row i of the
 * inverse is ∇ξᵢ, which on a simplex is the gradient of the linear shape function of corner i + 1.
 */
export function invertJacobian(dimension: number, J: Float64Array, inverse: Float64Array): number {
  if (dimension === 1) {
    inverse[0] = 1 / J[0];
    return J[0];
  }
  if (dimension === 2) {
    const determinant = J[0] * J[4] - J[1] * J[3];
    inverse[0] = J[4] / determinant;
    inverse[1] = -J[1] / determinant;
    inverse[3] = -J[3] / determinant;
    inverse[4] = J[0] / determinant;
    return determinant;
  }
  const determinant =
    J[0] * cofactor(J, 0, 0) + J[1] * cofactor(J, 0, 1) + J[2] * cofactor(J, 0, 2);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) inverse[3 * i + j] = cofactor(J, j, i) / determinant;
  }
  return determinant;
}

/** Taking the other rows and columns in cyclic order gives the sign. */
function cofactor(J: Float64Array, row: number, column: number): number {
  const upper = 3 * ((row + 1) % 3);
  const lower = 3 * ((row + 2) % 3);
  const left = (column + 1) % 3;
  const right = (column + 2) % 3;
  return J[upper + left] * J[lower + right] - J[upper + right] * J[lower + left];
}

const edges = new Float64Array(AXES * AXES);
const inverseOfEdges = new Float64Array(AXES * AXES);

/**
 * Writes ∇N of each corner of a linear simplex into an array of vectors, from the vector `first` on.
 * The columns of J are the edges from corner 0, and ∇N₀ = −Σ ∇Nₐ. Returns det J.
 */
export function simplexGradients(
  mesh: Mesh,
  cell: number,
  gradients: Float64Array,
  first: number,
): number {
  const { dimension, coordinates, cellVertices } = mesh;
  const x = coordinates[0];
  const y = coordinates[1];
  const slot = cell * (dimension + 1);
  const origin = cellVertices[slot];
  for (let edge = 0; edge < dimension; edge++) {
    const end = cellVertices[slot + 1 + edge];
    edges[edge] = x[end] - x[origin];
    edges[AXES + edge] = y[end] - y[origin];
    if (dimension === 3) edges[2 * AXES + edge] = coordinates[2][end] - coordinates[2][origin];
  }
  const determinant = invertJacobian(dimension, edges, inverseOfEdges);
  for (let axis = 0; axis < dimension; axis++) {
    let sum = 0;
    for (let edge = 0; edge < dimension; edge++) {
      gradients[AXES * (first + 1 + edge) + axis] = inverseOfEdges[AXES * edge + axis];
      sum += inverseOfEdges[AXES * edge + axis];
    }
    gradients[AXES * first + axis] = -sum;
  }
  return determinant;
}
