import type { Space } from "../../../src/fem/space.ts";
import { CellBuckets } from "../../../src/mesh/cell-buckets.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { FlowMoment } from "../../views/plot.ts";
import { cutAt } from "./moments.ts";

export const OUTSIDE = -1;
/** How far outside a triangle, as a share of its size, rounding may put a point of its edge. */
const ROUNDING_SLACK = 1e-9;

const bucketsOf = new WeakMap<Space, CellBuckets>();

/** Reads the velocity in a plane of a flow, quickly enough for a thousand tracers. */
export class VelocitySampler {
  /** The velocity at the point that was found last. */
  u = 0;
  v = 0;
  private readonly mesh: Mesh;
  private readonly buckets: CellBuckets;
  private readonly vx: Float64Array;
  private readonly vy: Float64Array;

  constructor(space: Space, { fields, levels, z }: Pick<FlowMoment, "fields" | "levels" | "z">) {
    this.mesh = space.mesh;
    this.buckets = bucketsOf.get(space) ?? new CellBuckets(space.mesh);
    bucketsOf.set(space, this.buckets);
    this.vx = cutAt({ space, levels }, fields.vx, z);
    this.vy = cutAt({ space, levels }, fields.vy, z);
  }

  /** The cell that holds the point, or `OUTSIDE`. The cell `guess` is tried first. */
  find(x: number, y: number, guess = OUTSIDE): number {
    if (guess !== OUTSIDE && guess < this.mesh.cellCount && this.readIn(guess, x, y)) return guess;
    for (const cell of this.buckets.cellsNear(x, y)) {
      if (this.readIn(cell, x, y)) return cell;
    }
    return OUTSIDE;
  }

  /** Interpolates by the barycentric coordinates, unless one of them is negative. */
  private readIn(cell: number, atX: number, atY: number): boolean {
    const { x, y, cellVertices } = this.mesh;
    const a = cellVertices[3 * cell];
    const b = cellVertices[3 * cell + 1];
    const c = cellVertices[3 * cell + 2];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const ofB = ((atX - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (atY - y[a])) / area;
    const ofC = ((x[b] - x[a]) * (atY - y[a]) - (atX - x[a]) * (y[b] - y[a])) / area;
    const ofA = 1 - ofB - ofC;
    if (!(Math.min(ofA, ofB, ofC) >= -ROUNDING_SLACK)) return false;
    this.u = ofA * this.vx[a] + ofB * this.vx[b] + ofC * this.vx[c];
    this.v = ofA * this.vy[a] + ofB * this.vy[b] + ofC * this.vy[c];
    return true;
  }
}
