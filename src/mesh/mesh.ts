export type CellShape = "interval" | "triangle" | "quad" | "tetrahedron";

export const CORNER_COUNT: Readonly<Record<CellShape, number>> = {
  interval: 2,
  triangle: 3,
  quad: 4,
  tetrahedron: 4,
};

/**
 * Points, read as `coordinates[axis][point]`. An interval lies on the plane's x-axis, so there are
 * two axes in 1D and 2D, and three in 3D.
 */
export type Coordinates = readonly Float64Array[];

/** The pieces of a mesh's boundary: end points in 1D, edges in 2D, triangles in 3D. */
export interface BoundaryFacets {
  readonly count: number;
  /** `dimension` vertices for each facet. An edge runs with the domain on its left. */
  readonly vertices: Int32Array;
  /** The cell that each facet belongs to. */
  readonly cell: Int32Array;
  /** Each facet's tag: the side that it lies on, as an index into `domainSides(domain)`. */
  readonly side: Int32Array;
}

/** Plain data, so that it can cross between threads. */
export interface Mesh {
  readonly dimension: 1 | 2 | 3;
  readonly cellShape: CellShape;
  readonly vertexCount: number;
  readonly cellCount: number;
  readonly coordinates: Coordinates;
  /** The corners of each cell: left to right in 1D, counterclockwise in 2D, in any order in 3D. */
  readonly cellVertices: Int32Array;
  /** The region that each cell lies in. A mesh of one region leaves it out. */
  readonly cellRegion?: Int32Array;
  /** For each value of `cellRegion`, the names of the regions that cover it, the topmost last. */
  readonly regionNames?: readonly (readonly string[])[];
  readonly boundary: BoundaryFacets;
  /** The facets of periodic sides, which are no part of the boundary: each, and then the one it faces. */
  readonly seams?: BoundaryFacets;
  /**
   * The edges on the regions' outlines and on other inner lines. An edge is listed for each side
   * that it lies on, and for each cell that it belongs to, with that cell on its left.
   */
  readonly lines?: BoundaryFacets;
  /** Set if it is the section of a body of revolution: x is the radius, and y the axis. */
  readonly isAxisymmetric?: boolean;
}

/**
 * What turns an integral over the mesh into one over the body: the circumference 2πx in a body of
 * revolution, and otherwise 1.
 */
export function weightAt({ isAxisymmetric }: Pick<Mesh, "isAxisymmetric">, x: number): number {
  return isAxisymmetric ? 2 * Math.PI * Math.max(0, x) : 1;
}

/** The regions of a finer mesh, in which each cell has become `childCount` consecutive ones. */
export function inheritRegions({ cellRegion }: Mesh, childCount: number): Int32Array | undefined {
  if (!cellRegion) return undefined;
  const length = childCount * cellRegion.length;
  return Int32Array.from({ length }, (_, child) => cellRegion[Math.floor(child / childCount)]);
}
