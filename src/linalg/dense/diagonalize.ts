import {
  complexIdentity,
  type ComplexMatrix,
  complexZeros,
  setQuotient,
  timesTransposed,
  transposed,
} from "./complex-matrix.ts";
import { schurForm, type TriangularForm } from "./schur.ts";

/**
 * A = X Λ X⁻¹. From A = Q T Qᴴ and T = R Λ R⁻¹, X = Q R. Where eigenvectors are nearly parallel, X⁻¹
 * is huge, and whatever is computed with it loses digits.
 */
export function diagonalForm(matrix: Float64Array, size: number): TriangularForm {
  const schur = schurForm(matrix, size);
  const vectors = eigenvectorsOfTriangle(schur.triangle);
  const basis = complexZeros(size);
  const inverseBasis = complexZeros(size);
  timesTransposed(schur.basis, transposed(vectors), basis);
  timesTransposed(inverseOfUnitTriangle(vectors), transposed(schur.inverseBasis), inverseBasis);
  const triangle = complexZeros(size);
  for (let diagonal = 0; diagonal < size * size; diagonal += size + 1) {
    triangle.re[diagonal] = schur.triangle.re[diagonal];
    triangle.im[diagonal] = schur.triangle.im[diagonal];
  }
  return { basis, inverseBasis, triangle, isDiagonal: true };
}

/** Column j solves (T − λⱼ) r = 0 with rⱼ = 1. */
function eigenvectorsOfTriangle(triangle: ComplexMatrix): ComplexMatrix {
  const { re, im, rows: size } = triangle;
  const vectors = complexIdentity(size);
  for (let j = 1; j < size; j++) {
    const own = j * (size + 1);
    for (let i = j - 1; i >= 0; i--) {
      const [sumRe, sumIm] = sumPastDiagonal(triangle, vectors, i, j);
      const gapIm = im[own] - im[i * (size + 1)];
      let gapRe = re[own] - re[i * (size + 1)];
      // Equal eigenvalues are taken to differ by rounding, which keeps the result finite.
      if (gapRe === 0 && gapIm === 0) gapRe = Number.EPSILON * (Math.abs(re[own]) || 1);
      setQuotient(vectors, i * size + j, sumRe, sumIm, gapRe, gapIm);
    }
  }
  return vectors;
}

function inverseOfUnitTriangle(triangle: ComplexMatrix): ComplexMatrix {
  const size = triangle.rows;
  const inverse = complexIdentity(size);
  for (let j = 1; j < size; j++) {
    for (let i = j - 1; i >= 0; i--) {
      const [sumRe, sumIm] = sumPastDiagonal(triangle, inverse, i, j);
      inverse.re[i * size + j] = -sumRe;
      inverse.im[i * size + j] = -sumIm;
    }
  }
  return inverse;
}

/** Σ aᵢₖ bₖⱼ over i < k ≤ j. */
function sumPastDiagonal(a: ComplexMatrix, b: ComplexMatrix, i: number, j: number): number[] {
  let re = 0;
  let im = 0;
  for (let k = i + 1; k <= j; k++) {
    const p = i * a.columns + k;
    const q = k * b.columns + j;
    re += a.re[p] * b.re[q] - a.im[p] * b.im[q];
    im += a.re[p] * b.im[q] + a.im[p] * b.re[q];
  }
  return [re, im];
}
