/**
 * The dense update, where a large factorization spends most of its time:
 *
 *     Fᵢⱼ −= Σ Fᵢₚ Fₚⱼ   for firstPivot ≤ p < pivotEnd,  firstRow ≤ i < rowEnd,  pivotEnd ≤ j < size.
 *
 * Fᵢⱼ is `values[i * size + j]`. The terms are subtracted one by one, in the order of p.
 */
export function updateFront(
  values: Float64Array,
  size: number,
  firstPivot: number,
  pivotEnd: number,
  firstRow: number,
  rowEnd: number,
): void {
  let i = firstRow;
  for (; i + 3 <= rowEnd; i += 3) updateThreeRows(values, size, firstPivot, pivotEnd, i);
  for (; i < rowEnd; i++) updateOneRow(values, size, firstPivot, pivotEnd, i);
}

/** A 3 × 3 tile and its operands just fit in 16 registers, where 6 loads feed 9 multiplications. */
function updateThreeRows(
  values: Float64Array,
  size: number,
  firstPivot: number,
  pivotEnd: number,
  i: number,
): void {
  const row0 = i * size;
  const row1 = row0 + size;
  const row2 = row1 + size;
  let j = pivotEnd;
  for (; j + 3 <= size; j += 3) {
    let f00 = values[row0 + j];
    let f01 = values[row0 + j + 1];
    let f02 = values[row0 + j + 2];
    let f10 = values[row1 + j];
    let f11 = values[row1 + j + 1];
    let f12 = values[row1 + j + 2];
    let f20 = values[row2 + j];
    let f21 = values[row2 + j + 1];
    let f22 = values[row2 + j + 2];
    for (let p = firstPivot; p < pivotEnd; p++) {
      const pivotRow = p * size + j;
      const upper0 = values[pivotRow];
      const upper1 = values[pivotRow + 1];
      const upper2 = values[pivotRow + 2];
      const lower0 = values[row0 + p];
      f00 -= lower0 * upper0;
      f01 -= lower0 * upper1;
      f02 -= lower0 * upper2;
      const lower1 = values[row1 + p];
      f10 -= lower1 * upper0;
      f11 -= lower1 * upper1;
      f12 -= lower1 * upper2;
      const lower2 = values[row2 + p];
      f20 -= lower2 * upper0;
      f21 -= lower2 * upper1;
      f22 -= lower2 * upper2;
    }
    values[row0 + j] = f00;
    values[row0 + j + 1] = f01;
    values[row0 + j + 2] = f02;
    values[row1 + j] = f10;
    values[row1 + j + 1] = f11;
    values[row1 + j + 2] = f12;
    values[row2 + j] = f20;
    values[row2 + j + 1] = f21;
    values[row2 + j + 2] = f22;
  }
  for (; j < size; j++) {
    let f0 = values[row0 + j];
    let f1 = values[row1 + j];
    let f2 = values[row2 + j];
    for (let p = firstPivot; p < pivotEnd; p++) {
      const upper = values[p * size + j];
      f0 -= values[row0 + p] * upper;
      f1 -= values[row1 + p] * upper;
      f2 -= values[row2 + p] * upper;
    }
    values[row0 + j] = f0;
    values[row1 + j] = f1;
    values[row2 + j] = f2;
  }
}

function updateOneRow(
  values: Float64Array,
  size: number,
  firstPivot: number,
  pivotEnd: number,
  i: number,
): void {
  const row = i * size;
  for (let p = firstPivot; p < pivotEnd; p++) {
    const lower = values[row + p];
    const pivotRow = p * size;
    for (let j = pivotEnd; j < size; j++) values[row + j] -= lower * values[pivotRow + j];
  }
}
