/** A complex matrix, row by row, with its real and imaginary parts apart. */
export interface ComplexMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function complexZeros(rows: number, columns = rows): ComplexMatrix {
  const size = rows * columns;
  const storage = new Float64Array(2 * size);
  return { rows, columns, re: storage.subarray(0, size), im: storage.subarray(size) };
}

export function complexIdentity(size: number): ComplexMatrix {
  const identity = complexZeros(size);
  for (let i = 0; i < size; i++) identity.re[i * size + i] = 1;
  return identity;
}

/** Aᵀ, or with `isConjugate` Aᴴ. */
export function transposed(a: ComplexMatrix, isConjugate = false): ComplexMatrix {
  const result = complexZeros(a.columns, a.rows);
  const sign = isConjugate ? -1 : 1;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      result.re[j * a.rows + i] = a.re[i * a.columns + j];
      result.im[j * a.rows + i] = sign * a.im[i * a.columns + j];
    }
  }
  return result;
}

// The products below are all A Bᵀ, with a plain transpose: both factors are then read along rows.

export function timesTransposed(a: ComplexMatrix, b: ComplexMatrix, result: ComplexMatrix): void {
  const { re: aRe, im: aIm, columns: depth } = a;
  const { re: bRe, im: bIm } = b;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      let re = 0;
      let im = 0;
      for (let p = i * depth, q = j * depth, end = p + depth; p < end; p++, q++) {
        re += aRe[p] * bRe[q] - aIm[p] * bIm[q];
        im += aRe[p] * bIm[q] + aIm[p] * bRe[q];
      }
      result.re[i * b.rows + j] = re;
      result.im[i * b.rows + j] = im;
    }
  }
}

/** A Bᵀ for a real B. */
export function timesRealTransposed(
  a: ComplexMatrix,
  b: Float64Array,
  result: ComplexMatrix,
): void {
  const { re: aRe, im: aIm, columns: depth } = a;
  const { columns } = result;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < columns; j++) {
      let re = 0;
      let im = 0;
      for (let p = i * depth, q = j * depth, end = p + depth; p < end; p++, q++) {
        re += aRe[p] * b[q];
        im += aIm[p] * b[q];
      }
      result.re[i * columns + j] = re;
      result.im[i * columns + j] = im;
    }
  }
}

/** The real part of A Bᵀ. */
export function realPartOfProduct(a: ComplexMatrix, b: ComplexMatrix, result: Float64Array): void {
  const { re: aRe, im: aIm, columns: depth } = a;
  const { re: bRe, im: bIm } = b;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      let re = 0;
      for (let p = i * depth, q = j * depth, end = p + depth; p < end; p++, q++) {
        re += aRe[p] * bRe[q] - aIm[p] * bIm[q];
      }
      result[i * b.rows + j] = re;
    }
  }
}

/** Sets one entry to (re + i im) / (byRe + i byIm). */
export function setQuotient(
  matrix: ComplexMatrix,
  entry: number,
  re: number,
  im: number,
  byRe: number,
  byIm: number,
): void {
  const scale = 1 / (byRe * byRe + byIm * byIm);
  matrix.re[entry] = (re * byRe + im * byIm) * scale;
  matrix.im[entry] = (im * byRe - re * byIm) * scale;
}
