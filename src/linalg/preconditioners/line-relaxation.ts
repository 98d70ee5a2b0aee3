import type { Steps } from "../../core/steps.ts";
import { allocateFloats, allocateIntegers } from "../memory.ts";
import { type Operator, operatorOf } from "../operator.ts";
import { inChunks, longestOf, type SparseMatrix } from "../sparse.ts";
import { transpose } from "../transpose.ts";
import { invertPivot } from "./pivots.ts";

/** All the unknowns, line after line: line l is `members[start[l]]` up to `start[l + 1]`. */
export interface Lines {
  readonly start: Int32Array;
  readonly members: Int32Array;
  /** How far along a line its block reaches: 1 is tridiagonal, and 2 pentadiagonal. */
  readonly reach: number;
}

/** Lines of one unknown each, in the given order. */
export function pointLines(order: Int32Array): Lines {
  const start = allocateIntegers(order.length + 1);
  for (let line = 0; line < start.length; line++) start[line] = line;
  return { start, members: order, reach: 0 };
}

/**
 * Block Gauss-Seidel: each line in turn is solved for, with the latest values of the others.
 * A backward sweep with Aᵀ is the transpose of a forward sweep with A. The rows are copied in the
 * order of the lines, so that a sweep reads memory in sequence whichever way the lines run.
 */
export class LineRelaxation {
  private readonly lines: Lines;
  /** For each place, 2·reach + 1 entries of its line's LU factors, with the pivot inverted. */
  private readonly bands: Float64Array;
  /** For each place, the entries of its row that lie outside the band. */
  private readonly outerStart: Int32Array;
  private readonly outerColumns: Int32Array;
  private readonly outerValues: Float64Array;
  private readonly lineValues: Float64Array;

  private constructor({ pattern }: SparseMatrix, lines: Lines) {
    this.lines = lines;
    this.bands = allocateFloats(pattern.size * (2 * lines.reach + 1));
    this.outerStart = allocateIntegers(pattern.size + 1);
    this.outerColumns = allocateIntegers(pattern.columns.length - pattern.size);
    this.outerValues = allocateFloats(this.outerColumns.length);
    this.lineValues = allocateFloats(longestOf(lines.start));
  }

  /** Throws `ZeroPivotError`. */
  static *create(matrix: SparseMatrix, lines: Lines): Steps<LineRelaxation> {
    const relaxation = new LineRelaxation(matrix, lines);
    const { start, members } = lines;
    const placeOf = allocateIntegers(members.length);
    for (let place = 0; place < members.length; place++) placeOf[members[place]] = place;
    let line = 0;
    yield* inChunks(members.length, (first, end) => {
      for (let place = first; place < end; place++) {
        while (place >= start[line + 1]) line++;
        relaxation.splitRow(matrix, placeOf, place, line);
        relaxation.eliminateRow(matrix, place, line);
      }
    });
    return relaxation;
  }

  /** One sweep for A x = rhs, which improves x in place. */
  sweep(rhs: Float64Array, x: Float64Array, isBackward: boolean): void {
    const { start, members, reach } = this.lines;
    const { bands, outerStart, outerColumns, outerValues, lineValues } = this;
    const lineCount = start.length - 1;
    const width = 2 * reach + 1;
    for (let turn = 0; turn < lineCount; turn++) {
      const line = isBackward ? lineCount - 1 - turn : turn;
      const first = start[line];
      const length = start[line + 1] - first;
      for (let i = 0; i < length; i++) {
        const place = first + i;
        let sum = rhs[members[place]];
        for (let entry = outerStart[place]; entry < outerStart[place + 1]; entry++) {
          sum -= outerValues[entry] * x[outerColumns[entry]];
        }
        const diagonal = place * width + reach;
        for (let k = 1; k <= reach && k <= i; k++) sum -= bands[diagonal - k] * lineValues[i - k];
        lineValues[i] = sum;
      }
      for (let i = length - 1; i >= 0; i--) {
        const diagonal = (first + i) * width + reach;
        let sum = lineValues[i];
        for (let k = 1; k <= reach && i + k < length; k++) {
          sum -= bands[diagonal + k] * lineValues[i + k];
        }
        lineValues[i] = sum * bands[diagonal];
        x[members[first + i]] = lineValues[i];
      }
    }
  }

  /** Sorts a row's entries into those of its line's band and the rest. */
  private splitRow(matrix: SparseMatrix, placeOf: Int32Array, place: number, line: number): void {
    const { rowStart, columns } = matrix.pattern;
    const { start, members, reach } = this.lines;
    const row = members[place];
    const lowest = Math.max(start[line], place - reach);
    const highest = Math.min(start[line + 1] - 1, place + reach);
    const diagonal = place * (2 * reach + 1) + reach;
    let outer = this.outerStart[place];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const other = placeOf[columns[entry]];
      if (other >= lowest && other <= highest) {
        this.bands[diagonal + other - place] = matrix.values[entry];
      } else if (matrix.values[entry] !== 0) {
        this.outerColumns[outer] = columns[entry];
        this.outerValues[outer++] = matrix.values[entry];
      }
    }
    this.outerStart[place + 1] = outer;
  }

  /** One row of banded LU without pivoting. */
  private eliminateRow(matrix: SparseMatrix, place: number, line: number): void {
    const { bands } = this;
    const { start, members, reach } = this.lines;
    const width = 2 * reach + 1;
    const diagonal = place * width + reach;
    for (let back = Math.min(reach, place - start[line]); back >= 1; back--) {
      const pivot = diagonal - back * width;
      const entry = diagonal - back;
      bands[entry] *= bands[pivot];
      for (let k = 1; k <= reach; k++) bands[entry + k] -= bands[entry] * bands[pivot + k];
    }
    bands[diagonal] = invertPivot(bands[diagonal], matrix, members[place]);
  }
}

/** One sweep from zero through the unknowns in the given order. Throws `ZeroPivotError`. */
export function* gaussSeidel(matrix: SparseMatrix, order: Int32Array): Steps<Operator> {
  const relaxation = yield* LineRelaxation.create(matrix, pointLines(order));
  return operatorOf((x, result) => relaxation.sweep(x, result.fill(0), false));
}

/**
 * A + D, where the symmetric D has zero row sums and dᵢⱼ = −max(0, aᵢⱼ, aⱼᵢ). No positive entry is
 * left off the diagonal, so with row sums of zero or more the diagonal dominates, and a sweep
 * cannot amplify. A matrix that has no such entries stays as it is.
 */
export function* withoutPositiveCouplings(matrix: SparseMatrix): Steps<SparseMatrix> {
  const { size, rowStart, columns } = matrix.pattern;
  const original = matrix.values;
  // Each entry of the transpose is read once, and then overwritten by the result.
  const { values } = yield* transpose(matrix);
  yield* inChunks(size, (first, end) => {
    for (let row = first; row < end; row++) {
      let diagonal = 0;
      let moved = 0;
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (columns[entry] === row) {
          diagonal = entry;
          continue;
        }
        const excess = Math.max(0, original[entry], values[entry]);
        values[entry] = original[entry] - excess;
        moved += excess;
      }
      values[diagonal] += moved;
    }
  });
  return { pattern: matrix.pattern, values };
}
