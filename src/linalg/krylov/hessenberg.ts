import { norm } from "../residual.ts";

/** A column whose new part is below this share of it depends on those before it. */
const DEPENDENT = 1e-14;

/**
 * Minimizes ‖e₁ − H y‖ for a Hessenberg matrix H that grows by columns. Givens rotations keep H
 * triangular, so the least residual is known at each step without solving for y.
 */
export class HessenbergLeastSquares {
  private readonly columns: Float64Array[] = [];
  private readonly cosines: number[] = [];
  private readonly sines: number[] = [];
  private readonly rotatedRhs = [1];

  get size(): number {
    return this.columns.length;
  }

  get residual(): number {
    return Math.abs(this.rotatedRhs[this.size]);
  }

  /** Takes over a column of `size + 2` entries, unless it would make the triangle singular. */
  addColumn(column: Float64Array): boolean {
    const { cosines, sines, rotatedRhs, size } = this;
    for (let i = 0; i < size; i++) {
      const upper = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = upper;
    }
    const diagonal = Math.hypot(column[size], column[size + 1]);
    if (!(diagonal > DEPENDENT * norm(column))) return false;
    cosines.push(column[size] / diagonal);
    sines.push(column[size + 1] / diagonal);
    column[size] = diagonal;
    rotatedRhs.push(-sines[size] * rotatedRhs[size]);
    rotatedRhs[size] *= cosines[size];
    this.columns.push(column);
    return true;
  }

  /** y, by back substitution. */
  solve(): Float64Array {
    const y = Float64Array.from(this.rotatedRhs.slice(0, this.size));
    for (let j = this.size - 1; j >= 0; j--) {
      const column = this.columns[j];
      y[j] /= column[j];
      for (let i = 0; i < j; i++) y[i] -= column[i] * y[j];
    }
    return y;
  }
}
