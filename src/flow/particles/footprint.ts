import { CellBuckets } from "../../mesh/cell-buckets.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** A point this share of a triangle's size outside it still counts as inside. */
const SLACK = 1e-9;

/** Where the water is after its particles have moved: the last mesh, on their new places. */
export class Footprint {
  private readonly mesh: Mesh;
  private readonly buckets: CellBuckets;

  constructor({ mesh, particles }: WaterMesh) {
    const x = new Float64Array(particles.length);
    const y = new Float64Array(particles.length);
    for (let vertex = 0; vertex < particles.length; vertex++) {
      x[vertex] = particles[vertex].x;
      y[vertex] = particles[vertex].y;
    }
    this.mesh = { ...mesh, x, y };
    this.buckets = new CellBuckets(this.mesh);
  }

  cellAt(pointX: number, pointY: number): number | undefined {
    const { x, y, cellVertices } = this.mesh;
    const areaWith = (from: number, to: number): number =>
      (x[from] - pointX) * (y[to] - pointY) - (x[to] - pointX) * (y[from] - pointY);
    for (const cell of this.buckets.cellsNear(pointX, pointY)) {
      const a = cellVertices[3 * cell];
      const b = cellVertices[3 * cell + 1];
      const c = cellVertices[3 * cell + 2];
      const first = areaWith(a, b);
      const second = areaWith(b, c);
      const third = areaWith(c, a);
      if (Math.min(first, second, third) > -SLACK * (first + second + third)) return cell;
    }
    return undefined;
  }
}
