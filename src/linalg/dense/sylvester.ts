import {
  type ComplexMatrix,
  complexZeros,
  realPartOfProduct,
  setQuotient,
  timesRealTransposed,
  timesTransposed,
} from "./complex-matrix.ts";
import type { TriangularForm } from "./schur.ts";

/**
 * Solves A V + V Bᵀ + σ V = G for real matrices of one shape. With A = Y S Y⁻¹ and B = X T X⁻¹, the
 * matrix W = Y⁻¹ V X⁻ᵀ solves S W + W Tᵀ + σ W = Y⁻¹ G X⁻ᵀ. For Schur forms this is the method of
 * Bartels and Stewart (1972), and for diagonal forms it is fast diagonalization.
 */
export class SylvesterSolver {
  private readonly transformed: ComplexMatrix;
  /** A matrix that has been transformed from one side only, held as its transpose. */
  private readonly halfway: ComplexMatrix;

  constructor(rows: number, columns: number) {
    this.transformed = complexZeros(rows, columns);
    this.halfway = complexZeros(columns, rows);
  }

  /** Overwrites G, given row by row, with V. */
  solve(a: TriangularForm, b: TriangularForm, shift: number, values: Float64Array): void {
    const { transformed, halfway } = this;
    timesRealTransposed(b.inverseBasis, values, halfway);
    timesTransposed(a.inverseBasis, halfway, transformed);
    this.substitute(a, b, shift);
    timesTransposed(b.basis, transformed, halfway);
    // Only the last product is real: until then, conjugate pairs have not cancelled.
    realPartOfProduct(a.basis, halfway, values);
  }

  /** (Sᵢᵢ + Tⱼⱼ + σ) Wᵢⱼ = Gᵢⱼ − Σ Sᵢₖ Wₖⱼ − Σ Tⱼₖ Wᵢₖ, with the sums over the later k. */
  private substitute(a: TriangularForm, b: TriangularForm, shift: number): void {
    const { re, im, rows, columns } = this.transformed;
    const { re: sRe, im: sIm } = a.triangle;
    const { re: tRe, im: tIm } = b.triangle;
    const coupledRows = a.isDiagonal ? 0 : rows;
    const coupledColumns = b.isDiagonal ? 0 : columns;
    for (let i = rows - 1; i >= 0; i--) {
      for (let j = columns - 1; j >= 0; j--) {
        let sumRe = re[i * columns + j];
        let sumIm = im[i * columns + j];
        for (let k = i + 1; k < coupledRows; k++) {
          const p = i * rows + k;
          const q = k * columns + j;
          sumRe -= sRe[p] * re[q] - sIm[p] * im[q];
          sumIm -= sRe[p] * im[q] + sIm[p] * re[q];
        }
        for (let k = j + 1; k < coupledColumns; k++) {
          const p = j * columns + k;
          const q = i * columns + k;
          sumRe -= tRe[p] * re[q] - tIm[p] * im[q];
          sumIm -= tRe[p] * im[q] + tIm[p] * re[q];
        }
        const pivotRe = sRe[i * (rows + 1)] + tRe[j * (columns + 1)] + shift;
        const pivotIm = sIm[i * (rows + 1)] + tIm[j * (columns + 1)];
        setQuotient(this.transformed, i * columns + j, sumRe, sumIm, pivotRe, pivotIm);
      }
    }
  }
}
