import { allocateFloats, allocateIntegers } from "../memory.ts";

/**
 * The dense matrix in which one node of the tree eliminates. Its rows and columns are, in order:
 * the node's own unknowns, those that its children delayed, and its border. The first two groups
 * are fully summed: no later front adds to them, so they may hold pivots. One object serves
 * every node in turn.
 */
export class Front {
  size = 0;
  summedCount = 0;
  /** Pivots taken so far. They lie on the leading diagonal, with L below them and U beside. */
  pivotCount = 0;
  /** Entry (i, j) is at i × size + j. */
  values = allocateFloats(0);
  /** The matrix row and column that each fully summed row and column stands for. */
  rows = allocateIntegers(0);
  columns = allocateIntegers(0);
  /** Room for one column while it is tested for a pivot. */
  trialColumn = allocateFloats(0);

  constructor(expectedSize: number) {
    this.makeRoom(expectedSize);
  }

  private makeRoom(size: number): void {
    this.values = allocateFloats(size * size);
    this.rows = allocateIntegers(size);
    this.columns = allocateIntegers(size);
    this.trialColumn = allocateFloats(size);
  }

  /** Makes this a front of zeros. */
  reset(summedCount: number, borderCount: number): void {
    const size = summedCount + borderCount;
    if (size > this.rows.length) this.makeRoom(Math.ceil(1.25 * size));
    this.values.fill(0, 0, size * size);
    this.size = size;
    this.summedCount = summedCount;
    this.pivotCount = 0;
  }

  swapRows(first: number, second: number): void {
    const { values, size } = this;
    for (let j = 0; j < size; j++) swap(values, first * size + j, second * size + j);
    swapLabels(this.rows, first, second);
  }

  swapColumns(first: number, second: number): void {
    const { values, size } = this;
    for (let i = 0; i < size; i++) swap(values, i * size + first, i * size + second);
    swapLabels(this.columns, first, second);
  }
}

function swap(values: Float64Array, first: number, second: number): void {
  const held = values[first];
  values[first] = values[second];
  values[second] = held;
}

function swapLabels(labels: Int32Array, first: number, second: number): void {
  const held = labels[first];
  labels[first] = labels[second];
  labels[second] = held;
}
