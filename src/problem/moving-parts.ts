import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** Where a rigid body is. */
export interface BodyPose {
  /** The name of its shape. */
  readonly shape: string;
  readonly center: Point;
  /** How far it has turned counterclockwise, in radians. */
  readonly angle: number;
  /** Its outline as it stands now, as x, y, x, y, … */
  readonly outline: Float64Array;
}

/** The moving parts of a flow at one moment. Plain data, so that it can cross between threads. */
export interface MovingParts {
  /**
   * The mesh of this moment, if it is not the first one. A particle in
   * flight is a vertex of no cell, and an edge of a free surface lies on the side `FREE_SURFACE`.
   */
  readonly mesh?: Mesh;
  readonly bodies?: readonly BodyPose[];
  /** The elevation over a reference surface, from left to right. `level` is that surface's y. */
  readonly surface?: {
    readonly level: number;
    readonly x: Float64Array;
    readonly elevation: Float64Array;
  };
}

export const FREE_SURFACE = -1;
