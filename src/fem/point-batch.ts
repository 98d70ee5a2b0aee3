import type { CellValues } from "./cell-values.ts";

/** Few enough that the work on them stays in the processor's cache. */
export const CELLS_PER_BATCH = 128;

/**
 * The points of some consecutive cells, at one time. Only the first `count` entries are in use.
 * Tables that share a batch and are read side by side place its points only once.
 */
export class PointBatch {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly t: number;
  count = 0;
  private readonly cell: CellValues;
  private firstCell = -1;
  private firstPoint = -1;

  constructor(cell: CellValues, t: number) {
    this.x = new Float64Array(CELLS_PER_BATCH * (cell.center + 1));
    this.y = new Float64Array(this.x.length);
    this.t = t;
    this.cell = cell;
  }

  /** Takes each cell's points from `firstPoint` on. The last of them is the center. */
  moveTo(firstCell: number, firstPoint: number): void {
    if (firstCell === this.firstCell && firstPoint === this.firstPoint) return;
    const { space } = this.cell;
    const isLinearTriangle = space.mesh.cellShape === "triangle" && space.degree === 1;
    const end = Math.min(space.mesh.cellCount, firstCell + CELLS_PER_BATCH);
    this.firstCell = firstCell;
    this.firstPoint = firstPoint;
    this.count = 0;
    for (let index = firstCell; index < end; index++) {
      if (isLinearTriangle) this.appendTriangle(index);
      else this.appendCell(index);
    }
  }

  /** x = x₀ + Σ (xᵢ − x₀) Nᵢ, which needs none of the cell's derivatives. */
  private appendCell(index: number): void {
    const { space, value } = this.cell;
    const { cellNodes, nodesPerCell } = space;
    const [x, y] = space.coordinates;
    const originX = x[cellNodes[index * nodesPerCell]];
    const originY = y[cellNodes[index * nodesPerCell]];
    for (let q = this.firstPoint; q < value.length; q++) {
      const shapes = value[q];
      let offsetX = 0;
      let offsetY = 0;
      for (let i = 1; i < nodesPerCell; i++) {
        const node = cellNodes[index * nodesPerCell + i];
        offsetX += (x[node] - originX) * shapes[i];
        offsetY += (y[node] - originY) * shapes[i];
      }
      this.x[this.count] = originX + offsetX;
      this.y[this.count++] = originY + offsetY;
    }
  }

  /** x = x₀ + ξ a + η b along the sides a and b. */
  private appendTriangle(index: number): void {
    const { cellNodes } = this.cell.space;
    const [x, y] = this.cell.space.coordinates;
    const { xi, eta } = this.cell.reference;
    const originX = x[cellNodes[3 * index]];
    const originY = y[cellNodes[3 * index]];
    const ax = x[cellNodes[3 * index + 1]] - originX;
    const ay = y[cellNodes[3 * index + 1]] - originY;
    const bx = x[cellNodes[3 * index + 2]] - originX;
    const by = y[cellNodes[3 * index + 2]] - originY;
    let { count } = this;
    for (let q = this.firstPoint; q < xi.length; q++, count++) {
      this.x[count] = originX + (xi[q] * ax + eta[q] * bx);
      this.y[count] = originY + (xi[q] * ay + eta[q] * by);
    }
    this.count = count;
  }
}
