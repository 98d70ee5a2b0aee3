import type { SparsePattern } from "../sparse.ts";

/** The two halves of a part. No edge joins them. */
export const LOW = 0;
export const HIGH = 1;
export type Half = typeof LOW | typeof HIGH;
/** Between the halves. */
export const SEPARATOR = 2;
/** In an earlier separator, and so no longer in the graph. */
export const REMOVED = 3;

/** The piece of the graph that is being cut. Its outside neighbors are all `REMOVED`. */
export interface Part {
  readonly graph: SparsePattern;
  /** The part's vertices are those from `order[start]` up to `order[end]`. */
  readonly order: Int32Array;
  readonly start: number;
  readonly end: number;
  /** For every vertex of the graph, one of the four labels above. */
  readonly side: Uint8Array;
}

/**
 * Lower is better: a small separator between large halves. The added 1 lets balance decide
 * between empty separators. An empty half costs infinitely much.
 */
export function cutCost(lowCount: number, highCount: number, separatorCount: number): number {
  return (separatorCount + 1) / (lowCount * highCount);
}
