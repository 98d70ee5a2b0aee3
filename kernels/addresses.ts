/** Callers count in numbers from the start of the memory; loads and stores count in bytes. */
export function bytes(count: i32): usize {
  return (<usize>count) << 3;
}

/** The same for a count of 32-bit integers. */
export function integerBytes(count: i32): usize {
  return (<usize>count) << 2;
}

export function integerAt(index: i32): i32 {
  return load<i32>(integerBytes(index));
}

/** Where entry 0 of vector k would be, in a trapezoid whose vector k has entries k to size − 1. */
export function vectorStart(k: i32, size: i32): i32 {
  return k * size - ((k * (k + 1)) >> 1);
}

/** sum − a b, in both lanes. */
export function minusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

/** sum + a b, in both lanes. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
