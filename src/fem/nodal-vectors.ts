/**
 * An array of vectors holds x, y and z of one after the other, so vector i begins at `AXES * i`.
 * In the plane each z is zero, and the same loops serve triangles and tetrahedra.
 */
export const AXES = 3;

/** The product of (x, y, z) with the vector at `index`. */
export function dotAt(
  vectors: Float64Array,
  index: number,
  x: number,
  y: number,
  z: number,
): number {
  const at = AXES * index;
  return vectors[at] * x + vectors[at + 1] * y + vectors[at + 2] * z;
}

/** The length of the vector at one node. */
export function lengthAt(vectors: Float64Array, node: number): number {
  const i = AXES * node;
  return Math.sqrt(vectors[i] ** 2 + vectors[i + 1] ** 2 + vectors[i + 2] ** 2);
}

/** The greatest length among nodal vectors; NaN if one of them has a NaN. */
export function greatestLength(vectors: Float64Array): number {
  let greatest = 0;
  for (let i = 0; i < vectors.length; i += AXES) {
    greatest = Math.max(greatest, vectors[i] ** 2 + vectors[i + 1] ** 2 + vectors[i + 2] ** 2);
  }
  return Math.sqrt(greatest);
}

/** A new array with one component of nodal vectors. */
export function componentOf(vectors: Float64Array, axis: number): Float64Array {
  const component = new Float64Array(vectors.length / AXES);
  for (let node = 0; node < component.length; node++) component[node] = vectors[AXES * node + axis];
  return component;
}
