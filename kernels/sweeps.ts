import { bytes, integerAt, integerBytes } from "./addresses";
import { solveLower, solveUpper } from "./substitution";

// The fields of a front's record, as src/linalg/multifrontal/sweeps.ts describes them.
const EQUATIONS = 0;
const UNKNOWNS = 1;
const BORDER = 2;
const SUMMED_COUNT = 3;
const PIVOT_COUNT = 4;
const SIZE = 5;
const LOWER = 6;
const UPPER = 7;
const RECORD_LENGTH = 8;

export function sweepForward(records: i32, count: i32, rhs: i32, x: i32): void {
  for (let node = 0; node < count; node++) {
    const record = records + node * RECORD_LENGTH;
    const equations = integerAt(record + EQUATIONS);
    const border = integerAt(record + BORDER);
    const summedCount = integerAt(record + SUMMED_COUNT);
    const size = integerAt(record + SIZE);
    gather(rhs, equations, summedCount, x);
    if (isZero(x, summedCount)) continue;
    gather(rhs, border, size - summedCount, x + summedCount);
    solveLower(integerAt(record + LOWER), size, integerAt(record + PIVOT_COUNT), x);
    scatter(rhs, equations, summedCount, x);
    scatter(rhs, border, size - summedCount, x + summedCount);
  }
}

export function sweepBack(records: i32, count: i32, rhs: i32, solution: i32, x: i32): void {
  for (let node = count - 1; node >= 0; node--) {
    const record = records + node * RECORD_LENGTH;
    const unknowns = integerAt(record + UNKNOWNS);
    const summedCount = integerAt(record + SUMMED_COUNT);
    const pivotCount = integerAt(record + PIVOT_COUNT);
    const size = integerAt(record + SIZE);
    gather(rhs, integerAt(record + EQUATIONS), pivotCount, x);
    gather(solution, unknowns + pivotCount, summedCount - pivotCount, x + pivotCount);
    gather(solution, integerAt(record + BORDER), size - summedCount, x + summedCount);
    solveUpper(integerAt(record + UPPER), size, pivotCount, x);
    scatter(solution, unknowns, pivotCount, x);
  }
}

/** Where only the boundary drives a problem, most fronts have nothing to pass on. */
function isZero(start: i32, count: i32): bool {
  for (let at = bytes(start); at < bytes(start + count); at += 8) {
    if (load<f64>(at) !== 0) return false;
  }
  return true;
}

/** local[i] = vector[labels[i]] */
function gather(vector: i32, labels: i32, count: i32, local: i32): void {
  const start = bytes(vector);
  const end = bytes(local + count);
  for (let at = bytes(local), label = integerBytes(labels); at < end; at += 8, label += 4) {
    store<f64>(at, load<f64>(start + bytes(load<i32>(label))));
  }
}

/** vector[labels[i]] = local[i] */
function scatter(vector: i32, labels: i32, count: i32, local: i32): void {
  const start = bytes(vector);
  const end = bytes(local + count);
  for (let at = bytes(local), label = integerBytes(labels); at < end; at += 8, label += 4) {
    store<f64>(start + bytes(load<i32>(label)), load<f64>(at));
  }
}
