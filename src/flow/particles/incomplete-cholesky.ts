import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";
import type { LinearMap } from "./conjugate-gradients.ts";

/** The share of the dropped entries that goes to the diagonal. All of it would keep the row sums. */
const RELAXATION = 0.9;
/** No pivot falls below this share of its diagonal entry, so the result is always positive. */
const LEAST_PIVOT = 0.3;

/**
 * The inverse of (D + E) D⁻¹ (D + Eᵀ), where E is the matrix below its diagonal: a modified
 * incomplete factorization (Gustafsson 1978) of the matrix with `shift` added to its diagonal.
 * An empty row gets zero.
 */
export function incompleteCholesky(
  { pattern, values }: SparseMatrix,
  shift: Float64Array,
): LinearMap {
  const { size, rowStart, columns } = pattern;
  const diagonal = new Int32Array(size);
  const inversePivot = new Float64Array(size);
  const upperSum = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    diagonal[row] = Math.max(rowStart[row], entryIndex(pattern, row, row));
    if (rowStart[row + 1] - rowStart[row] < 2) continue;
    const own = values[diagonal[row]] + shift[row];
    let pivot = own;
    for (let entry = rowStart[row]; entry < diagonal[row]; entry++) {
      const column = columns[entry];
      const dropped = upperSum[column] - values[entry];
      pivot -= values[entry] * inversePivot[column] * (values[entry] + RELAXATION * dropped);
    }
    for (let entry = diagonal[row] + 1; entry < rowStart[row + 1]; entry++) {
      upperSum[row] += values[entry];
    }
    inversePivot[row] = 1 / Math.max(pivot, LEAST_PIVOT * own);
  }

  return (x, result) => {
    for (let row = 0; row < size; row++) {
      let sum = x[row];
      const end = diagonal[row];
      for (let entry = rowStart[row]; entry < end; entry++) {
        sum -= values[entry] * result[columns[entry]];
      }
      result[row] = sum * inversePivot[row];
    }
    for (let row = size - 1; row >= 0; row--) {
      let sum = 0;
      const end = rowStart[row + 1];
      for (let entry = diagonal[row] + 1; entry < end; entry++) {
        sum += values[entry] * result[columns[entry]];
      }
      result[row] -= sum * inversePivot[row];
    }
  };
}
