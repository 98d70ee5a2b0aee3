import { memoized } from "../core/memoized.ts";

/** The first cell of each region that has any. */
const firstCells = memoized((cellRegion: Int32Array): number[] => {
  const first = new Map<number, number>();
  cellRegion.forEach((region, cell) => {
    if (!first.has(region)) first.set(region, cell);
  });
  return [...first.values()];
});

/** A point table that is constant in each region. It costs a slider step no more than a number does. */
export class RegionwiseTable {
  readonly length: number;
  /** The value for each number in `cellRegion`. */
  readonly levels: Float64Array;
  private readonly cellRegion: Int32Array;
  /** The entries of each cell. */
  private readonly stride: number;

  constructor(levels: Float64Array, cellRegion: Int32Array, stride: number) {
    this.levels = levels;
    this.cellRegion = cellRegion;
    this.stride = stride;
    this.length = cellRegion.length * stride;
  }

  valueAt(index: number): number {
    return this.levels[this.cellRegion[Math.floor(index / this.stride)]];
  }

  copyCell(cell: number, target: Float64Array): void {
    const level = this.levels[this.cellRegion[cell]];
    for (let q = 0; q < target.length; q++) target[q] = level;
  }

  centers(): RegionwiseTable {
    return new RegionwiseTable(this.levels, this.cellRegion, 1);
  }

  map(change: (value: number) => number): RegionwiseTable {
    return new RegionwiseTable(this.levels.map(change), this.cellRegion, this.stride);
  }

  /** One entry in each region. */
  sampleEntries(): number[] {
    return firstCells(this.cellRegion).map((cell) => cell * this.stride);
  }
}
