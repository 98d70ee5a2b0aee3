import { length } from "../../core/vectors.ts";
import { BucketGrid } from "../../mesh/bucket-grid.ts";
import type { Particle } from "./particle.ts";
import { isHidden, type Solid } from "./solid.ts";
import type { Tank } from "./tank.ts";

/** Finds the particles near a point. */
export class Neighbors {
  private readonly particles: Particle[] = [];
  private readonly grid: BucketGrid;
  private readonly solids: readonly Solid[];
  private readonly lower = new Float64Array(2);
  private readonly upper = new Float64Array(2);

  constructor(expectedCount: number, { spacing, solids }: Tank) {
    const across = Math.sqrt(expectedCount + 64);
    const counts = [across, across];
    this.grid = new BucketGrid({ origin: [0, 0], widths: [spacing, spacing], counts });
    this.solids = solids;
  }

  add(particle: Particle): void {
    const bucket = this.grid.bucketAt([particle.x, particle.y]);
    this.grid.addTo(bucket, this.particles.push(particle) - 1);
  }

  /** The nearest one within `reach` that no wall hides. */
  nearest(x: number, y: number, reach: number): Particle | undefined {
    let nearest: Particle | undefined;
    let least = reach;
    const { lower, upper } = this;
    lower[0] = x - reach;
    lower[1] = y - reach;
    upper[0] = x + reach;
    upper[1] = y + reach;
    this.grid.someWithin(lower, upper, (index) => {
      const particle = this.particles[index];
      const distance = length(particle.x - x, particle.y - y);
      if (distance >= least || isHidden(this.solids, x, y, particle)) return false;
      nearest = particle;
      least = distance;
      return false;
    });
    return nearest;
  }
}
