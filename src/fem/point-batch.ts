import type { CellBatch, RegionMap } from "../formula/regional.ts";
import type { CellValues } from "./cell-values.ts";
import type { Space } from "./space.ts";

/** Few enough that the work on them stays in the processor's cache. */
export const CELLS_PER_BATCH = 128;

/**
 * The points of some consecutive cells, at one time. Only the first `count` entries are in use.
 * Tables that share a batch and are read side by side place its points only once.
 */
export class PointBatch implements CellBatch {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly t: number;
  count = 0;
  firstCell = -1;
  private readonly cell: CellValues;
  private firstPoint = -1;

  constructor(cell: CellValues, t: number) {
    this.x = new Float64Array(CELLS_PER_BATCH * (cell.center + 1));
    this.y = new Float64Array(this.x.length);
    this.t = t;
    this.cell = cell;
  }

  get regions(): RegionMap {
    return this.cell.space.mesh;
  }

  get pointsPerCell(): number {
    return this.cell.center + 1 - this.firstPoint;
  }

  sibling(): PointBatch {
    return new PointBatch(this.cell, this.t);
  }

  moveToCells(sibling: CellBatch, firstCell: number, endCell: number): void {
    const { pointsPerCell } = sibling;
    const start = (firstCell - sibling.firstCell) * pointsPerCell;
    this.firstCell = firstCell;
    this.firstPoint = this.cell.center + 1 - pointsPerCell;
    this.count = (endCell - firstCell) * pointsPerCell;
    this.x.set(sibling.x.subarray(start, start + this.count));
    this.y.set(sibling.y.subarray(start, start + this.count));
  }

  /** Takes each cell's points from `firstPoint` on. The last of them is the center. */
  moveTo(firstCell: number, firstPoint: number): void {
    if (firstCell === this.firstCell && firstPoint === this.firstPoint) return;
    const { space } = this.cell;
    const isLinearTriangle = space.mesh.cellShape === "triangle" && space.degree === 1;
    const end = Math.min(space.mesh.cellCount, firstCell + CELLS_PER_BATCH);
    this.firstCell = firstCell;
    this.firstPoint = firstPoint;
    this.count = (end - firstCell) * (this.cell.center + 1 - firstPoint);
    if (isLinearTriangle) this.placeInTriangles(end);
    else this.placeInCells(end);
  }

  liesIn(space: Space): boolean {
    return this.cell.space === space;
  }

  /** Writes Σ nodalᵢ Nᵢ at the present points. */
  interpolate(nodal: Float64Array, result: Float64Array): void {
    const { space, value } = this.cell;
    const { cellNodes, nodesPerCell } = space;
    let point = 0;
    for (let first = this.firstCell * nodesPerCell; point < this.count; first += nodesPerCell) {
      // Measured from the first node, a uniform field is kept exactly.
      const origin = nodal[cellNodes[first]];
      for (let q = this.firstPoint; q < value.length; q++) {
        const shapes = value[q];
        let rise = 0;
        for (let i = 1; i < nodesPerCell; i++)
          rise += (nodal[cellNodes[first + i]] - origin) * shapes[i];
        result[point++] = origin + rise;
      }
    }
  }

  /** x = x₀ + Σ (xᵢ − x₀) Nᵢ, which needs none of the cell's derivatives. */
  private placeInCells(end: number): void {
    const { space, value } = this.cell;
    const { cellNodes, nodesPerCell } = space;
    const [x, y] = space.coordinates;
    let point = 0;
    for (let index = this.firstCell; index < end; index++) {
      const originX = x[cellNodes[index * nodesPerCell]];
      const originY = y[cellNodes[index * nodesPerCell]];
      for (let q = this.firstPoint; q < value.length; q++, point++) {
        const shapes = value[q];
        let offsetX = 0;
        let offsetY = 0;
        for (let i = 1; i < nodesPerCell; i++) {
          const node = cellNodes[index * nodesPerCell + i];
          offsetX += (x[node] - originX) * shapes[i];
          offsetY += (y[node] - originY) * shapes[i];
        }
        this.x[point] = originX + offsetX;
        this.y[point] = originY + offsetY;
      }
    }
  }

  /** x = x₀ + ξ a + η b along the sides a and b. */
  private placeInTriangles(end: number): void {
    const { x: pointX, y: pointY, firstPoint } = this;
    const { cellNodes } = this.cell.space;
    const [x, y] = this.cell.space.coordinates;
    const { xi, eta } = this.cell.reference;
    let point = 0;
    for (let index = this.firstCell; index < end; index++) {
      const originX = x[cellNodes[3 * index]];
      const originY = y[cellNodes[3 * index]];
      const ax = x[cellNodes[3 * index + 1]] - originX;
      const ay = y[cellNodes[3 * index + 1]] - originY;
      const bx = x[cellNodes[3 * index + 2]] - originX;
      const by = y[cellNodes[3 * index + 2]] - originY;
      for (let q = firstPoint; q < xi.length; q++, point++) {
        pointX[point] = originX + (xi[q] * ax + eta[q] * bx);
        pointY[point] = originY + (xi[q] * ay + eta[q] * by);
      }
    }
  }
}
