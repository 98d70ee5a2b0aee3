import type { CellData } from "../problem/solution.ts";
import type { CellMapName } from "../scenario/view.ts";

/** Collects a method's parameters while it assembles. Each assembly overwrites the one before. */
export class CellReport {
  readonly data: CellData = { maps: {} };
  private readonly cellCount: number;

  constructor(cellCount: number) {
    this.cellCount = cellCount;
  }

  note(name: CellMapName, cell: number, value: number): void {
    const map = (this.data.maps[name] ??= new Float64Array(this.cellCount));
    map[cell] = value;
  }

  noteDiffusion(cell: number, xx: number, xy: number, yy: number): void {
    this.data.diffusion ??= new Float64Array(3 * this.cellCount);
    this.data.diffusion.set([xx, xy, yy], 3 * cell);
  }

  /** Adds size · e eᵀ to the tensor that an earlier term has noted. */
  addDiffusionAlong(cell: number, size: number, ex: number, ey: number): void {
    const [xx, xy, yy] = this.data.diffusion?.subarray(3 * cell, 3 * cell + 3) ?? [0, 0, 0];
    this.noteDiffusion(cell, xx + size * ex * ex, xy + size * ex * ey, yy + size * ey * ey);
  }

  noteLength(cell: number, x: number, y: number): void {
    this.data.lengths ??= new Float64Array(2 * this.cellCount);
    this.data.lengths.set([x, y], 2 * cell);
  }
}
