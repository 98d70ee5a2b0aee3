import { boxAround } from "../../mesh/domain.ts";
import type { Segment } from "./segments.ts";

const MAX_CELLS_ACROSS = 256;
const NONE: readonly Segment[] = [];

/** A grid over closed outlines that lists the segments near each cell, once that is asked for. */
export class SegmentGrid {
  private readonly segments: readonly Segment[];
  private readonly reach: number;
  private readonly left: number;
  private readonly bottom: number;
  private readonly width: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: (readonly Segment[] | undefined)[];

  constructor(segments: readonly Segment[], reach: number) {
    const { x, y } = boxAround(segments.map(({ from }) => from));
    const [across, up] = [x[1] - x[0] + 2 * reach, y[1] - y[0] + 2 * reach];
    this.segments = segments;
    this.reach = reach;
    this.left = x[0] - reach;
    this.bottom = y[0] - reach;
    this.width = Math.max(reach / 3, Math.max(across, up) / MAX_CELLS_ACROSS);
    this.columns = Math.ceil(across / this.width);
    this.rows = Math.ceil(up / this.width);
    this.cells = Array.from({ length: this.columns * this.rows }, () => undefined);
  }

  /** All that lie within reach of a point, and a few more. */
  near(x: number, y: number): readonly Segment[] {
    const column = Math.floor((x - this.left) / this.width);
    const row = Math.floor((y - this.bottom) / this.width);
    const isOnGrid = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    if (!isOnGrid) return NONE;
    return (this.cells[row * this.columns + column] ??= this.listFor(column, row));
  }

  private listFor(column: number, row: number): Segment[] {
    const x = this.left + (column + 0.5) * this.width;
    const y = this.bottom + (row + 0.5) * this.width;
    const reach = this.reach + Math.SQRT1_2 * this.width;
    return this.segments.filter((segment) => segment.distanceTo(x, y) < reach);
  }
}
