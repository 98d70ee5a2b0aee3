/** result = A Bᵀ, for matrices given row by row whose rows have `depth` entries. */
export function multiplyTransposed(
  a: Float64Array,
  b: Float64Array,
  depth: number,
  result: Float64Array,
): void {
  let entry = 0;
  for (let rowOfA = 0; rowOfA < a.length; rowOfA += depth) {
    let rowOfB = 0;
    // Rows of B go three at a time, so that each entry of A is read a third as often.
    for (; rowOfB + 3 * depth <= b.length; rowOfB += 3 * depth) {
      let first = 0;
      let second = 0;
      let third = 0;
      for (let k = 0; k < depth; k++) {
        const value = a[rowOfA + k];
        first += value * b[rowOfB + k];
        second += value * b[rowOfB + depth + k];
        third += value * b[rowOfB + 2 * depth + k];
      }
      result[entry++] = first;
      result[entry++] = second;
      result[entry++] = third;
    }
    for (; rowOfB < b.length; rowOfB += depth) {
      let sum = 0;
      for (let k = 0; k < depth; k++) sum += a[rowOfA + k] * b[rowOfB + k];
      result[entry++] = sum;
    }
  }
}
