import type { Steps } from "../../core/steps.ts";
import { allocateFloats, allocateIntegers } from "../memory.ts";
import { type Operator, operatorOf } from "../operator.ts";
import { inChunks, type SparseMatrix } from "../sparse.ts";
import { invertPivot } from "./pivots.ts";

const ABSENT = -1;

/**
 * ILU(0): Gaussian elimination that drops whatever falls outside the pattern (Meijerink and
 * van der Vorst 1977). Throws `ZeroPivotError`.
 */
export function* incompleteLu(matrix: SparseMatrix): Steps<Operator> {
  const { size, rowStart, columns } = matrix.pattern;
  // L without its unit diagonal, and U with its diagonal inverted.
  const factors = allocateFloats(columns.length);
  factors.set(matrix.values);
  const diagonalEntry = allocateIntegers(size);
  const entryOfColumn = allocateIntegers(size).fill(ABSENT);

  function eliminate(row: number): void {
    const end = rowStart[row + 1];
    for (let entry = rowStart[row]; entry < end; entry++) entryOfColumn[columns[entry]] = entry;
    const diagonal = entryOfColumn[row];
    for (let entry = rowStart[row]; entry < diagonal; entry++) {
      const pivotRow = columns[entry];
      factors[entry] *= factors[diagonalEntry[pivotRow]];
      for (let upper = diagonalEntry[pivotRow] + 1; upper < rowStart[pivotRow + 1]; upper++) {
        const target = entryOfColumn[columns[upper]];
        if (target !== ABSENT) factors[target] -= factors[entry] * factors[upper];
      }
    }
    diagonalEntry[row] = diagonal;
    factors[diagonal] = invertPivot(factors[diagonal], matrix, row);
    for (let entry = rowStart[row]; entry < end; entry++) entryOfColumn[columns[entry]] = ABSENT;
  }

  yield* inChunks(size, (first, end) => {
    for (let row = first; row < end; row++) eliminate(row);
  });
  return operatorOf((x, result) => {
    for (let row = 0; row < size; row++) {
      let sum = x[row];
      for (let entry = rowStart[row]; entry < diagonalEntry[row]; entry++) {
        sum -= factors[entry] * result[columns[entry]];
      }
      result[row] = sum;
    }
    for (let row = size - 1; row >= 0; row--) {
      let sum = result[row];
      for (let entry = diagonalEntry[row] + 1; entry < rowStart[row + 1]; entry++) {
        sum -= factors[entry] * result[columns[entry]];
      }
      result[row] = sum * factors[diagonalEntry[row]];
    }
  });
}
