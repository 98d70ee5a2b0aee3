import type { SparseMatrix } from "../sparse.ts";

/** A pivot below this share of its row's largest entry is zero but for rounding. */
const NEGLIGIBLE = 1e-13;

/** A preconditioner would divide by zero. The matrix itself may well be regular. */
export class ZeroPivotError extends Error {
  override readonly name = "ZeroPivotError";
  readonly row: number;

  constructor(row: number) {
    super(`The preconditioner meets a zero pivot in row ${row}.`);
    this.row = row;
  }
}

/** 1/pivot for a row of the matrix, or a `ZeroPivotError`. */
export function invertPivot(pivot: number, { pattern, values }: SparseMatrix, row: number): number {
  let largest = 0;
  for (let entry = pattern.rowStart[row]; entry < pattern.rowStart[row + 1]; entry++) {
    const magnitude = Math.abs(values[entry]);
    if (magnitude > largest) largest = magnitude;
  }
  if (Math.abs(pivot) > NEGLIGIBLE * largest) return 1 / pivot;
  throw new ZeroPivotError(row);
}
