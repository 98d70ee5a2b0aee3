import { formatCount } from "../core/format.ts";
import { longestOf, type SparsePattern } from "./sparse.ts";

export class OutOfMemoryError extends Error {
  override readonly name = "OutOfMemoryError";

  constructor(bytes: number, options?: ErrorOptions) {
    const megabytes = formatCount(Math.ceil(bytes / 1e6));
    super(
      `The solver ran out of memory when it asked for ${megabytes} MB more. Use fewer unknowns.`,
      options,
    );
  }
}

interface ArrayKind<Numbers> {
  new (length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** A typed array of zeros, or an `OutOfMemoryError`. */
export function allocate<Numbers>(kind: ArrayKind<Numbers>, length: number): Numbers {
  try {
    return new kind(length);
  } catch (cause) {
    throw new OutOfMemoryError(length * kind.BYTES_PER_ELEMENT, { cause });
  }
}

export function allocateFloats(length: number): Float64Array {
  return allocate(Float64Array, length);
}

export function allocateIntegers(length: number): Int32Array {
  return allocate(Int32Array, length);
}

/** Growing by a factor keeps the total cost of copying proportional to the final length. */
const GROWTH = 1.5;

/** The array itself if it holds `length` numbers, else a longer copy. */
export function reserveIntegers(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = allocateIntegers(Math.ceil(GROWTH * length));
  longer.set(array);
  return longer;
}

/** Positions within rows of a sparse matrix. A byte for each is enough unless a row is very long. */
export type RowOffsets = Uint8Array | Int32Array;

export function allocateRowOffsets({ rowStart }: SparsePattern, length: number): RowOffsets {
  return allocateOffsets(longestOf(rowStart), length);
}

export function allocateOffsets(longestRow: number, length: number): RowOffsets {
  return allocate<RowOffsets>(longestRow <= 256 ? Uint8Array : Int32Array, length);
}
