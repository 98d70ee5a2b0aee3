import type { Steps } from "../core/steps.ts";
import { allocateFloats, allocateIntegers } from "./memory.ts";
import { inChunks, type SparseMatrix } from "./sparse.ts";

export const LEFT_OUT = -1;

/** Some of the numbers below a bound, in ascending order. */
export interface Selection {
  readonly members: Int32Array;
  /** Each number's place among the members, or `LEFT_OUT`. */
  readonly placeOf: Int32Array;
}

/** A sparse matrix of any shape, in compressed rows. */
export interface SparseRows {
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export function select(bound: number, isChosen: (index: number) => boolean): Selection {
  const members = allocateIntegers(bound);
  const placeOf = allocateIntegers(bound).fill(LEFT_OUT);
  let count = 0;
  for (let index = 0; index < bound; index++) {
    if (!isChosen(index)) continue;
    placeOf[index] = count;
    members[count++] = index;
  }
  return { members: members.subarray(0, count), placeOf };
}

/** The chosen entries of a vector. */
export function gather({ members }: Selection, whole: Float64Array): Float64Array {
  const part = allocateFloats(members.length);
  for (let place = 0; place < members.length; place++) part[place] = whole[members[place]];
  return part;
}

/** A copy of `whole` whose chosen entries are those of `part`. */
export function scatter(
  { members }: Selection,
  part: Float64Array,
  whole: Float64Array,
): Float64Array {
  const merged = whole.slice();
  for (let place = 0; place < members.length; place++) merged[members[place]] = part[place];
  return merged;
}

/** The entries that lie in both a chosen row and a chosen column. */
export function* selectEntries(
  whole: SparseRows,
  { members: rows }: Selection,
  { placeOf: placeOfColumn }: Selection,
): Steps<SparseRows> {
  const rowStart = allocateIntegers(rows.length + 1);
  const columns = allocateIntegers(whole.columns.length);
  const values = allocateFloats(whole.columns.length);
  yield* inChunks(rows.length, (first, end) => {
    let count = rowStart[first];
    for (let place = first; place < end; place++) {
      const row = rows[place];
      for (let entry = whole.rowStart[row]; entry < whole.rowStart[row + 1]; entry++) {
        const column = placeOfColumn[whole.columns[entry]];
        if (column === LEFT_OUT) continue;
        columns[count] = column;
        values[count++] = whole.values[entry];
      }
      rowStart[place + 1] = count;
    }
  });
  const count = rowStart[rows.length];
  return { rowStart, columns: columns.subarray(0, count), values: values.subarray(0, count) };
}

/** The chosen rows and the same columns. */
export function* submatrix(matrix: SparseMatrix, chosen: Selection): Steps<SparseMatrix> {
  const whole = { ...matrix.pattern, values: matrix.values };
  const { rowStart, columns, values } = yield* selectEntries(whole, chosen, chosen);
  return { pattern: { size: chosen.members.length, rowStart, columns }, values };
}
