import { allocateFloats, OutOfMemoryError } from "../memory.ts";
import { type Kernels, OVERRUN } from "./kernels.ts";
import { PlainKernels } from "./plain-kernels.ts";
import { type SimdKernels, startSimdKernels } from "./simd-kernels.ts";

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** For fewer numbers than this, starting WebAssembly takes longer than it saves. */
const MIN_BYTES_FOR_SIMD = 10_000;
/** Only delayed pivots make a workspace outgrow its forecast, and seldom by much. */
const GROWTH = 1.25;
/**
 * Up to this many numbers, a workspace grows by moving to a new memory. Growing in place detaches
 * a buffer, and from then on V8 checks every typed array at every access, which slows all loops.
 */
const MAX_MOVED = 16e6;

/**
 * One long array that holds the factors, the front and the stack of contributions, and the
 * kernels that work on it. Storage is handed out from the start, and is named by its offset.
 */
export class Workspace {
  /** `reserve` may replace these two views of the same memory, and the kernels. */
  floats = allocateFloats(0);
  integers = new Int32Array(this.floats.buffer);
  kernels: Kernels;
  /** Everything from here on is free. */
  used = 0;
  private simd: SimdKernels | undefined;

  private constructor(length: number) {
    this.simd = length < MIN_BYTES_FOR_SIMD ? undefined : startSimdKernels(length * BYTES);
    this.kernels = this.simd?.kernels ?? new PlainKernels(this);
  }

  /** An empty workspace: `spare` if it suits, since the first touch of fresh memory is slow. */
  static holding(length: number, spare?: Workspace): Workspace {
    const suits = spare && (spare.usesSimd || length <= spare.floats.length);
    const workspace = suits ? spare : new Workspace(length);
    workspace.used = 0;
    if (length > workspace.floats.length) workspace.growTo(length);
    return workspace;
  }

  get usesSimd(): boolean {
    return this.simd !== undefined;
  }

  /** The offset of `count` numbers, whose values are arbitrary. */
  reserve(count: number): number {
    const start = this.used;
    const needed = start + count + OVERRUN;
    if (needed > this.floats.length) this.growTo(Math.ceil(GROWTH * needed));
    this.used += count;
    return start;
  }

  /** The same for 32-bit integers. The offset counts in them. */
  reserveIntegers(count: number): number {
    return 2 * this.reserve(Math.ceil(count / 2));
  }

  private growTo(length: number): void {
    if (this.simd) {
      if (length <= MAX_MOVED && this.floats.length > 0) this.moveTo(length);
      try {
        this.floats = new Float64Array(this.simd.bufferOf(length * BYTES));
      } catch (cause) {
        throw new OutOfMemoryError((length - this.used) * BYTES, { cause });
      }
    } else {
      const longer = allocateFloats(length);
      longer.set(this.floats.subarray(0, this.used));
      this.floats = longer;
    }
    this.integers = new Int32Array(this.floats.buffer);
  }

  private moveTo(length: number): void {
    const simd = startSimdKernels(length * BYTES);
    if (!simd) return;
    new Float64Array(simd.bufferOf(length * BYTES)).set(this.floats.subarray(0, this.used));
    this.simd = simd;
    this.kernels = simd.kernels;
  }
}

/** A part of a workspace that moves to its end when it needs more capacity. */
export class Region {
  start: number;
  private length: number;
  private readonly workspace: Workspace;

  constructor(workspace: Workspace, length: number) {
    this.workspace = workspace;
    this.start = workspace.reserve(length);
    this.length = length;
  }

  ensureCapacity(needed: number): void {
    if (needed <= this.length) return;
    const { workspace, start, length } = this;
    this.length = Math.ceil(1.5 * needed);
    this.start = workspace.reserve(this.length);
    workspace.floats.copyWithin(this.start, start, start + length);
  }
}

/** Hands out consecutive pieces of a workspace, and goes on at its end when they run out. */
export class Shelf {
  private next: number;
  private end: number;
  private readonly extension: number;
  private readonly workspace: Workspace;

  constructor(workspace: Workspace, length: number) {
    this.workspace = workspace;
    this.next = workspace.reserve(length);
    this.end = this.next + length;
    this.extension = Math.ceil(length / 16);
  }

  /** Where the next piece starts. `length` numbers fit there, but none is taken yet. */
  offer(length: number): number {
    if (this.next + length > this.end) {
      const capacity = length + this.extension;
      this.next = this.workspace.reserve(capacity);
      this.end = this.next + capacity;
    }
    return this.next;
  }

  take(length: number): void {
    this.next += length;
  }
}
