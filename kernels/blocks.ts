import { bytes, integerAt } from "./addresses";

export function clear(start: i32, count: i32): void {
  const end = bytes(start + count);
  for (let at = bytes(start); at < end; at += 32) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), 16);
  }
}

/** Four numbers at a time. What spills past the end of a row, the next row overwrites. */
export function copyBlock(target: i32, source: i32, stride: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    let to = bytes(target + i * count);
    let from = bytes(source + i * stride);
    const end = to + bytes(count);
    for (; to < end; to += 32, from += 32) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
  }
}

/** Four rows at a time share each look-up of a column. */
export function addBlock(front: i32, stride: i32, block: i32, count: i32, places: i32): void {
  const rowLength = bytes(count);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const row0 = bytes(front + stride * integerAt(places + i));
    const row1 = bytes(front + stride * integerAt(places + i + 1));
    const row2 = bytes(front + stride * integerAt(places + i + 2));
    const row3 = bytes(front + stride * integerAt(places + i + 3));
    let from = bytes(block + i * count);
    for (let j = 0; j < count; j++, from += 8) {
      const column = bytes(integerAt(places + j));
      addTo(row0 + column, from);
      addTo(row1 + column, from + rowLength);
      addTo(row2 + column, from + 2 * rowLength);
      addTo(row3 + column, from + 3 * rowLength);
    }
  }
  for (; i < count; i++) {
    const row = bytes(front + stride * integerAt(places + i));
    let from = bytes(block + i * count);
    for (let j = 0; j < count; j++, from += 8) addTo(row + bytes(integerAt(places + j)), from);
  }
}

function addTo(to: usize, from: usize): void {
  store<f64>(to, load<f64>(to) + load<f64>(from));
}
