import { FREE_SURFACE } from "../../problem/moving-parts.ts";
import { encloses, Segment } from "./segments.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** Where the water is after its particles have moved: the last mesh's outline, on their new places. */
export class Footprint {
  /** The edges that reach into each level band. Only they can wind around a point of that band. */
  private readonly edgesOfBand = new Map<number, Segment[]>();
  private readonly bandHeight: number;

  constructor({ mesh, particles }: WaterMesh, bandHeight: number) {
    const { count, vertices } = mesh.boundary;
    this.bandHeight = bandHeight;
    for (let edge = 0; edge < count; edge++) {
      const from = particles[vertices[2 * edge]];
      const to = particles[vertices[2 * edge + 1]];
      if (from.y === to.y) continue;
      const segment = new Segment([from.x, from.y], [to.x, to.y], FREE_SURFACE);
      const last = this.bandOf(Math.max(from.y, to.y));
      for (let band = this.bandOf(Math.min(from.y, to.y)); band <= last; band++) {
        const edges = this.edgesOfBand.get(band);
        if (edges) edges.push(segment);
        else this.edgesOfBand.set(band, [segment]);
      }
    }
  }

  covers(x: number, y: number): boolean {
    const edges = this.edgesOfBand.get(this.bandOf(y));
    return edges !== undefined && encloses(edges, x, y);
  }

  private bandOf(y: number): number {
    return Math.floor(y / this.bandHeight);
  }
}
