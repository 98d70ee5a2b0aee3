import { bytes, minusProduct, vectorStart } from "./addresses";

/** Eight entries at a time, and four at the end, stay in registers while the pivots go by. */
export function reduceVector(
  source: i32,
  sourceStep: i32,
  vectors: i32,
  weights: i32,
  size: i32,
  firstPivot: i32,
  k: i32,
): void {
  const step = bytes(sourceStep);
  const target = vectors + vectorStart(k, size);
  const first = vectorStart(firstPivot, size);
  const firstGap = bytes(size - firstPivot - 1);
  const lastGap = bytes(size - k - 1);
  let from = bytes(source + k * sourceStep);
  let i = k;
  for (; i + 4 < size; i += 8, from += 8 * step) {
    let pair0 = loadPair(from, step);
    let pair1 = loadPair(from + 2 * step, step);
    let pair2 = loadPair(from + 4 * step, step);
    let pair3 = loadPair(from + 6 * step, step);
    let vector = bytes(vectors + first + i);
    let weight = bytes(weights + first + k);
    // Each vector is one shorter than the one before, and so is the gap to the next.
    for (let gap = firstGap; gap > lastGap; gap -= 8) {
      const factor = v128.load64_splat(weight);
      pair0 = minusProduct(pair0, v128.load(vector), factor);
      pair1 = minusProduct(pair1, v128.load(vector, 16), factor);
      pair2 = minusProduct(pair2, v128.load(vector, 32), factor);
      pair3 = minusProduct(pair3, v128.load(vector, 48), factor);
      vector += gap;
      weight += gap;
    }
    v128.store(bytes(target + i), pair0);
    v128.store(bytes(target + i), pair1, 16);
    v128.store(bytes(target + i), pair2, 32);
    v128.store(bytes(target + i), pair3, 48);
  }
  if (i < size) {
    let low = loadPair(from, step);
    let high = loadPair(from + 2 * step, step);
    let vector = bytes(vectors + first + i);
    let weight = bytes(weights + first + k);
    for (let gap = firstGap; gap > lastGap; gap -= 8) {
      const factor = v128.load64_splat(weight);
      low = minusProduct(low, v128.load(vector), factor);
      high = minusProduct(high, v128.load(vector, 16), factor);
      vector += gap;
      weight += gap;
    }
    v128.store(bytes(target + i), low);
    v128.store(bytes(target + i), high, 16);
  }
}

function loadPair(from: usize, step: usize): v128 {
  return v128.load_lane<f64>(from + step, v128.load64_splat(from), 1);
}

export function largestMagnitude(start: i32, count: i32): f64 {
  const last = bytes(start + count - 1);
  let largest = f64x2.pmax(f64x2.splat(0), f64x2.abs(v128.load64_splat(last)));
  for (let at = bytes(start); at < last; at += 16) {
    largest = f64x2.pmax(largest, f64x2.abs(v128.load(at)));
  }
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

export function divide(start: i32, count: i32, divisor: f64): void {
  const end = bytes(start + count);
  for (let at = bytes(start); at < end; at += 16) {
    v128.store(at, f64x2.div(v128.load(at), f64x2.splat(divisor)));
  }
}

/** A tile of 4 × 4 entries stays in eight registers, where 6 loads feed 16 multiplications. */
export function updateFront(
  front: i32,
  stride: i32,
  lower: i32,
  upper: i32,
  size: i32,
  firstPivot: i32,
  pivotEnd: i32,
): void {
  const first = vectorStart(firstPivot, size);
  const firstGap = bytes(size - firstPivot - 1);
  const lastGap = bytes(size - pivotEnd - 1);
  const down = bytes(stride);
  for (let i = pivotEnd; i < size; i += 4) {
    for (let j = pivotEnd; j < size; j += 4) {
      const tile = bytes(front + i * stride + j);
      let left0 = v128.load(tile);
      let right0 = v128.load(tile, 16);
      let left1 = v128.load(tile + down);
      let right1 = v128.load(tile + down, 16);
      let left2 = v128.load(tile + 2 * down);
      let right2 = v128.load(tile + 2 * down, 16);
      let left3 = v128.load(tile + 3 * down);
      let right3 = v128.load(tile + 3 * down, 16);
      let column = bytes(lower + first + i);
      let row = bytes(upper + first + j);
      for (let gap = firstGap; gap > lastGap; gap -= 8) {
        const upperLeft = v128.load(row);
        const upperRight = v128.load(row, 16);
        const lower0 = v128.load64_splat(column);
        left0 = minusProduct(left0, lower0, upperLeft);
        right0 = minusProduct(right0, lower0, upperRight);
        const lower1 = v128.load64_splat(column, 8);
        left1 = minusProduct(left1, lower1, upperLeft);
        right1 = minusProduct(right1, lower1, upperRight);
        const lower2 = v128.load64_splat(column, 16);
        left2 = minusProduct(left2, lower2, upperLeft);
        right2 = minusProduct(right2, lower2, upperRight);
        const lower3 = v128.load64_splat(column, 24);
        left3 = minusProduct(left3, lower3, upperLeft);
        right3 = minusProduct(right3, lower3, upperRight);
        column += gap;
        row += gap;
      }
      v128.store(tile, left0);
      v128.store(tile, right0, 16);
      v128.store(tile + down, left1);
      v128.store(tile + down, right1, 16);
      v128.store(tile + 2 * down, left2);
      v128.store(tile + 2 * down, right2, 16);
      v128.store(tile + 3 * down, left3);
      v128.store(tile + 3 * down, right3, 16);
    }
  }
}
