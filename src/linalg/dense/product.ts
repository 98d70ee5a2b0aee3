/** result = A Bᵀ, for matrices given row by row whose rows have `depth` entries. */
export function multiplyTransposed(
  a: Float64Array,
  b: Float64Array,
  depth: number,
  result: Float64Array,
): void {
  let entry = 0;
  for (let rowOfA = 0; rowOfA < a.length; rowOfA += depth) {
    for (let rowOfB = 0; rowOfB < b.length; rowOfB += depth) {
      let sum = 0;
      for (let k = 0; k < depth; k++) sum += a[rowOfA + k] * b[rowOfB + k];
      result[entry++] = sum;
    }
  }
}
