/** A point with one to three coordinates. */
export type Position = ArrayLike<number>;

const NONE = -1;
/** An entry is an item and the entry that came to the same bucket before it. */
const ENTRY = 2;

export interface BucketSizes {
  /** A corner of one bucket, and the buckets' width along each axis. */
  readonly origin: Position;
  readonly widths: Position;
  /** How many buckets there are at least along each axis, before the grid repeats. */
  readonly counts: Position;
}

/**
 * A uniform grid that finds the numbered items near a place. It repeats in every direction, so it
 * needs no bounds. A search therefore meets all items that are near, and may meet some that are not.
 */
export class BucketGrid {
  private readonly origin: Float64Array;
  private readonly widths: Float64Array;
  /** The counts, rounded up to powers of two, less 1. */
  private readonly masks: Int32Array;
  private readonly latestEntry: Int32Array;
  private entries: Int32Array;
  private end = 0;

  constructor(sizes: BucketSizes) {
    const counts = [0, 1, 2].map((axis) => 2 ** Math.ceil(Math.log2(sizes.counts[axis] || 1)));
    this.origin = Float64Array.from(sizes.origin);
    this.widths = Float64Array.from(sizes.widths);
    this.masks = Int32Array.from(counts, (count) => count - 1);
    this.latestEntry = new Int32Array(counts[0] * counts[1] * counts[2]).fill(NONE);
    this.entries = new Int32Array(ENTRY * this.latestEntry.length);
  }

  get bucketCount(): number {
    return this.latestEntry.length;
  }

  bucketAt(point: Position): number {
    return this.bucketOf(this.placeOf(point, 0), this.placeOf(point, 1), this.placeOf(point, 2));
  }

  addTo(bucket: number, item: number): void {
    if (this.end === this.entries.length) this.grow();
    this.entries[this.end] = item;
    this.entries[this.end + 1] = this.latestEntry[bucket];
    this.latestEntry[bucket] = this.end;
    this.end += ENTRY;
  }

  /** Puts an item in each bucket that the box from `lower` to `upper` meets. */
  addWithin(lower: Position, upper: Position, item: number): void {
    this.someBucket(lower, upper, (bucket) => {
      this.addTo(bucket, item);
      return false;
    });
  }

  /** Visits the items of each bucket that a box meets, row by row, until `isFound` is true of one. */
  someWithin(lower: Position, upper: Position, isFound: (item: number) => boolean): boolean {
    return this.someBucket(lower, upper, (bucket) => this.someIn(bucket, isFound));
  }

  /** Visits the items of one bucket, the latest first, until `isFound` is true of one. */
  someIn(bucket: number, isFound: (item: number) => boolean): boolean {
    const { entries } = this;
    for (let entry = this.latestEntry[bucket]; entry !== NONE; entry = entries[entry + 1]) {
      if (isFound(entries[entry])) return true;
    }
    return false;
  }

  private someBucket(
    lower: Position,
    upper: Position,
    visit: (bucket: number) => boolean,
  ): boolean {
    const column = this.placeOf(lower, 0);
    const row = this.placeOf(lower, 1);
    const layer = this.placeOf(lower, 2);
    const across = Math.min(this.placeOf(upper, 0) - column, this.masks[0]);
    const up = Math.min(this.placeOf(upper, 1) - row, this.masks[1]);
    const deep = Math.min(this.placeOf(upper, 2) - layer, this.masks[2]);
    for (let k = 0; k <= deep; k++) {
      for (let j = 0; j <= up; j++) {
        for (let i = 0; i <= across; i++) {
          if (visit(this.bucketOf(column + i, row + j, layer + k))) return true;
        }
      }
    }
    return false;
  }

  private placeOf(point: Position, axis: number): number {
    const { origin, widths } = this;
    return axis < widths.length ? Math.floor((point[axis] - origin[axis]) / widths[axis]) : 0;
  }

  private bucketOf(column: number, row: number, layer: number): number {
    const { masks } = this;
    const wholeRow = (layer & masks[2]) * (masks[1] + 1) + (row & masks[1]);
    return wholeRow * (masks[0] + 1) + (column & masks[0]);
  }

  private grow(): void {
    const entries = new Int32Array(2 * this.entries.length);
    entries.set(this.entries);
    this.entries = entries;
  }
}
