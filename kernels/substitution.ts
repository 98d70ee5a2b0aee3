import { bytes, minusProduct, vectorStart } from "./addresses";

/**
 * Two columns at a time share each load and store of x. Pairs always start at an even index, so
 * each load finds the whole of one earlier store.
 */
export function solveLower(lower: i32, size: i32, pivotCount: i32, x: i32): void {
  const end = bytes(x + size);
  let k = 0;
  for (; k + 1 < pivotCount; k += 2) {
    let at = bytes(x + k);
    let entry = bytes(lower + vectorStart(k, size) + k);
    let nextEntry = bytes(lower + vectorStart(k + 1, size) + k);
    const known = load<f64>(at) / load<f64>(entry);
    const nextKnown = (load<f64>(at, 8) - load<f64>(entry, 8) * known) / load<f64>(nextEntry, 8);
    store<f64>(at, known);
    store<f64>(at, nextKnown, 8);
    const factor = f64x2.splat(known);
    const nextFactor = f64x2.splat(nextKnown);
    for (at += 16; at < end; at += 16) {
      entry += 16;
      nextEntry += 16;
      const reduced = minusProduct(v128.load(at), v128.load(entry), factor);
      v128.store(at, minusProduct(reduced, v128.load(nextEntry), nextFactor));
    }
  }
  if (k === pivotCount) return;
  let at = bytes(x + k);
  let entry = bytes(lower + vectorStart(k, size) + k);
  const known = load<f64>(at) / load<f64>(entry);
  store<f64>(at, known);
  store<f64>(at, load<f64>(at, 8) - load<f64>(entry, 8) * known, 8);
  const factor = f64x2.splat(known);
  for (at += 16; at < end; at += 16) {
    entry += 16;
    v128.store(at, minusProduct(v128.load(at), v128.load(entry), factor));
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
