import { allocateFloats } from "../memory.ts";
import { NO_PARENT, type Dissection } from "../ordering/dissect.ts";

/** Moving one entry of a front in and out takes about as long as this many multiply-adds. */
export const WORK_PER_ENTRY = 8;

/** What a factorization takes if it delays no pivot. */
export interface Forecast {
  /** The numbers in L and U. */
  readonly factorEntries: number;
  /** The most numbers that wait on the stack of contributions at one time. */
  readonly stackEntries: number;
  readonly largestFront: number;
  /** The sum of `frontWork`. */
  readonly work: number;
}

/** The time a front takes, in multiply-adds: Σ k² as its size k shrinks, plus the moving. */
export function frontWork(ownCount: number, borderCount: number): number {
  const size = ownCount + borderCount;
  const elimination = (size * size * size - borderCount * borderCount * borderCount) / 3;
  return elimination + WORK_PER_ENTRY * size * size;
}

export function forecastFronts(
  { nodeStart, parent }: Dissection,
  borderStart: Int32Array,
): Forecast {
  const entriesFromChildren = allocateFloats(parent.length);
  let factorEntries = 0;
  let stackTop = 0;
  let stackEntries = 0;
  let largestFront = 0;
  let work = 0;
  for (let node = 0; node < parent.length; node++) {
    const ownCount = nodeStart[node + 1] - nodeStart[node];
    const borderCount = borderStart[node + 1] - borderStart[node];
    const contribution = borderCount * borderCount;
    if (parent[node] !== NO_PARENT) entriesFromChildren[parent[node]] += contribution;
    stackTop += contribution - entriesFromChildren[node];
    stackEntries = Math.max(stackEntries, stackTop);
    factorEntries += ownCount * (ownCount + 2 * borderCount);
    largestFront = Math.max(largestFront, ownCount + borderCount);
    work += frontWork(ownCount, borderCount);
  }
  return { factorEntries, stackEntries, largestFront, work };
}
