export type CellShape = "interval" | "triangle" | "quad";

export const CORNER_COUNT: Readonly<Record<CellShape, number>> = {
  interval: 2,
  triangle: 3,
  quad: 4,
};

/** The pieces of a mesh's boundary: edges in 2D, the two end points in 1D. */
export interface BoundaryFacets {
  readonly count: number;
  /** `dimension` vertices for each facet. An edge runs with the domain on its left. */
  readonly vertices: Int32Array;
  /** The cell that each facet belongs to. */
  readonly cell: Int32Array;
  /** The side that each facet lies on, as an index into `domainSides(domain)`. */
  readonly side: Int32Array;
}

/** Plain data, so that it can cross between threads. */
export interface Mesh {
  readonly dimension: 1 | 2;
  readonly cellShape: CellShape;
  readonly vertexCount: number;
  readonly cellCount: number;
  readonly x: Float64Array;
  /** All zero in 1D. */
  readonly y: Float64Array;
  /** `CORNER_COUNT[cellShape]` vertices for each cell: counterclockwise, or left to right. */
  readonly cellVertices: Int32Array;
  readonly boundary: BoundaryFacets;
}
