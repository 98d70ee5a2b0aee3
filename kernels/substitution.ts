import { bytes, minusProduct, vectorStart } from "./addresses";

export function solveLower(lower: i32, size: i32, pivotCount: i32, x: i32): void {
  const end = bytes(x + size);
  for (let k = 0; k < pivotCount; k++) {
    const known = load<f64>(bytes(x + k));
    let entry = bytes(lower + vectorStart(k, size) + k + 1);
    let at = bytes(x + k + 1);
    // Pairs always start at an even index, so each load finds the whole of one earlier store.
    if (k % 2 === 0) {
      store<f64>(at, load<f64>(at) - load<f64>(entry) * known);
      at += 8;
      entry += 8;
    }
    for (; at < end; at += 16, entry += 16) {
      v128.store(at, minusProduct(v128.load(at), v128.load(entry), f64x2.splat(known)));
    }
  }
}

/** The sum runs from the far end, so that it waits for the newest unknown only at the last. */
export function solveUpper(upper: i32, size: i32, pivotCount: i32, x: i32): void {
  for (let k = pivotCount - 1; k >= 0; k--) {
    const row = upper + vectorStart(k, size);
    let low = f64x2.splat(0);
    let high = f64x2.splat(0);
    let j = size - 4;
    for (; j > k; j -= 4) {
      low = minusProduct(low, v128.load(bytes(row + j)), v128.load(bytes(x + j)));
      high = minusProduct(high, v128.load(bytes(row + j), 16), v128.load(bytes(x + j), 16));
    }
    const both = f64x2.add(low, high);
    let sum = load<f64>(bytes(x + k)) + (f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1));
    for (j += 3; j > k; j--) sum -= load<f64>(bytes(row + j)) * load<f64>(bytes(x + j));
    store<f64>(bytes(x + k), sum / load<f64>(bytes(row + k)));
  }
}
