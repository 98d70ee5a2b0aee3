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
  for (; i + 4 <= rowEnd; i += 4) updateFourRows(values, size, firstPivot, pivotEnd, i);
  for (; i < rowEnd; i++) updateOneRow(values, size, firstPivot, pivotEnd, i);
}

/** A 4 × 4 tile stays in local variables, so that 8 loads feed 16 multiplications. */
function updateFourRows(
  values: Float64Array,
  size: number,
  firstPivot: number,
  pivotEnd: number,
  i: number,
): void {
  const row0 = i * size;
  const row1 = row0 + size;
  const row2 = row1 + size;
  const row3 = row2 + size;
  let j = pivotEnd;
  for (; j + 4 <= size; j += 4) {
    let f00 = values[row0 + j];
    let f01 = values[row0 + j + 1];
    let f02 = values[row0 + j + 2];
    let f03 = values[row0 + j + 3];
    let f10 = values[row1 + j];
    let f11 = values[row1 + j + 1];
    let f12 = values[row1 + j + 2];
    let f13 = values[row1 + j + 3];
    let f20 = values[row2 + j];
    let f21 = values[row2 + j + 1];
    let f22 = values[row2 + j + 2];
    let f23 = values[row2 + j + 3];
    let f30 = values[row3 + j];
    let f31 = values[row3 + j + 1];
    let f32 = values[row3 + j + 2];
    let f33 = values[row3 + j + 3];
    for (let p = firstPivot; p < pivotEnd; p++) {
      const pivotRow = p * size + j;
      const upper0 = values[pivotRow];
      const upper1 = values[pivotRow + 1];
      const upper2 = values[pivotRow + 2];
      const upper3 = values[pivotRow + 3];
      const lower0 = values[row0 + p];
      f00 -= lower0 * upper0;
      f01 -= lower0 * upper1;
      f02 -= lower0 * upper2;
      f03 -= lower0 * upper3;
      const lower1 = values[row1 + p];
      f10 -= lower1 * upper0;
      f11 -= lower1 * upper1;
      f12 -= lower1 * upper2;
      f13 -= lower1 * upper3;
      const lower2 = values[row2 + p];
      f20 -= lower2 * upper0;
      f21 -= lower2 * upper1;
      f22 -= lower2 * upper2;
      f23 -= lower2 * upper3;
      const lower3 = values[row3 + p];
      f30 -= lower3 * upper0;
      f31 -= lower3 * upper1;
      f32 -= lower3 * upper2;
      f33 -= lower3 * upper3;
    }
    values[row0 + j] = f00;
    values[row0 + j + 1] = f01;
    values[row0 + j + 2] = f02;
    values[row0 + j + 3] = f03;
    values[row1 + j] = f10;
    values[row1 + j + 1] = f11;
    values[row1 + j + 2] = f12;
    values[row1 + j + 3] = f13;
    values[row2 + j] = f20;
    values[row2 + j + 1] = f21;
    values[row2 + j + 2] = f22;
    values[row2 + j + 3] = f23;
    values[row3 + j] = f30;
    values[row3 + j + 1] = f31;
    values[row3 + j + 2] = f32;
    values[row3 + j + 3] = f33;
  }
  for (; j < size; j++) {
    let f0 = values[row0 + j];
    let f1 = values[row1 + j];
    let f2 = values[row2 + j];
    let f3 = values[row3 + j];
    for (let p = firstPivot; p < pivotEnd; p++) {
      const upper = values[p * size + j];
      f0 -= values[row0 + p] * upper;
      f1 -= values[row1 + p] * upper;
      f2 -= values[row2 + p] * upper;
      f3 -= values[row3 + p] * upper;
    }
    values[row0 + j] = f0;
    values[row1 + j] = f1;
    values[row2 + j] = f2;
    values[row3 + j] = f3;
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
