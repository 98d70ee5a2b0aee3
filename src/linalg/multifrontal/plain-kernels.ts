import { type Kernels, vectorStart } from "./kernels.ts";
import * as field from "./sweeps.ts";

/** The memory of a workspace, seen as both kinds of number. */
interface Views {
  readonly floats: Float64Array;
  readonly integers: Int32Array;
}

/** The kernels on typed arrays, for small matrices and for engines with no WebAssembly SIMD. */
export class PlainKernels implements Kernels {
  private readonly views: Views;

  constructor(views: Views) {
    this.views = views;
  }

  clear(start: number, count: number): void {
    this.views.floats.fill(0, start, start + count);
  }

  copyBlock(target: number, source: number, stride: number, count: number): void {
    const { floats } = this.views;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        floats[target + i * count + j] = floats[source + i * stride + j];
      }
    }
  }

  addBlock(front: number, stride: number, block: number, count: number, places: number): void {
    const { floats, integers } = this.views;
    for (let i = 0; i < count; i++) {
      const row = front + stride * integers[places + i];
      for (let j = 0; j < count; j++) {
        floats[row + integers[places + j]] += floats[block + i * count + j];
      }
    }
  }

  reduceVector(
    source: number,
    sourceStep: number,
    vectors: number,
    weights: number,
    size: number,
    firstPivot: number,
    k: number,
  ): void {
    const { floats } = this.views;
    const target = vectors + vectorStart(k, size);
    for (let i = k; i < size; i++) floats[target + i] = floats[source + i * sourceStep];
    for (let p = firstPivot; p < k; p++) {
      const start = vectorStart(p, size);
      subtractMultiple(floats, target, floats[weights + start + k], vectors + start, k, size);
    }
  }

  largestMagnitude(start: number, count: number): number {
    const { floats } = this.views;
    let largest = 0;
    for (let at = start; at < start + count; at++) {
      if (Math.abs(floats[at]) > largest) largest = Math.abs(floats[at]);
    }
    return largest;
  }

  divide(start: number, count: number, divisor: number): void {
    const { floats } = this.views;
    for (let at = start; at < start + count; at++) floats[at] /= divisor;
  }

  /** Four pivots at a time share each load and store of Fᵢⱼ. */
  updateFront(
    front: number,
    stride: number,
    lower: number,
    upper: number,
    size: number,
    firstPivot: number,
    pivotEnd: number,
  ): void {
    const { floats } = this.views;
    for (let i = pivotEnd; i < size; i++) {
      const row = front + i * stride;
      let p = firstPivot;
      for (; p + 4 <= pivotEnd; p += 4) {
        const start0 = vectorStart(p, size);
        const start1 = vectorStart(p + 1, size);
        const start2 = vectorStart(p + 2, size);
        const start3 = vectorStart(p + 3, size);
        const lower0 = floats[lower + start0 + i];
        const lower1 = floats[lower + start1 + i];
        const lower2 = floats[lower + start2 + i];
        const lower3 = floats[lower + start3 + i];
        for (let j = pivotEnd; j < size; j++) {
          let entry = floats[row + j];
          entry -= lower0 * floats[upper + j + start0];
          entry -= lower1 * floats[upper + j + start1];
          entry -= lower2 * floats[upper + j + start2];
          entry -= lower3 * floats[upper + j + start3];
          floats[row + j] = entry;
        }
      }
      for (; p < pivotEnd; p++) {
        const start = vectorStart(p, size);
        subtractMultiple(floats, row, floats[lower + start + i], upper + start, pivotEnd, size);
      }
    }
  }

  private solveLower(lower: number, size: number, pivotCount: number, x: number): void {
    const { floats } = this.views;
    for (let k = 0; k < pivotCount; k++) {
      const column = lower + vectorStart(k, size);
      floats[x + k] /= floats[column + k];
      subtractMultiple(floats, x, floats[x + k], column, k + 1, size);
    }
  }

  /** The four partial sums are the lanes of two SIMD registers. */
  private solveUpper(upper: number, size: number, pivotCount: number, x: number): void {
    const { floats } = this.views;
    for (let k = pivotCount - 1; k >= 0; k--) {
      const row = upper + vectorStart(k, size);
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      let j = size - 4;
      for (; j > k; j -= 4) {
        sum0 -= floats[row + j] * floats[x + j];
        sum1 -= floats[row + j + 1] * floats[x + j + 1];
        sum2 -= floats[row + j + 2] * floats[x + j + 2];
        sum3 -= floats[row + j + 3] * floats[x + j + 3];
      }
      let sum = floats[x + k] + (sum0 + sum2 + (sum1 + sum3));
      for (j += 3; j > k; j--) sum -= floats[row + j] * floats[x + j];
      floats[x + k] = sum / floats[row + k];
    }
  }

  sweepForward(records: number, count: number, rhs: number, x: number): void {
    const { integers } = this.views;
    for (let node = 0; node < count; node++) {
      const record = records + node * field.RECORD_LENGTH;
      const equations = integers[record + field.EQUATIONS];
      const border = integers[record + field.BORDER];
      const summedCount = integers[record + field.SUMMED_COUNT];
      const size = integers[record + field.SIZE];
      this.gather(rhs, equations, summedCount, x);
      // Where only the boundary drives a problem, most fronts have nothing to pass on.
      if (this.isZero(x, summedCount)) continue;
      this.gather(rhs, border, size - summedCount, x + summedCount);
      this.solveLower(
        integers[record + field.LOWER],
        size,
        integers[record + field.PIVOT_COUNT],
        x,
      );
      this.scatter(rhs, equations, summedCount, x);
      this.scatter(rhs, border, size - summedCount, x + summedCount);
    }
  }

  sweepBack(records: number, count: number, rhs: number, solution: number, x: number): void {
    const { integers } = this.views;
    for (let node = count - 1; node >= 0; node--) {
      const record = records + node * field.RECORD_LENGTH;
      const unknowns = integers[record + field.UNKNOWNS];
      const summedCount = integers[record + field.SUMMED_COUNT];
      const pivotCount = integers[record + field.PIVOT_COUNT];
      const size = integers[record + field.SIZE];
      this.gather(rhs, integers[record + field.EQUATIONS], pivotCount, x);
      this.gather(solution, unknowns + pivotCount, summedCount - pivotCount, x + pivotCount);
      this.gather(solution, integers[record + field.BORDER], size - summedCount, x + summedCount);
      this.solveUpper(integers[record + field.UPPER], size, pivotCount, x);
      this.scatter(solution, unknowns, pivotCount, x);
    }
  }

  private isZero(start: number, count: number): boolean {
    for (let at = start; at < start + count; at++) {
      if (this.views.floats[at] !== 0) return false;
    }
    return true;
  }

  /** local[i] = vector[labels[i]] */
  private gather(vector: number, labels: number, count: number, local: number): void {
    const { floats, integers } = this.views;
    for (let i = 0; i < count; i++) floats[local + i] = floats[vector + integers[labels + i]];
  }

  /** vector[labels[i]] = local[i] */
  private scatter(vector: number, labels: number, count: number, local: number): void {
    const { floats, integers } = this.views;
    for (let i = 0; i < count; i++) floats[vector + integers[labels + i]] = floats[local + i];
  }

  relaxPairs(
    runs: number,
    runCount: number,
    offsets: number,
    values: number,
    constant: number,
    current: number,
    previous: number,
    weight: number,
  ): void {
    const { floats, integers } = this.views;
    let pair = 0;
    let firstEntry = 0;
    for (let run = 0; run < runCount; run++) {
      const endPair = pair + 2 * integers[runs + 2 * run];
      const endEntry = firstEntry + integers[runs + 2 * run + 1];
      for (; pair < endPair; pair += 2) {
        let first = floats[constant + pair];
        let second = floats[constant + pair + 1];
        for (let entry = firstEntry; entry < endEntry; entry++) {
          const value = floats[values + entry];
          const neighbor = current + pair + 2 * integers[offsets + entry];
          first += value * floats[neighbor];
          second += value * floats[neighbor + 1];
        }
        floats[previous + pair] += weight * (first - floats[previous + pair]);
        floats[previous + pair + 1] += weight * (second - floats[previous + pair + 1]);
      }
      firstEntry = endEntry;
    }
  }
}

/** target[i] −= factor · source[i], for first ≤ i < end. */
function subtractMultiple(
  floats: Float64Array,
  target: number,
  factor: number,
  source: number,
  first: number,
  end: number,
): void {
  for (let i = first; i < end; i++) floats[target + i] -= factor * floats[source + i];
}
