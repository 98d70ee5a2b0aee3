import { allocate } from "./memory.ts";

/** Engines recycle smaller arrays well by themselves. */
const MIN_KEPT_BYTES = 32_000;
const MAX_KEPT_BYTES = 24e6;

/** Released memory, from the oldest to the newest. */
const kept: ArrayBuffer[] = [];

/**
 * Arrays of zeros for one piece of work, whose memory serves again afterwards. A browser takes each
 * large array fresh from the system, and its first touch costs more than most passes over it. Work
 * that stops or fails need not release anything: the garbage collector takes its arrays.
 */
export class Scratch {
  private readonly borrowed: ArrayBuffer[] = [];

  floats(length: number): Float64Array {
    return new Float64Array(this.borrow(length * Float64Array.BYTES_PER_ELEMENT), 0, length);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.borrow(length * Int32Array.BYTES_PER_ELEMENT), 0, length);
  }

  /** None of the arrays may be used afterwards. */
  release(): void {
    kept.push(...this.borrowed.splice(0));
    let total = kept.reduce((sum, buffer) => sum + buffer.byteLength, 0);
    while (total > MAX_KEPT_BYTES) total -= kept.shift()?.byteLength ?? 0;
  }

  private borrow(bytes: number): ArrayBuffer {
    if (bytes < MIN_KEPT_BYTES || bytes > MAX_KEPT_BYTES) {
      return allocate(Uint8Array, bytes).buffer;
    }
    const buffer = takeKept(bytes) ?? allocate(Uint8Array, bytes).buffer;
    this.borrowed.push(buffer);
    return buffer;
  }
}

/** The smallest released memory that is large enough, unless most of it would lie idle. */
function takeKept(bytes: number): ArrayBuffer | undefined {
  let best: ArrayBuffer | undefined;
  for (const buffer of kept) {
    const fits = buffer.byteLength >= bytes && buffer.byteLength < 1.5 * bytes;
    if (fits && buffer.byteLength <= (best?.byteLength ?? Infinity)) best = buffer;
  }
  if (!best) return undefined;
  kept.splice(kept.indexOf(best), 1);
  new Uint8Array(best, 0, bytes).fill(0);
  return best;
}
