import { bytes, integerAt, integerBytes, plusProduct } from "./addresses";

/** A row's two numbers, one of each vector, fill one register. */
const PAIR: usize = 16;

/** Six rows of a run at a time share each load of a value and of its offset. */
export function relaxPairs(
  runs: i32,
  runCount: i32,
  offsets: i32,
  values: i32,
  constant: i32,
  current: i32,
  previous: i32,
  weight: f64,
): void {
  const weights = f64x2.splat(weight);
  let added = bytes(constant);
  let source = bytes(current);
  let target = bytes(previous);
  let firstOffset = integerBytes(offsets);
  let firstValue = bytes(values);
  for (let run = 0; run < runCount; run++) {
    let rowsLeft = integerAt(runs + 2 * run);
    const entryCount = integerAt(runs + 2 * run + 1);
    const endValue = firstValue + bytes(entryCount);
    for (; rowsLeft >= 6; rowsLeft -= 6) {
      let sum0 = v128.load(added);
      let sum1 = v128.load(added, 16);
      let sum2 = v128.load(added, 32);
      let sum3 = v128.load(added, 48);
      let sum4 = v128.load(added, 64);
      let sum5 = v128.load(added, 80);
      for (let at = firstValue, offset = firstOffset; at < endValue; at += 8, offset += 4) {
        const value = v128.load64_splat(at);
        const neighbor = source + PAIR * load<i32>(offset);
        sum0 = plusProduct(sum0, value, v128.load(neighbor));
        sum1 = plusProduct(sum1, value, v128.load(neighbor, 16));
        sum2 = plusProduct(sum2, value, v128.load(neighbor, 32));
        sum3 = plusProduct(sum3, value, v128.load(neighbor, 48));
        sum4 = plusProduct(sum4, value, v128.load(neighbor, 64));
        sum5 = plusProduct(sum5, value, v128.load(neighbor, 80));
      }
      v128.store(target, blend(v128.load(target), sum0, weights));
      v128.store(target, blend(v128.load(target, 16), sum1, weights), 16);
      v128.store(target, blend(v128.load(target, 32), sum2, weights), 32);
      v128.store(target, blend(v128.load(target, 48), sum3, weights), 48);
      v128.store(target, blend(v128.load(target, 64), sum4, weights), 64);
      v128.store(target, blend(v128.load(target, 80), sum5, weights), 80);
      added += 6 * PAIR;
      source += 6 * PAIR;
      target += 6 * PAIR;
    }
    for (; rowsLeft > 0; rowsLeft--) {
      let sum = v128.load(added);
      for (let at = firstValue, offset = firstOffset; at < endValue; at += 8, offset += 4) {
        const neighbor = source + PAIR * load<i32>(offset);
        sum = plusProduct(sum, v128.load64_splat(at), v128.load(neighbor));
      }
      v128.store(target, blend(v128.load(target), sum, weights));
      added += PAIR;
      source += PAIR;
      target += PAIR;
    }
    firstOffset += integerBytes(entryCount);
    firstValue = endValue;
  }
}

/** older + weight (newer − older), in both lanes. */
function blend(older: v128, newer: v128, weight: v128): v128 {
  return plusProduct(older, weight, f64x2.sub(newer, older));
}
