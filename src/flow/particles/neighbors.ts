import { length } from "../../core/vectors.ts";
import type { Particle } from "./particle.ts";
import { isHidden, type Solid } from "./solid.ts";
import type { Tank } from "./tank.ts";

const NONE = -1;
/** Large primes that scatter the cells over the table (Teschner and others 2003). */
const COLUMN_PRIME = 73856093;
const ROW_PRIME = 19349663;

/** A hash grid that finds the particles near a point. */
export class Neighbors {
  private readonly particles: Particle[] = [];
  /** For each particle, the one that was added to its bucket before it. */
  private readonly earlier: number[] = [];
  private readonly latest: Int32Array;
  private readonly cellWidth: number;
  private readonly solids: readonly Solid[];

  constructor(expectedCount: number, { spacing, solids }: Tank) {
    this.latest = new Int32Array(2 ** Math.ceil(Math.log2(2 * expectedCount + 16))).fill(NONE);
    this.cellWidth = spacing;
    this.solids = solids;
  }

  add(particle: Particle): void {
    const bucket = this.bucketOf(this.cellOf(particle.x), this.cellOf(particle.y));
    this.earlier.push(this.latest[bucket]);
    this.latest[bucket] = this.particles.push(particle) - 1;
  }

  /** The nearest one within `reach` that no wall hides. */
  nearest(x: number, y: number, reach: number): Particle | undefined {
    let nearest: Particle | undefined;
    let least = reach;
    const lastColumn = this.cellOf(x + reach);
    const lastRow = this.cellOf(y + reach);
    for (let row = this.cellOf(y - reach); row <= lastRow; row++) {
      for (let column = this.cellOf(x - reach); column <= lastColumn; column++) {
        for (let i = this.latest[this.bucketOf(column, row)]; i !== NONE; i = this.earlier[i]) {
          const particle = this.particles[i];
          const distance = length(particle.x - x, particle.y - y);
          if (distance >= least || isHidden(this.solids, x, y, particle)) continue;
          nearest = particle;
          least = distance;
        }
      }
    }
    return nearest;
  }

  private cellOf(coordinate: number): number {
    return Math.floor(coordinate / this.cellWidth);
  }

  private bucketOf(column: number, row: number): number {
    return (Math.imul(column, COLUMN_PRIME) ^ Math.imul(row, ROW_PRIME)) & (this.latest.length - 1);
  }
}
