import { BucketGrid } from "../../mesh/bucket-grid.ts";
import { boxAround, boxSize } from "../../mesh/domain.ts";
import type { Segment } from "./segments.ts";

const MAX_BUCKETS_ACROSS = 64;

/** The segments of closed outlines, each in every bucket that is within reach of it. */
export class SegmentGrid {
  private readonly segments: readonly Segment[];
  private readonly grid: BucketGrid;
  /** The segments of each bucket, once it has been asked for. */
  private readonly lists: (Segment[] | undefined)[];

  constructor(segments: readonly Segment[], reach: number) {
    const size = boxSize(boxAround(segments.map(({ from }) => from))) + 2 * reach;
    const width = Math.max(reach / 3, size / MAX_BUCKETS_ACROSS);
    const counts = [size / width, size / width];
    this.segments = segments;
    this.grid = new BucketGrid({ origin: [0, 0], widths: [width, width], counts });
    this.lists = Array.from({ length: this.grid.bucketCount }, () => undefined);
    // The last goes in first, so that a search meets them in their order.
    for (let index = segments.length - 1; index >= 0; index--) {
      const { x, y } = boxAround([segments[index].from, segments[index].to]);
      this.grid.addWithin([x[0] - reach, y[0] - reach], [x[1] + reach, y[1] + reach], index);
    }
  }

  /** All that lie within reach of a point, and a few more. */
  near(x: number, y: number): readonly Segment[] {
    const bucket = this.grid.bucketAt([x, y]);
    return (this.lists[bucket] ??= this.listOf(bucket));
  }

  private listOf(bucket: number): Segment[] {
    const found: Segment[] = [];
    this.grid.someIn(bucket, (index) => {
      found.push(this.segments[index]);
      return false;
    });
    return found;
  }
}
