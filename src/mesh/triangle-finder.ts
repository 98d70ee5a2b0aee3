import { CellBuckets } from "./cell-buckets.ts";
import type { Mesh } from "./mesh.ts";

export const OUTSIDE = -1;
/** How far outside a triangle, as a share of its size, rounding may put a point of its edge. */
const ROUNDING_SLACK = 1e-9;

const bucketsOf = new WeakMap<Mesh, CellBuckets>();

/** Reads linear fields on straight triangles, quickly enough for a thousand tracers in each frame. */
export class TriangleFinder {
  /** The triangle of the point that was found last, and its barycentric coordinates there. */
  private cell = OUTSIDE;
  private readonly weights = new Float64Array(3);
  private readonly mesh: Mesh;
  private readonly buckets: CellBuckets;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.buckets = bucketsOf.get(mesh) ?? new CellBuckets(mesh);
    bucketsOf.set(mesh, this.buckets);
  }

  /** The cell that holds the point, or `OUTSIDE`. The cell `guess` is tried first. */
  find(x: number, y: number, guess = this.cell): number {
    if (guess !== OUTSIDE && guess < this.mesh.cellCount && this.holds(guess, x, y)) return guess;
    for (const cell of this.buckets.cellsNear(x, y)) {
      if (this.holds(cell, x, y)) return cell;
    }
    return OUTSIDE;
  }

  /** The value at the point that was found last. The vertices' values start at `offset`. */
  interpolate(nodal: Float64Array, offset = 0): number {
    const { cellVertices } = this.mesh;
    let value = 0;
    for (let corner = 0; corner < 3; corner++) {
      value += this.weights[corner] * nodal[offset + cellVertices[3 * this.cell + corner]];
    }
    return value;
  }

  private holds(cell: number, atX: number, atY: number): boolean {
    const { cellVertices } = this.mesh;
    const [x, y] = this.mesh.coordinates;
    const a = cellVertices[3 * cell];
    const b = cellVertices[3 * cell + 1];
    const c = cellVertices[3 * cell + 2];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const ofB = ((atX - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (atY - y[a])) / area;
    const ofC = ((x[b] - x[a]) * (atY - y[a]) - (atX - x[a]) * (y[b] - y[a])) / area;
    const ofA = 1 - ofB - ofC;
    if (!(Math.min(ofA, ofB, ofC) >= -ROUNDING_SLACK)) return false;
    this.cell = cell;
    this.weights[0] = ofA;
    this.weights[1] = ofB;
    this.weights[2] = ofC;
    return true;
  }
}
