import { KERNEL_BYTES } from "./kernel-bytes.generated.ts";
import type { Kernels } from "./kernels.ts";

const BYTES_PER_PAGE = 65_536;

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** TypeScript keeps these types with the DOM's, which the library does without. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

/** The WebAssembly kernels, with a memory of their own. */
export interface SimdKernels {
  readonly kernels: Kernels;
  /** The memory, grown to at least this size. Growing keeps the contents and detaches old views. */
  bufferOf(bytes: number): ArrayBuffer;
}

let compiled: object | undefined;

/** Undefined if the engine lacks WebAssembly or SIMD, forbids them, or has no such memory. */
export function startSimdKernels(initialBytes: number): SimdKernels | undefined {
  try {
    compiled ??= new WebAssembly.Module(KERNEL_BYTES);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(initialBytes / BYTES_PER_PAGE) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const bufferOf = (bytes: number): ArrayBuffer => {
      const missing = bytes - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / BYTES_PER_PAGE));
      return memory.buffer;
    };
    return { kernels: exports, bufferOf };
  } catch {
    return undefined;
  }
}
