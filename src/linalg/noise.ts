import { allocateFloats } from "./memory.ts";

/** Numbers between −1 and 1 from a linear congruential generator, the same at every call. */
export function noise(length: number, values = allocateFloats(length)): Float64Array {
  let state = 1;
  for (let i = 0; i < length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    values[i] = state / 2 ** 31;
  }
  return values;
}
