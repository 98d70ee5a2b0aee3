/** The target edge length at a point of the closed domain. */
export type SizeFunction = (x: number, y: number) => number;

/** Caps the size at `size + growth × distance` to the visible parts of some sides. */
export interface Grading {
  readonly sides: readonly number[];
  readonly size: number;
  readonly growth: number;
}

/** A boundary point that becomes a vertex, unless it is hidden or almost on a corner or a mark. */
export interface Mark {
  readonly side: number;
  readonly fraction: number;
}

export interface UnstructuredOptions {
  readonly shape: "triangle" | "quad";
  readonly size: SizeFunction;
  readonly grading: readonly Grading[];
  readonly marks: readonly Mark[];
  readonly maxVertices: number;
  /** Regions whose corners make the solution singular. The cells shrink toward those inside the domain. */
  readonly singularRegions?: readonly string[];
  /** Set to mesh the domain as if it had no regions. */
  readonly ignoresRegions?: boolean;
}
